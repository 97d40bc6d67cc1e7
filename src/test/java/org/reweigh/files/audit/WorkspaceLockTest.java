package org.reweigh.files.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.testing.TextWorkspace;

class WorkspaceLockTest {
    private static final String OTHER_MACHINE = LockFolder.NAME + "/0123456789abcdef-77-";

    @TempDir
    Path folder;

    private long now;

    /** A process that holds the lock until it is killed. */
    static final class LockHolder {
        public static void main(String[] args) {
            WorkspaceChange.make(Path.of(args[0]), change -> {
                System.out.println("held");
                LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(5));
            });
        }
    }

    private LockFolder waiter() {
        return new LockFolder(folder, () -> now);
    }

    @Test
    void aMachineWithoutFileLocksWaitsForALiveProcessAndNotForAKilledOne() throws Exception {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                LockHolder.class.getName(),
                folder.toString());
        java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process holder = java.start();
        LockFolder lock = waiter();
        try {
            assertThat(holder.inputReader().readLine()).isEqualTo("held");
            assertThat(lock.tryTake()).isFalse();
        } finally {
            holder.destroyForcibly().waitFor();
        }

        assertThat(lock.tryTake()).isTrue();
        lock.release();
        assertThat(folder.toFile().list()).containsExactly(WorkspaceLock.FILE);
    }

    @Test
    void anotherMachinesLockIsTakenOverOnlyAfterThirtySecondsWithoutAHeartbeat() throws IOException {
        new TextWorkspace(folder).put(OTHER_MACHINE + 1, "");
        LockFolder lock = waiter();
        assertThat(lock.tryTake()).isFalse();

        now = 29_000;
        Files.move(folder.resolve(OTHER_MACHINE + 1), folder.resolve(OTHER_MACHINE + 2));
        assertThat(lock.tryTake()).isFalse();
        now = 58_999;
        assertThat(lock.tryTake()).isFalse();
        now = 59_000;
        assertThat(lock.tryTake()).isTrue();
        lock.release();
    }

    @Test
    void aWriterWithTheFileLockStillWaitsForAMachineWithoutOne() {
        new TextWorkspace(folder).put(OTHER_MACHINE + 1, "");

        assertThatThrownBy(() -> WorkspaceLock.take(folder, (task, fraction) -> {
                    throw new CancellationException(task);
                }))
                .hasMessage("Waiting for someone else's change");
        assertThat(folder.resolve(OTHER_MACHINE + 1)).exists();
    }

    @Test
    void theFileLockOfEarlierReleasesIsHeldToo() throws IOException {
        try (WorkspaceLock lock = WorkspaceLock.take(folder, ProgressListener.NONE);
                FileChannel file = FileChannel.open(folder.resolve(".reweigh-lock"), StandardOpenOption.WRITE)) {
            lock.confirm();
            assertThatThrownBy(file::tryLock).isInstanceOf(OverlappingFileLockException.class);
        }
    }

    @Test
    void aLockFolderWithOnlyLitterIsFree() throws IOException {
        new TextWorkspace(folder).put(LockFolder.NAME + "/.DS_Store", "");
        LockFolder lock = waiter();

        assertThat(lock.tryTake()).isTrue();
        lock.release();
    }

    @Test
    void aWriterWhoseLockWasTakenOverLeavesTheNewHoldersFilesAlone() {
        TextWorkspace workspace = new TextWorkspace(folder).put("notes.txt", "old");
        Path held = folder.resolve(LockFolder.NAME);

        assertThatThrownBy(() -> WorkspaceChange.make(folder, change -> {
                    while (Files.exists(held)) {
                        RetryingFiles.clearUp(held);
                    }
                    workspace.put(OTHER_MACHINE + 1, "").put(".reweigh-change/new/notes.txt", "theirs");
                    change.write("notes.txt", AtomicFiles.text("mine")).record(AuditEntry.of("rules", "", "Mine", ""));
                }))
                .hasMessageContaining("another Reweigh took over the workspace's lock");

        assertThat(folder.resolve("notes.txt")).hasContent("old");
        assertThat(folder.resolve(".reweigh-change/new/notes.txt")).hasContent("theirs");
        assertThat(folder.resolve(OTHER_MACHINE + 1)).exists();
    }
}
