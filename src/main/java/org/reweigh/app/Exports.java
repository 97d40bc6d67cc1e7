package org.reweigh.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.reweigh.core.history.History;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.files.export.CalendarReport;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.HistoryReport;
import org.reweigh.files.export.Report;
import org.reweigh.files.export.ReviewReport;
import org.reweigh.files.workspace.Workspace;

/** Makes a workspace's reports, and writes them anywhere but over its own tables. */
public final class Exports {
    private final Workspace workspace;

    Exports(Workspace workspace) {
        this.workspace = workspace;
    }

    public Report of(Reviewed reviewed) {
        return ReviewReport.of(workspace.name(), reviewed.proForma(), reviewed.warnings());
    }

    public Report of(History history) {
        return HistoryReport.of(workspace.name(), history);
    }

    public Report calendar(IndexDefinition index, int year) {
        return CalendarReport.of(workspace.name(), index, workspace.market().calendar(), year);
    }

    /** Writes a report into a folder, all or nothing, and returns the files. */
    public List<Path> write(Report report, Path folder, ExportFormat format) {
        if (format == ExportFormat.CSV) {
            report.tables().forEach(table -> guard(folder.resolve(table.file() + ".csv")));
        }
        guard(folder.resolve(report.name() + ".xlsx"));
        return report.write(folder, format);
    }

    public List<Path> writeWorkbook(Report report, Path file) {
        guard(file);
        return report.writeWorkbook(file);
    }

    /** A history has a constituents.csv too: in the workspace it would replace the user's, or be read as theirs. */
    private void guard(Path file) {
        Path root = real(workspace.folder());
        Path target = real(file);
        if (target.startsWith(root)) {
            String first = root.relativize(target)
                    .getName(0)
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.(csv|xlsx)$", "");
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
