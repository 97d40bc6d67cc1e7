package org.reweigh.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import org.reweigh.app.Exports;
import org.reweigh.files.export.Announcement;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.Report;
import org.reweigh.ui.proforma.FundViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** Exports what is on show, through the same use case as the commands. */
public final class ExportViewModel {
    /** What can be exported. */
    public enum Subject {
        REVIEW,
        HISTORY
    }

    private final Session session;
    private final Background background;
    private final Dialogs dialogs;
    private final FundViewModel fund = new FundViewModel();

    ExportViewModel(Session session, Background background, Dialogs dialogs) {
        this.session = session;
        this.background = background;
        this.dialogs = dialogs;
    }

    /** While it has a size, a review's exports have that fund's trades. */
    public FundViewModel fund() {
        return fund;
    }

    /** A stale result must not leave the room. */
    public BooleanBinding blocked(Subject subject) {
        return Bindings.createBooleanBinding(() -> exportable(subject).isEmpty(), session.snapshot(), session.stale());
    }

    public void workbook(Subject subject) {
        document(
                subject,
                "Export a workbook",
                subject == Subject.HISTORY ? "history.xlsx" : "pro-forma.xlsx",
                ExportFormat.XLSX);
    }

    public void pack() {
        document(Subject.REVIEW, "Export the committee pack", "committee-pack.pdf", ExportFormat.PDF);
    }

    public void announcement() {
        exportable(Subject.REVIEW)
                .ifPresent(shown -> dialogs.chooseFile(
                                "Export the announcement", fileName(shown, Subject.REVIEW, Announcement.FILE))
                        .ifPresent(file -> write(() -> shown.workbench()
                                .exports()
                                .writeAnnouncement(shown.reviewed().orElseThrow(), file))));
    }

    public void csv(Subject subject) {
        OptionalDouble fundSize = fund.size().get();
        if (fundIsClear(subject)) {
            csv(subject, shown -> report(shown, subject, fundSize));
        }
    }

    /** A report that a page has made of the review on show. */
    void csv(Supplier<Report> report) {
        csv(Subject.REVIEW, shown -> report.get());
    }

    private void csv(Subject subject, Function<Snapshot, Report> report) {
        exportable(subject)
                .ifPresent(shown -> dialogs.chooseExportFolder("Export CSV files into a folder")
                        .ifPresent(folder -> write(() ->
                                shown.workbench().exports().write(report.apply(shown), folder, ExportFormat.CSV))));
    }

    private void document(Subject subject, String title, String ending, ExportFormat format) {
        OptionalDouble fundSize = fund.size().get();
        exportable(subject)
                .filter(shown -> fundIsClear(subject))
                .ifPresent(shown -> dialogs.chooseFile(title, fileName(shown, subject, ending))
                        .ifPresent(file -> write(() ->
                                shown.workbench().exports().writeAs(report(shown, subject, fundSize), file, format))));
    }

    /** A mistyped fund size must not quietly give an export with no trades. */
    private boolean fundIsClear(Subject subject) {
        String problem = fund.problem().get();
        return subject == Subject.HISTORY
                || problem.isEmpty()
                || dialogs.confirm(problem + " Export without trades?", "Export");
    }

    private static String fileName(Snapshot shown, Subject subject, String ending) {
        return (shown.workbench()
                                .scenario()
                                .map(scenario -> "SCENARIO-" + scenario.name() + "-")
                                .orElse("") + shown.index().id() + "-"
                        + (subject == Subject.HISTORY
                                ? ""
                                : shown.review().orElseThrow().scheduled().name() + "-") + ending)
                .replaceAll("[^\\p{L}\\p{N}.-]", "_");
    }

    private Optional<Snapshot> exportable(Subject subject) {
        return session.snapshot()
                .get()
                .filter(shown -> !session.stale().get()
                        && (subject == Subject.HISTORY ? shown.history() : shown.reviewed()).isPresent());
    }

    private static Report report(Snapshot shown, Subject subject, OptionalDouble fundSize) {
        Exports exports = shown.workbench().exports();
        return subject == Subject.HISTORY
                ? exports.of(shown.history().orElseThrow())
                : exports.of(exports.preview(shown.reviewed().orElseThrow(), fundSize));
    }

    /** Each export has its own lane, so that a second doesn't silence the first. */
    private void write(Supplier<List<Path>> job) {
        background
                .lane()
                .run(
                        "Exporting",
                        progress -> job.get(),
                        files -> dialogs.tell(
                                files.size() == 1
                                        ? "Exported " + files.get(0) + "."
                                        : "Exported " + files.size() + " files to "
                                                + files.get(0).getParent() + "."),
                        failure -> session.report(Trouble.of("The export failed.", failure)));
    }
}
