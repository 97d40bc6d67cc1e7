package org.reweigh.files.importing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Failures;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.workspace.Schemas;
import org.reweigh.files.workspace.Workspace;

/** Opens a workspace as it would be after an import, from files outside it. */
final class Trial {
    private Trial() {}

    /** Refuses with the errors that the new files would bring, such as a second close for a day. */
    static void run(Path folder, Map<String, AtomicFiles.Content> files, Progress progress) {
        Map<String, AtomicFiles.Content> all = new LinkedHashMap<>(files);
        // The first import may bring only one of the two needed tables.
        for (Schema table : List.of(Schemas.UNIVERSE, Schemas.PRICES)) {
            all.put(
                    table.table() + "/none.csv",
                    out -> out.write(CsvTables.line(table.needed()).getBytes(StandardCharsets.UTF_8)));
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
                                    Location.NOWHERE,
                                    "Nothing was imported, because the workspace would no longer open:"));
                    throw new Refusal(errors);
                }
            } finally {
                AtomicFiles.delete(scratch);
            }
        } catch (IOException e) {
            throw new Refusal(
                    "unwritable",
                    Location.NOWHERE,
                    "The folder for temporary files can't be written: " + Failures.describe(e)
                            + ". Nothing was changed.");
        }
    }

    private static List<Problem> errors(Path folder, List<TableFile> extra, Progress progress) {
        try {
            Workspace.load(folder, extra, progress);
            return List.of();
        } catch (Refusal refusal) {
            return refusal.problems().stream().filter(Problem::isError).toList();
        }
    }
}
