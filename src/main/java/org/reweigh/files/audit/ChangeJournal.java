package org.reweigh.files.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.source.UnsavedImportFiles;

/**
 * Writes several files of a workspace atomically, with a rollback journal. New files and backups of the old ones are
 * first written to a hidden folder. Then a list of them is written, the files are moved into place, and deleting the
 * list commits the change. Any process that finds a list restores the backups, which needs no free space. The caller
 * must hold the {@link WorkspaceLock}.
 */
final class ChangeJournal {
    /** The content that stands for deleting a file. */
    static final AtomicFiles.Content DELETION = out -> {};

    private static final String GONE = "-";

    /** Called before each disk operation, so that tests can fail or stop at every one. */
    interface Steps {
        void next() throws IOException;
    }

    private final Path folder;
    private final Path own;
    private final Path list;
    private final Steps steps;
    private Path failing;

    ChangeJournal(Path folder, Steps steps) {
        this.folder = folder;
        this.list = folder.resolve(UnsavedImportFiles.JOURNAL);
        this.own = requireNonNull(list.getParent());
        this.steps = steps;
        this.failing = folder;
    }

    /** Whether a change is in progress, or was interrupted. */
    boolean exists() {
        return Files.exists(own);
    }

    void write(Map<String, AtomicFiles.Content> files) {
        try {
            List<String> lines = stage(files);
            failing = folder;
            steps.next();
            AtomicFiles.stage(own.resolve("draft"), AtomicFiles.text(String.join("\n", lines)));
            move(own.resolve("draft"), list);
            AtomicFiles.sync(own);
            Set<Path> changedFolders = new HashSet<>();
            for (String line : lines) {
                String name = line.substring(0, line.indexOf('\t'));
                place(name, line.endsWith("\t" + GONE));
                changedFolders.add(folder.resolve(name).getParent());
            }
            changedFolders.forEach(AtomicFiles::sync);
            failing = folder;
            steps.next();
            Files.delete(list);
            AtomicFiles.sync(own);
        } catch (IOException e) {
            throw AtomicFiles.unwritable(failing, e);
        } catch (UncheckedIOException e) {
            throw AtomicFiles.unwritable(failing, requireNonNull(e.getCause()));
        } finally {
            try {
                undo();
            } catch (IOException e) {
                // The journal stays, and the next process to open the workspace rolls it back.
            }
        }
    }

    /** Writes the new files and backups. Returns the list's lines: each changed file with its new hash. */
    private List<String> stage(Map<String, AtomicFiles.Content> files) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, AtomicFiles.Content> file : files.entrySet()) {
            String name = file.getKey();
            Path target = folder.resolve(name);
            failing = target;
            WriteGuards.check(target);
            steps.next();
            if (!file.getValue().equals(DELETION)) {
                AtomicFiles.stage(stagedPath("new", name), file.getValue());
            }
            String after = hash(stagedPath("new", name));
            if (after.equals(hash(target))) {
                continue;
            }
            if (Files.exists(target)) {
                steps.next();
                AtomicFiles.stage(stagedPath("old", name), out -> Files.copy(target, out));
                WriteGuards.keepRights(target, stagedPath("old", name));
                WriteGuards.keepRights(target, stagedPath("new", name));
            }
            lines.add(name + "\t" + after);
        }
        return lines;
    }

    private void place(String name, boolean deletes) throws IOException {
        Path target = folder.resolve(name);
        failing = target;
        steps.next();
        if (!deletes) {
            Files.createDirectories(target.getParent());
            move(stagedPath("new", name), target);
        } else {
            Files.delete(target);
        }
    }

    /** Rolls back an uncommitted change, and deletes the journal. A file that was edited since is left as it is. */
    void undo() throws IOException {
        if (Files.exists(list)) {
            List<String> lines = new ArrayList<>(Files.readAllLines(list, StandardCharsets.UTF_8));
            Collections.reverse(lines);
            for (String line : lines) {
                String[] cells = line.split("\t", -1);
                if (cells.length == 2 && isInside(cells[0])) {
                    restore(cells[0], cells[1]);
                }
            }
            steps.next();
            Files.delete(list);
        }
        if (exists()) {
            steps.next();
            AtomicFiles.delete(own);
        }
    }

    private void restore(String name, String placed) throws IOException {
        Path target = folder.resolve(name);
        if (Files.exists(stagedPath("old", name))) {
            if (hash(target).equals(placed)) {
                move(stagedPath("old", name), target);
            }
            return;
        }
        if (hash(target).equals(placed)) {
            steps.next();
            Files.deleteIfExists(target);
        }
        Path parent = target.getParent();
        while (parent != null
                && !parent.equals(folder)
                && !Files.isSymbolicLink(parent)
                && (!Files.exists(parent)
                        || (Files.isDirectory(parent) && parent.toFile().delete()))) {
            parent = parent.getParent();
        }
    }

    /** Whether a name stays inside the workspace. The list may come from an untrusted workspace. */
    static boolean isInside(String name) {
        return !name.matches("(?s).*[\\\\:\\p{Cc}].*")
                && Stream.of(name.split("/", -1)).noneMatch(part -> part.isEmpty() || part.startsWith("."));
    }

    private Path stagedPath(String side, String name) {
        return own.resolve(side).resolve(name);
    }

    private void move(Path from, Path to) throws IOException {
        steps.next();
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String hash(Path file) throws IOException {
        return Files.isRegularFile(file) ? Sha256.of(file) : GONE;
    }
}
