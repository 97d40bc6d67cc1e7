package org.reweigh.files.audit;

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

/**
 * An exclusive lock on a workspace, across threads, processes and machines that share the drive. The operating system
 * releases it if the process dies. The lock file is never deleted, since two holders could then lock different files.
 */
final class WorkspaceLock implements AutoCloseable {
    static final String FILE = ".reweigh-lock";
    private static final long PATIENCE_SECONDS = 300;
    private static final long PAUSE_MILLIS = 25;

    /** A file lock belongs to the whole process, so threads are serialized here. */
    private static final Map<Path, ReentrantLock> THREADS = new ConcurrentHashMap<>();

    private final ReentrantLock turn;
    private @Nullable FileChannel channel;

    private WorkspaceLock(ReentrantLock turn) {
        this.turn = turn;
    }

    /** Waits for the lock. It is reentrant. */
    static WorkspaceLock take(Path folder, ProgressListener progress) throws IOException {
        WorkspaceLock lock =
                new WorkspaceLock(THREADS.computeIfAbsent(folder.toRealPath(), path -> new ReentrantLock(true)));
        lock.turn.lock();
        boolean held = false;
        try {
            if (lock.turn.getHoldCount() == 1) {
                lock.await(folder.resolve(FILE), progress);
            }
            held = true;
            return lock;
        } finally {
            if (!held) {
                lock.close();
            }
        }
    }

    private void await(Path file, ProgressListener progress) throws IOException {
        FileChannel opened = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel = opened;
        // Other users must be able to lock the file too. Only its owner can grant that, so a failure is ignored.
        file.toFile().setWritable(true, false);
        long start = System.nanoTime();
        File trail = file.resolveSibling(AuditTrail.FILE).toFile();
        long length = trail.length();
        while (opened.tryLock() == null) {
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

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock is released with the descriptor, even if closing reports an error.
        } finally {
            turn.unlock();
        }
    }
}
