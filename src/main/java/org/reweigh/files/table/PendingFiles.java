package org.reweigh.files.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;

/**
 * Adds several files to a workspace so that even a killed process adds all or none. Their names are first written to a
 * hidden list. While the list is there, readers pass over those files; removing it is the one step that adds them.
 */
public final class PendingFiles {
    private static final String LIST = ".reweigh-import";

    /** The list is a file like any other in a workspace, so it may name nothing but what an import makes. */
    private static final Pattern IMPORTED = Pattern.compile("[a-z]+/import_[\\w-]+\\.csv");

    private PendingFiles() {}

    /** The files of an import that never finished. */
    static Set<String> in(Path workspace) throws IOException {
        Path list = workspace.resolve(LIST);
        if (!Files.isRegularFile(list)) {
            return Set.of();
        }
        return Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                .filter(IMPORTED.asMatchPredicate())
                .collect(Collectors.toSet());
    }

    /**
     * Clears away what an unfinished import left, and adds files.
     *
     * @param besides files that change no result, and are written last
     */
    public static void add(
            Path workspace, Map<String, AtomicFiles.Content> files, Map<String, AtomicFiles.Content> besides) {
        Map<String, AtomicFiles.Content> all = new LinkedHashMap<>();
        all.put(LIST, out -> out.write(String.join("\n", files.keySet()).getBytes(StandardCharsets.ISO_8859_1)));
        all.putAll(files);
        all.putAll(besides);
        try {
            for (String name : in(workspace)) {
                Files.deleteIfExists(workspace.resolve(name));
            }
            AtomicFiles.write(workspace, all);
            Files.delete(workspace.resolve(LIST));
        } catch (IOException e) {
            throw new Refusal(
                    "unwritable",
                    Location.of(workspace.toString()),
                    "It can't be written: " + Failures.describe(e) + ". Nothing was imported.");
        }
    }
}
