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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.source.UnsavedImportFiles;

/**
 * Replaces and adds several files of a workspace as one step. The new files and copies of the old ones are
 * first made safe in a hidden folder. Then a list of them appears, the files are moved into place, and the list is
 * removed: that removal is the moment of saving. Whoever finds a list puts the old files back, which takes no space.
 * The caller holds the {@link WorkspaceLock}.
 */
final class ChangeJournal {
    private static final String GONE = "-";

    /** Told before each step that touches the disk, so that tests can fail or stop at every one. */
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

    /** Whether a change is under way, or was cut off. */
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
            for (String line : lines) {
                place(line.substring(0, line.indexOf('\t')));
            }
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
                // The journal stays, and whoever opens or changes the workspace next finishes with it.
            }
        }
    }

    /** Returns the list: each file that changes, with the hash that it will have. */
    private List<String> stage(Map<String, AtomicFiles.Content> files) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, AtomicFiles.Content> file : files.entrySet()) {
            String name = file.getKey();
            Path target = folder.resolve(name);
            failing = target;
            WriteGuards.check(target);
            steps.next();
            AtomicFiles.stage(aside("new", name), file.getValue());
            String after = hash(aside("new", name));
            if (after.equals(hash(target))) {
                continue;
            }
            if (Files.exists(target)) {
                steps.next();
                AtomicFiles.stage(aside("old", name), out -> Files.copy(target, out));
                WriteGuards.keepRights(target, aside("old", name));
                WriteGuards.keepRights(target, aside("new", name));
            }
            lines.add(name + "\t" + after);
        }
        return lines;
    }

    private void place(String name) throws IOException {
        Path target = folder.resolve(name);
        failing = target;
        steps.next();
        Files.createDirectories(target.getParent());
        move(aside("new", name), target);
        AtomicFiles.sync(requireNonNull(target.getParent()));
    }

    /** Takes back a change that wasn't saved, and clears up. A file that someone has edited since is left as it is. */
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
        if (Files.exists(aside("old", name))) {
            if (hash(target).equals(placed)) {
                move(aside("old", name), target);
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

    /** A workspace may come from anyone, list and all, so a name must lead nowhere but into it. */
    static boolean isInside(String name) {
        return !name.matches("(?s).*[\\\\:\\p{Cc}].*")
                && Stream.of(name.split("/", -1)).noneMatch(part -> part.isEmpty() || part.startsWith("."));
    }

    private Path aside(String side, String name) {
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
