package org.reweigh.app.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RealPaths;
import org.reweigh.files.export.AnnouncementText;
import org.reweigh.files.export.CalendarReport;
import org.reweigh.files.export.HistoryReport;
import org.reweigh.files.export.OddsReport;
import org.reweigh.files.export.ProblemsReport;
import org.reweigh.files.export.ReviewReport;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** Builds a workspace's reports and writes them, refusing to overwrite the workspace's own tables or frozen files. */
public final class ReportExporter {
    /** The usual name of the announcement's file. */
    public static final String ANNOUNCEMENT_FILE = AnnouncementText.FILE;

    private final Workbench workbench;

    public ReportExporter(Workbench workbench) {
        this.workbench = workbench;
    }

    /** A review with its watch list, and with trades if there is a fund size. */
    public ReviewPreview preview(ReviewWithHistory reviewed, OptionalDouble fundSize) {
        return preview(reviewed, fundSize, BackgroundJobs.start("reweigh-sign-off", () -> workbench.origin(reviewed)));
    }

    private ReviewPreview preview(
            ReviewWithHistory reviewed, OptionalDouble fundSize, CompletableFuture<PreviewOrigin> origin) {
        ProForma proForma = reviewed.proForma();
        return new ReviewPreview(
                proForma,
                reviewed.history(),
                reviewed.history().holdings(reviewed.review().asOf()),
                WatchList.of(reviewed.review()),
                fundSize.stream()
                        .mapToObj(dollars -> FundTrades.of(proForma, dollars))
                        .findFirst(),
                BackgroundJobs.await(origin),
                workbench.edits(),
                reviewed.warnings(),
                () -> workbench.dataWarnings(proForma).touching());
    }

    public Report of(ReviewPreview preview) {
        return new Report(ReviewReport.of(preview));
    }

    /** Uses a sign-off status that isn't saved yet, as when an approval freezes its files. */
    public Report of(ReviewWithHistory reviewed, PreviewOrigin origin) {
        return of(preview(reviewed, OptionalDouble.empty(), CompletableFuture.completedFuture(origin)));
    }

    public Report of(ReviewWithHistory reviewed) {
        return of(reviewed, workbench.origin(reviewed));
    }

    public String announcement(ReviewWithHistory reviewed) {
        return AnnouncementText.of(preview(reviewed, OptionalDouble.empty()));
    }

    public List<Path> writeAnnouncement(ReviewWithHistory reviewed, Path file) {
        guard(workbench.folder(), file);
        return List.of(AtomicFiles.write(file, AtomicFiles.text(announcement(reviewed))));
    }

    public Report of(IndexHistory history) {
        return new Report(HistoryReport.of(workbench.name(), history));
    }

    public Report of(Odds odds, ReviewWithHistory reviewed) {
        return new Report(OddsReport.of(workbench.name(), odds, reviewed.warnings()));
    }

    public Report of(IndexHistory history, TrackRecord past, long seed) {
        return new Report(OddsReport.of(workbench.name(), history, past, seed));
    }

    public Report calendar(IndexDefinition index, int year) {
        return new Report(
                CalendarReport.of(workbench.name(), index, workbench.market().calendar(), year));
    }

    public Report problems(List<Problem> problems) {
        return new Report(ProblemsReport.of(problems));
    }

    /** Writes the problems of a workspace that may not open. */
    public static List<Path> writeProblems(Path workspace, List<Problem> problems, Path folder, ExportFormat format) {
        Report report = new Report(ProblemsReport.of(problems));
        report.files(format).keySet().forEach(name -> guard(Workbench.folderOf(workspace), folder.resolve(name)));
        return report.write(folder, format);
    }

    /** Writes a report into a folder, all or nothing, and returns the files. */
    public List<Path> write(Report report, Path folder, ExportFormat format) {
        report.files(format).keySet().forEach(name -> guard(workbench.folder(), folder.resolve(name)));
        return withScenario(report).write(folder, format);
    }

    /** Writes a report's workbook or committee pack under a name of the user's. */
    public List<Path> writeAs(Report report, Path file, ExportFormat format) {
        guard(workbench.folder(), file);
        return List.of(AtomicFiles.write(
                file, withScenario(report).files(format).values().iterator().next()));
    }

    private Report withScenario(Report report) {
        return workbench
                .scenario()
                .map(scenario -> report.withScenario(scenario.name(), scenario.describeChanges()))
                .orElseGet(() -> report.withScenario("", List.of()));
    }

    /**
     * Rejects a path among the workspace's tables or frozen files. A history's constituents.csv, for one, would be read
     * as the user's.
     */
    private static void guard(Path workspace, Path file) {
        Path root = RealPaths.of(workspace);
        Path target = RealPaths.of(file);
        if (target.startsWith(root)) {
            String first = root.relativize(target)
                    .getName(0)
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.(csv|xlsx)$", "");
            if (FrozenVersionRecord.isInFrozenFolder(root.relativize(target))) {
                throw new InvalidRequestException(
                        file + " is among a review's frozen files, which are never changed. Choose another folder.");
            }
            if (WorkspaceTables.NAMES.contains(first)) {
                throw new InvalidRequestException(
                        file + " would be taken for the workspace's own " + first + " table. Choose another folder.");
            }
        }
    }
}
