package org.reweigh.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.history.History;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Threads;
import org.reweigh.files.committee.Version;
import org.reweigh.files.export.Announcement;
import org.reweigh.files.export.CalendarReport;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.HistoryReport;
import org.reweigh.files.export.Report;
import org.reweigh.files.export.ReviewReport;
import org.reweigh.files.workspace.Workspace;

/** Makes a workspace's reports, and writes them anywhere but over its own tables. */
public final class Exports {
    private final Workbench workbench;

    Exports(Workbench workbench) {
        this.workbench = workbench;
    }

    /** A review with its watch list, and with trades if there is a fund size. */
    public Preview preview(Reviewed reviewed, OptionalDouble fundSize) {
        return preview(reviewed, fundSize, Threads.aside("reweigh-marks", () -> workbench.marks(reviewed)));
    }

    private Preview preview(Reviewed reviewed, OptionalDouble fundSize, CompletableFuture<Marks> marks) {
        ProForma proForma = reviewed.proForma();
        return new Preview(
                proForma,
                reviewed.history().holdings(reviewed.review().asOf()),
                WatchList.of(reviewed.review()),
                fundSize.stream()
                        .mapToObj(dollars -> Trades.of(proForma, dollars))
                        .findFirst(),
                Threads.await(marks),
                reviewed.warnings(),
                () -> workbench.dataWarnings(proForma).touching());
    }

    public Report of(Preview preview) {
        return ReviewReport.of(preview);
    }

    /** Under marks that the workspace doesn't hold yet, as when an approval is being made. */
    public Report of(Reviewed reviewed, Marks marks) {
        return of(preview(reviewed, OptionalDouble.empty(), CompletableFuture.completedFuture(marks)));
    }

    public Report of(Reviewed reviewed) {
        return of(reviewed, workbench.marks(reviewed));
    }

    public String announcement(Reviewed reviewed) {
        return Announcement.of(preview(reviewed, OptionalDouble.empty()));
    }

    public List<Path> writeAnnouncement(Reviewed reviewed, Path file) {
        guard(file);
        byte[] text = announcement(reviewed).getBytes(StandardCharsets.UTF_8);
        return Report.writeOne(file, out -> out.write(text));
    }

    public Report of(History history) {
        return HistoryReport.of(workbench.name(), history);
    }

    public Report calendar(IndexDefinition index, int year) {
        return CalendarReport.of(workbench.name(), index, workbench.market().calendar(), year);
    }

    /** Writes a report into a folder, all or nothing, and returns the files. */
    public List<Path> write(Report report, Path folder, ExportFormat format) {
        report.files(format).keySet().forEach(name -> guard(folder.resolve(name)));
        return marked(report).write(folder, format);
    }

    /** Writes a report's workbook or committee pack under a name of the user's. */
    public List<Path> writeAs(Report report, Path file, ExportFormat format) {
        guard(file);
        return marked(report).writeAs(file, format);
    }

    private Report marked(Report report) {
        return workbench
                .scenario()
                .map(scenario -> report.marked(scenario.name(), scenario.sentences()))
                .orElseGet(() -> report.marked("", List.of()));
    }

    /** A history has a constituents.csv too: in the workspace it would replace the user's, or be read as theirs. */
    private void guard(Path file) {
        Path root = real(workbench.folder());
        Path target = real(file);
        if (target.startsWith(root)) {
            String first = root.relativize(target)
                    .getName(0)
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.(csv|xlsx)$", "");
            if (Version.covers(root.relativize(target))) {
                throw new WrongCall(
                        file + " is among a review's frozen files, which are never changed. Choose another folder.");
            }
            if (Workspace.TABLES.contains(first)) {
                throw new WrongCall(
                        file + " would be taken for the workspace's own " + first + " table. Choose another folder.");
            }
        }
    }

    /** A path with its links followed, whether or not it exists. */
    static Path real(Path path) {
        try {
            return path.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
