package org.reweigh.files.workspace.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.files.table.source.TableFile;

/**
 * Changes to a workspace's files that aren't saved yet, so that it can be read as it would be with them.
 *
 * @param written where the content of each new or changed file lies meanwhile, by its name in the workspace
 */
public record PendingFiles(Map<String, Path> written, Set<String> deleted) {
    public static final PendingFiles NONE = new PendingFiles(Map.of(), Set.of());

    /** Where to read a file of the workspace. */
    public Path path(Path folder, String name) {
        return written.getOrDefault(name, folder.resolve(name));
    }

    /** A table's files with these changes; the new ones come last. */
    List<TableFile> applyTo(List<TableFile> files, String table) {
        return Stream.concat(
                        files.stream()
                                .filter(file -> !deleted.contains(file.name()) && !written.containsKey(file.name())),
                        written.entrySet().stream()
                                .filter(file -> file.getKey().startsWith(table + "/"))
                                .map(file -> new TableFile(file.getValue(), file.getKey())))
                .toList();
    }
}
