package org.reweigh.files.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * The tables of one folder, and where their faults go.
 *
 * @param extra files that are read as if they stood in the folder under their names
 */
record Tables(Path folder, Formats formats, List<TableFile> extra, Problems problems, Progress progress) {

    Tables reportingTo(Problems found, Progress told) {
        return new Tables(folder, formats, extra, found, told);
    }

    List<TableFile> files(String table) {
        return Stream.concat(
                        TableFile.find(folder, table, problems).stream(),
                        extra.stream().filter(file -> file.name().startsWith(table + "/")))
                .map(formats::applyTo)
                .toList();
    }

    /** The files of a table that a workspace must have. */
    List<TableFile> needed(String table) {
        List<TableFile> files = files(table);
        if (files.isEmpty()) {
            problems.error(
                    "no_table",
                    Location.of(table + ".csv"),
                    "The workspace has no such file, nor a folder " + table
                            + " of CSV files. Add one, or use reweigh import.");
        }
        return files;
    }

    /** Reads a table that may be absent. */
    void read(Schema schema, Consumer<Row> rows) {
        files(schema.table()).forEach(file -> read(file, schema, rows));
    }

    Optional<Header> read(TableFile file, Layout layout, Consumer<Row> rows) {
        return new TableReader(problems, progress).read(file, layout, rows);
    }
}
