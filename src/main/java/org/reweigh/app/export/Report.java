package org.reweigh.app.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.export.ReportFiles;
import org.reweigh.files.table.write.OutputTable;

/** A result that is ready to export. Write it with {@link ReportExporter}, which protects the workspace's own files. */
public final class Report {
    private final ReportFiles content;

    public Report(ReportFiles content) {
        this.content = content;
    }

    public List<OutputTable<?>> tables() {
        return content.tables();
    }

    /** Its files in one format, by name. */
    public Map<String, AtomicFiles.Content> files(ExportFormat format) {
        return switch (format) {
            case CSV -> content.csv();
            case XLSX -> content.workbook();
            case PDF -> content.pack();
            case COMMITTEE -> content.committeeWorkbook();
        };
    }

    /** Writes it into a folder, all or nothing, and returns the files. */
    public List<Path> write(Path folder, ExportFormat format) {
        return format == ExportFormat.CSV ? content.writeCsv(folder) : AtomicFiles.write(folder, files(format));
    }

    Report withScenario(String scenario, List<String> changes) {
        return new Report(content.withScenario(scenario, changes));
    }
}
