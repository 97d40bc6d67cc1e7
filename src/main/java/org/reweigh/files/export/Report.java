package org.reweigh.files.export;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reweigh.files.table.AtomicFiles;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.WorkbookTables;

/**
 * The tables of one result.
 *
 * @param name that of its workbook, without the ending
 */
public record Report(String name, List<Table<?>> tables) {

    /** Writes it into a folder, all or nothing, and returns the files. */
    public List<Path> write(Path folder, ExportFormat format) {
        if (format == ExportFormat.XLSX) {
            return writeWorkbook(folder.resolve(name + ".xlsx"));
        }
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        tables.forEach(table -> files.put(table.file() + ".csv", out -> CsvTables.write(table, out)));
        return AtomicFiles.write(folder, files);
    }

    public List<Path> writeWorkbook(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        return AtomicFiles.write(
                folder, Map.of(file.getFileName().toString(), out -> WorkbookTables.write(tables, out)));
    }
}
