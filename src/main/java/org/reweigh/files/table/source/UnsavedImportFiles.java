package org.reweigh.files.table.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RetryingFiles;

/**
 * Lists the files of an import that isn't committed yet, which readers must skip. So a reader without write access, who
 * can't roll back a killed import, still sees all of its files or none.
 */
public final class UnsavedImportFiles {
    /** The journal of a change that is being saved. Each line starts with a file's name. */
    public static final String JOURNAL = ".reweigh-change/list";

    /** The list's name in earlier releases. */
    private static final String LIST = ".reweigh-import";

    /** Anyone can edit the list, so it may hide only files that an import creates. */
    private static final Pattern IMPORTED = Pattern.compile("[a-z]+/import_[\\w-]+\\.csv");

    private UnsavedImportFiles() {}

    static Set<String> in(Path workspace) throws IOException {
        Set<String> names = new HashSet<>(listed(workspace.resolve(LIST)));
        names.addAll(listed(workspace.resolve(JOURNAL)));
        return names;
    }

    private static List<String> listed(Path list) throws IOException {
        try {
            return !Files.isRegularFile(list)
                    ? List.of()
                    : Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                            .map(line -> line.replaceFirst("\t.*", ""))
                            .filter(IMPORTED.asMatchPredicate())
                            .toList();
        } catch (NoSuchFileException saved) {
            return List.of();
        }
    }

    /** Deletes the files of an import that an earlier release left unfinished. */
    public static void clear(Path workspace) {
        try {
            for (String name : listed(workspace.resolve(LIST))) {
                RetryingFiles.delete(workspace.resolve(name));
            }
            RetryingFiles.delete(workspace.resolve(LIST));
        } catch (IOException e) {
            throw AtomicFiles.unwritable(workspace, e);
        }
    }
}
