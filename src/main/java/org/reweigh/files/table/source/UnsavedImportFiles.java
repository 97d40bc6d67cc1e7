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

/**
 * The files of an import that isn't saved yet. While a hidden list names them, readers pass over them, so that even one
 * who can't write to the workspace, and so can't take a killed import back, sees all of its files or none.
 */
public final class UnsavedImportFiles {
    /** The list of a change that is being saved. Each line starts with a file's name. */
    public static final String JOURNAL = ".reweigh-change/list";

    /** The list that earlier releases kept. */
    private static final String LIST = ".reweigh-import";

    /** A list is a file like any other in a workspace, so it may hide nothing but what an import makes. */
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

    /** Clears away what an earlier release's unfinished import left. */
    public static void clear(Path workspace) {
        try {
            for (String name : listed(workspace.resolve(LIST))) {
                Files.deleteIfExists(workspace.resolve(name));
            }
            Files.deleteIfExists(workspace.resolve(LIST));
        } catch (IOException e) {
            throw AtomicFiles.unwritable(workspace, e);
        }
    }
}
