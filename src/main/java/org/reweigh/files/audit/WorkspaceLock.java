package org.reweigh.files.audit;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.RealPaths;
import org.reweigh.files.disk.RetryingFiles;

/**
 * An exclusive lock on a workspace, across threads, processes and machines that share the drive. Every holder takes the
 * {@link LockFolder}. Where the drive has file locks it first takes one, since earlier releases know only that. The lock
 * file is never deleted, since two holders could then lock different files.
 */
final class WorkspaceLock implements AutoCloseable {
    static final String FILE = ".reweigh-lock";
    private static final long PATIENCE_SECONDS = 300;
    private static final long PAUSE_MILLIS = 25;

    /** Both locks belong to the whole process, so its threads share one object for each workspace. */
    private static final Map<Path, WorkspaceLock> LOCKS = new ConcurrentHashMap<>();

    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable FileChannel channel;
    private @Nullable LockFolder lockFolder;

    private WorkspaceLock() {}

    /** Waits for the lock. It is reentrant. */
    static WorkspaceLock take(Path folder, ProgressListener progress) throws IOException {
        WorkspaceLock lock = LOCKS.computeIfAbsent(RealPaths.of(folder), path -> new WorkspaceLock());
        lock.turn.lock();
        boolean held = false;
        try {
            if (lock.turn.getHoldCount() == 1) {
                lock.await(folder, progress);
            }
            held = true;
            return lock;
        } finally {
            if (!held) {
                lock.close();
            }
        }
    }

    private void await(Path folder, ProgressListener progress) throws IOException {
        Path file = folder.resolve(FILE);
        FileChannel opened =
                RetryingFiles.open(() -> FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        channel = opened;
        // Other users must be able to lock the file too. Only its owner can grant that, so a failure is ignored.
        file.toFile().setWritable(true, false);
        waitUntil(() -> tryFileLock(opened), folder, progress);
        lockFolder = new LockFolder(folder, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
        waitUntil(lockFolder::tryTake, folder, progress);
    }

    private static boolean tryFileLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (IOException unsupported) {
            // As on an SMB share under macOS, or NFS without its lock service.
            return true;
        }
    }

    private static void waitUntil(RetryingFiles.Operation<Boolean> taken, Path folder, ProgressListener progress)
            throws IOException {
        long start = System.nanoTime();
        File trail = folder.resolve(AuditTrail.FILE).toFile();
        long length = trail.length();
        while (!taken.run()) {
            // The timeout restarts whenever another writer makes progress.
            if (trail.length() != length) {
                length = trail.length();
                start = System.nanoTime();
            }
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
                throw new IOException(
                        "another Reweigh has been changing it for five minutes. Let that one finish, or close it");
            }
            progress.report("Waiting for someone else's change", 0);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
    }

    /** Throws if the lock is no longer held. */
    void confirm() throws IOException {
        requireNonNull(lockFolder).confirm();
    }

    @Override
    public void close() {
        try {
            if (turn.getHoldCount() == 1 && lockFolder != null) {
                lockFolder.release();
            }
            if (turn.getHoldCount() == 1 && channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock is released with the descriptor, even if closing reports an error.
        } finally {
            turn.unlock();
        }
    }
}
