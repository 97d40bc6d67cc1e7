package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/** The tables of one folder, and where their faults go. */
record Tables(Path folder, Problems problems, Progress progress) {

    /** The files of a table that a workspace must have. */
    List<TableFile> needed(String table) {
        List<TableFile> files = TableFile.find(folder, table, problems);
        if (files.isEmpty()) {
            problems.error(
                    "no_table",
                    Location.of(table + ".csv"),
                    "The workspace has no such file, nor a folder " + table + " of CSV files. Add one.");
        }
        return files;
    }

    /** Reads a table that may be absent. */
    void read(String table, List<String> required, Consumer<Row> rows) {
        TableFile.find(folder, table, problems).forEach(file -> read(file, required, rows));
    }

    /** Reads one file, and returns its columns. */
    Set<String> read(TableFile file, List<String> required, Consumer<Row> rows) {
        return new TableReader(problems, progress).read(file, required, rows);
    }
}
