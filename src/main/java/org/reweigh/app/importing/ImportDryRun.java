package org.reweigh.app.importing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * Loads a workspace together with an import's new files, from a temporary folder, to check that it would still open.
 */
final class ImportDryRun {
    private ImportDryRun() {}

    /** Throws the errors that the new files would cause, such as a second close for a day. */
    static void run(Path folder, Map<String, AtomicFiles.Content> files, ProgressListener progress) {
        Map<String, AtomicFiles.Content> all = new LinkedHashMap<>(files);
        // The first import may bring only one of the two needed tables.
        for (TableSchema table : List.of(WorkspaceSchemas.UNIVERSE, WorkspaceSchemas.PRICES)) {
            all.put(
                    table.table() + "/none.csv",
                    out -> out.write(CsvWriter.line(table.required()).getBytes(StandardCharsets.UTF_8)));
        }
        try {
            Path scratch = Files.createTempDirectory("reweigh-import");
            try {
                AtomicFiles.write(scratch, all);
                List<TableFile> extra = all.keySet().stream()
                        .map(name -> new TableFile(scratch.resolve(name), name))
                        .toList();
                List<Problem> errors = new ArrayList<>(errors(folder, extra, progress));
                if (!errors.isEmpty()) {
                    errors.removeAll(errors(folder, extra.subList(files.size(), extra.size()), progress));
                }
                if (!errors.isEmpty()) {
                    errors.add(
                            0,
                            Problem.error(
                                    "import",
                                    FileLocation.NOWHERE,
                                    "Nothing was imported, because the workspace would no longer open:"));
                    throw new ProblemException(errors);
                }
            } finally {
                AtomicFiles.delete(scratch);
            }
        } catch (IOException e) {
            throw new ProblemException(
                    "unwritable",
                    FileLocation.NOWHERE,
                    "The folder for temporary files can't be written: " + IoErrorMessages.describe(e)
                            + ". Nothing was changed.");
        }
    }

    private static List<Problem> errors(Path folder, List<TableFile> extra, ProgressListener progress) {
        try {
            WorkspaceLoader.load(folder, extra, progress);
            return List.of();
        } catch (ProblemException refusal) {
            return refusal.problems().stream().filter(Problem::isError).toList();
        }
    }
}
