package org.reweigh.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import org.reweigh.app.Exports;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.Report;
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

    ExportViewModel(Session session, Background background, Dialogs dialogs) {
        this.session = session;
        this.background = background;
        this.dialogs = dialogs;
    }

    /** A stale result must not leave the room. */
    public BooleanBinding blocked(Subject subject) {
        return Bindings.createBooleanBinding(() -> exportable(subject).isEmpty(), session.snapshot(), session.stale());
    }

    public void workbook(Subject subject) {
        exportable(subject).ifPresent(shown -> {
            String what = subject == Subject.HISTORY
                    ? "history"
                    : shown.review().orElseThrow().scheduled().name() + "-pro-forma";
            String name = (shown.index().id() + "-" + what).replaceAll("[^\\p{L}\\p{N}.-]", "_") + ".xlsx";
            dialogs.chooseFile("Export a workbook", name)
                    .ifPresent(file -> write(() ->
                            shown.workbench().exports().writeAs(report(shown, subject), file, ExportFormat.XLSX)));
        });
    }

    public void csv(Subject subject) {
        csv(subject, shown -> report(shown, subject));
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

    private Optional<Snapshot> exportable(Subject subject) {
        return session.snapshot()
                .get()
                .filter(shown -> !session.stale().get()
                        && (subject == Subject.HISTORY ? shown.history() : shown.reviewed()).isPresent());
    }

    private static Report report(Snapshot shown, Subject subject) {
        Exports exports = shown.workbench().exports();
        return subject == Subject.HISTORY
                ? exports.of(shown.history().orElseThrow())
                : exports.of(shown.reviewed().orElseThrow());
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
