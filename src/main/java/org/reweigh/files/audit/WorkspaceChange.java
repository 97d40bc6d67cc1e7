package org.reweigh.files.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.InstalledSamples;

/**
 * A transaction on a workspace. Its files and audit lines are saved together or not at all, even if the process dies or
 * the disk fills, and it holds the workspace's lock throughout. Read whatever the change depends on inside the
 * callback.
 */
public final class WorkspaceChange {
    private final Path folder;
    private final Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
    private final List<AuditEntry> entries = new ArrayList<>();

    private WorkspaceChange(Path folder) {
        this.folder = folder;
    }

    /** Runs the plan, then saves what it wrote and recorded. If the plan throws, nothing changes. */
    public static void make(Path folder, Consumer<WorkspaceChange> plan) {
        makeAndGet(folder, ProgressListener.NONE, change -> {
            plan.accept(change);
            return true;
        });
    }

    /**
     * Like {@link #make}, and returns the plan's result. The wait for the lock can be cancelled through
     * {@code progress}.
     */
    public static <T> T makeAndGet(Path folder, ProgressListener progress, Function<WorkspaceChange, T> plan) {
        return makeAndGet(folder, progress, () -> {}, plan);
    }

    static <T> T makeAndGet(
            Path folder, ProgressListener progress, ChangeJournal.Steps steps, Function<WorkspaceChange, T> plan) {
        try {
            if (InstalledSamples.contains(folder)) {
                throw new IOException(
                        "it is an installed sample, which uninstalling would delete. Copy it elsewhere, and change the copy");
            }
            try (WorkspaceLock lock = WorkspaceLock.take(AtomicFiles.createFolders(folder), progress)) {
                ChangeJournal journal = new ChangeJournal(folder, () -> {
                    steps.next();
                    lock.confirm();
                });
                journal.undo();
                WorkspaceChange change = new WorkspaceChange(folder);
                T result = plan.apply(change);
                change.save(journal);
                return result;
            }
        } catch (IOException e) {
            throw AtomicFiles.unwritable(folder, e);
        }
    }

    /**
     * Reads a workspace under its lock. If it can't be locked, as in a read-only folder, it is read without the lock.
     */
    public static <T> T readLocked(Path folder, ProgressListener progress, Supplier<T> reading) {
        if (!Files.exists(folder.resolve(WorkspaceLock.FILE)) && !ChangeJournal.existsIn(folder)) {
            return reading.get();
        }
        try (WorkspaceLock lock = WorkspaceLock.take(folder, progress)) {
            new ChangeJournal(folder, lock::confirm).undo();
            return reading.get();
        } catch (IOException e) {
            return reading.get();
        }
    }

    /** Waits for a change in progress, and rolls back one that a killed process left unfinished. */
    public static void recover(Path folder, ProgressListener progress) {
        if (ChangeJournal.existsIn(folder)) {
            readLocked(folder, progress, () -> true);
        }
    }

    public Path folder() {
        return folder;
    }

    /** Adds or replaces a file, named within the workspace with {@code /} between folders. */
    public WorkspaceChange write(String name, AtomicFiles.Content content) {
        if (!ChangeJournal.isInside(name)) {
            throw new ProblemException(
                    "unwritable",
                    FileLocation.of(name),
                    "A workspace's file can't have this name. Use one without a colon, a backslash or a leading dot.");
        }
        files.put(name, content);
        return this;
    }

    /** Deletes a file, if it is there. */
    public WorkspaceChange delete(String name) {
        return write(name, ChangeJournal.DELETION);
    }

    /** Adds a line to the audit trail. A change of files needs at least one. */
    public void record(AuditEntry entry) {
        entries.add(entry);
    }

    private void save(ChangeJournal journal) {
        if (entries.isEmpty() && !files.isEmpty()) {
            throw new IllegalStateException("A change without an audit entry: " + files.keySet());
        }
        if (!entries.isEmpty()) {
            AuditTrail.read(folder).with(entries).forEach(this::write);
            journal.write(files);
        }
    }
}
