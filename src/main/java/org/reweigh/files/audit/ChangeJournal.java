package org.reweigh.files.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.source.UnsavedImportFiles;

/**
 * Writes several files of a workspace atomically, with a rollback journal. New files and backups of the old ones are
 * first written to a hidden folder. Then a list of them is written, the files are moved into place, and renaming the
 * list commits the change. Any process that finds a list restores the backups, which needs no free space. The caller
 * must hold the {@link WorkspaceLock}.
 */
final class ChangeJournal {
    /** The content that stands for deleting a file. */
    static final AtomicFiles.Content DELETION = out -> {};

    private static final String GONE = "-";

    /** Called before each disk operation, to confirm the lock, and so that tests can fail or stop at every one. */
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
    static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(UnsavedImportFiles.JOURNAL).resolveSibling(""));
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
            retireList();
        } catch (IOException | UncheckedIOException e) {
            throw AtomicFiles.unwritable(
                    failing,
                    e,
                    tryUndo() || !Files.exists(list)
                            ? AtomicFiles.NO_CHANGE
                            : "What was saved of the change is taken back when the workspace is next opened.");
        } catch (RuntimeException | Error e) {
            tryUndo();
            throw e;
        }
        clearUp();
    }

    /** If it fails the journal stays, and the next process to open the workspace rolls it back. */
    private boolean tryUndo() {
        try {
            undo();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** On Windows a deleted file keeps its name while anyone has it open, and a renamed one doesn't. */
    private void retireList() throws IOException {
        move(list, own.resolve("done-" + System.nanoTime()));
        AtomicFiles.sync(own);
    }

    private void clearUp() {
        try {
            if (Files.exists(own)) {
                steps.next();
                RetryingFiles.clearUp(own);
            }
        } catch (IOException e) {
            // Without its list the folder means nothing, and the next change clears it.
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
            // An earlier change may have left staged files that couldn't be cleared, so each is replaced or deleted.
            if (file.getValue().equals(DELETION)) {
                RetryingFiles.delete(stagedPath("new", name));
            } else {
                AtomicFiles.stage(stagedPath("new", name), file.getValue());
            }
            String after = hash(stagedPath("new", name));
            if (after.equals(hash(target))) {
                continue;
            }
            if (Files.exists(target)) {
                steps.next();
                AtomicFiles.stage(stagedPath("old", name), out -> copy(target, out));
                WriteGuards.keepRights(target, stagedPath("old", name));
                WriteGuards.keepRights(target, stagedPath("new", name));
            } else {
                RetryingFiles.delete(stagedPath("old", name));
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
            AtomicFiles.createFolders(requireNonNull(target.getParent()));
            move(stagedPath("new", name), target);
        } else {
            RetryingFiles.delete(target);
        }
    }

    /** Rolls back an uncommitted change, and deletes the journal. A file that was edited since is left as it is. */
    void undo() throws IOException {
        if (Files.exists(list)) {
            steps.next();
            List<String> lines = new ArrayList<>(Files.readAllLines(list, StandardCharsets.UTF_8));
            Collections.reverse(lines);
            for (String line : lines) {
                String[] cells = line.split("\t", -1);
                if (cells.length == 2 && isInside(cells[0])) {
                    restore(cells[0], cells[1]);
                }
            }
            retireList();
        }
        clearUp();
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
            RetryingFiles.delete(target);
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
        RetryingFiles.move(from, to);
    }

    private static void copy(Path file, OutputStream out) throws IOException {
        try (InputStream in = RetryingFiles.open(() -> Files.newInputStream(file))) {
            in.transferTo(out);
        }
    }

    private static String hash(Path file) throws IOException {
        return Files.isRegularFile(file) ? Sha256.of(file) : GONE;
    }
}
