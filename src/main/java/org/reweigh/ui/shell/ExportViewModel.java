package org.reweigh.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.ui.page.proforma.FundSizeViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Exports the current review or history, through the same use case as the commands. */
public final class ExportViewModel {
    /** What can be exported. */
    public enum Subject {
        REVIEW,
        HISTORY
    }

    private final WorkspaceSession session;
    private final TaskExecutors executors;
    private final UserDialogs dialogs;
    private final FundSizeViewModel fund = new FundSizeViewModel();
    private final Map<Optional<Path>, String> fundSizes = new HashMap<>();
    private final ObjectProperty<Optional<Path>> latest = new SimpleObjectProperty<>(Optional.empty());

    ExportViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.executors = executors;
        this.dialogs = dialogs;
        // Each workspace has its own fund size.
        session.snapshot().addListener((value, before, now) -> {
            fundSizes.put(
                    before.map(shown -> shown.workbench().folder()), fund.text().get());
            fund.text()
                    .set(fundSizes.getOrDefault(
                            now.map(shown -> shown.workbench().folder()), ""));
        });
    }

    /** The file or the folder that was last exported. */
    public ReadOnlyObjectProperty<Optional<Path>> latest() {
        return latest;
    }

    public void openLatest() {
        latest.get().ifPresent(dialogs::open);
    }

    /** While it has a size, a review's exports have that fund's trades. */
    public FundSizeViewModel fund() {
        return fund;
    }

    /** True while there is nothing to export, or the result is stale. */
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

    public void committeeWorkbook() {
        document(Subject.REVIEW, "Export the committee's workbook", "committee.xlsx", ExportFormat.COMMITTEE);
    }

    public void pack() {
        document(Subject.REVIEW, "Export the committee pack", "committee-pack.pdf", ExportFormat.PDF);
    }

    public void announcement() {
        exportable(Subject.REVIEW)
                .ifPresent(shown -> dialogs.chooseFile(
                                "Export the announcement",
                                fileName(shown, Subject.REVIEW, ReportExporter.ANNOUNCEMENT_FILE))
                        .ifPresent(file -> write(() -> new ReportExporter(shown.workbench())
                                .writeAnnouncement(shown.reviewed().orElseThrow(), file))));
    }

    public void csv(Subject subject) {
        OptionalDouble fundSize = fund.size().get();
        if (fundIsClear(subject)) {
            csv(subject, shown -> report(shown, subject, fundSize));
        }
    }

    /** Exports a report that a page has built, as CSV. */
    void csv(Supplier<Report> report) {
        csv(Subject.REVIEW, shown -> report.get());
    }

    private void csv(Subject subject, Function<WorkspaceSnapshot, Report> report) {
        exportable(subject)
                .ifPresent(shown -> dialogs.chooseExportFolder("Export CSV files into a folder")
                        .ifPresent(folder -> write(() -> new ReportExporter(shown.workbench())
                                .write(report.apply(shown), folder, ExportFormat.CSV))));
    }

    private void document(Subject subject, String title, String ending, ExportFormat format) {
        OptionalDouble fundSize = fund.size().get();
        exportable(subject)
                .filter(shown -> fundIsClear(subject))
                .ifPresent(shown -> dialogs.chooseFile(title, fileName(shown, subject, ending))
                        .ifPresent(file -> write(() -> new ReportExporter(shown.workbench())
                                .writeAs(report(shown, subject, fundSize), file, format))));
    }

    /** A mistyped fund size must not quietly give an export with no trades. */
    private boolean fundIsClear(Subject subject) {
        String problem = fund.problem().get();
        return subject == Subject.HISTORY
                || problem.isEmpty()
                || dialogs.confirm(problem + " Export without trades?", "Export");
    }

    private static String fileName(WorkspaceSnapshot shown, Subject subject, String ending) {
        return (shown.workbench()
                                .scenario()
                                .map(scenario -> "SCENARIO-" + scenario.name() + "-")
                                .orElse("") + shown.index().id() + "-"
                        + (subject == Subject.HISTORY
                                ? ""
                                : shown.review().orElseThrow().scheduled().name() + "-") + ending)
                .replaceAll("[^\\p{L}\\p{N}.-]", "_");
    }

    private Optional<WorkspaceSnapshot> exportable(Subject subject) {
        return session.snapshot()
                .get()
                .filter(shown -> !session.stale().get()
                        && (subject == Subject.HISTORY ? shown.history() : shown.reviewed()).isPresent());
    }

    private static Report report(WorkspaceSnapshot shown, Subject subject, OptionalDouble fundSize) {
        ReportExporter exports = new ReportExporter(shown.workbench());
        return subject == Subject.HISTORY
                ? exports.of(shown.history().orElseThrow())
                : exports.of(exports.preview(shown.reviewed().orElseThrow(), fundSize));
    }

    /** Each export has its own runner, so that a second one doesn't cancel the first. */
    private void write(Supplier<List<Path>> job) {
        executors
                .newRunner()
                .run(
                        "Exporting",
                        progress -> job.get(),
                        files -> {
                            Path written = files.size() == 1
                                    ? files.get(0)
                                    : requireNonNull(files.get(0).getParent());
                            latest.set(Optional.of(written));
                            dialogs.notifyWritten(
                                    "Exported " + (files.size() == 1 ? "" : files.size() + " files to ") + written
                                            + ".",
                                    written);
                        },
                        failure -> session.report(ErrorReport.of("The export failed.", failure)));
    }
}
