package org.reweigh.files.workspace.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.settings.StatedFormats;

/**
 * Finds and reads the table files of one workspace, and collects their problems.
 *
 * @param pending changes to read as if they were saved
 */
public record WorkspaceTables(
        Path folder,
        StatedFormats formats,
        PendingFiles pending,
        ProblemCollector problems,
        ProgressListener progress) {
    /** The tables that a workspace may have, each as a file or a folder of that name. */
    public static final List<String> NAMES = List.of(
            "universe",
            "prices",
            "actions",
            "constituents",
            "decisions",
            "changes",
            "corrections",
            "holidays",
            "import-findings");

    public WorkspaceTables reportingTo(ProblemCollector found, ProgressListener told) {
        return new WorkspaceTables(folder, formats, pending, found, told);
    }

    public List<TableFile> files(String table) {
        return pending.applyTo(TableFile.find(folder, table, problems), table).stream()
                .map(formats::applyTo)
                .toList();
    }

    public FilePrecedence precedence() {
        return new FilePrecedence(pending.written().keySet());
    }

    /** The files of a table that a workspace must have. The first import may bring only one of the two. */
    public List<TableFile> requiredFiles(String table) {
        List<TableFile> files = files(table);
        if (files.isEmpty() && pending.equals(PendingFiles.NONE)) {
            problems.error(
                    "no_table",
                    FileLocation.of(table + ".csv"),
                    "The workspace has no such file, nor a folder " + table
                            + " of CSV files. Add one, or use reweigh import.");
        }
        return files;
    }

    /** Reads a table that may be absent. */
    public void read(TableSchema schema, Consumer<TableRow> rows) {
        files(schema.table()).forEach(file -> read(file, schema, rows));
    }

    public Optional<TableHeader> read(TableFile file, TableLayout layout, Consumer<TableRow> rows) {
        return new TableReader(problems, progress).read(file, layout, rows);
    }
}
