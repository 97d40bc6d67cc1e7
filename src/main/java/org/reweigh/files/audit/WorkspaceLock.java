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
 * Sole use of a workspace, among threads and among processes on any machine that shares the drive. The system frees the
 * lock of a process that dies. The lock's file stays, since removing it would let two holders lock two files.
 */
final class WorkspaceLock implements AutoCloseable {
    static final String FILE = ".reweigh-lock";
    private static final long PATIENCE_SECONDS = 300;
    private static final long PAUSE_MILLIS = 25;

    /** A process holds the system's lock as a whole, so its threads take turns here. */
    private static final Map<Path, ReentrantLock> THREADS = new ConcurrentHashMap<>();

    private final ReentrantLock turn;
    private @Nullable FileChannel channel;

    private WorkspaceLock(ReentrantLock turn) {
        this.turn = turn;
    }

    /** Waits for it. A thread that has it may take it again. */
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
        // Colleagues must be able to lock it too. Only its owner can grant that, so a failure means nothing.
        file.toFile().setWritable(true, false);
        long start = System.nanoTime();
        File trail = file.resolveSibling(AuditTrail.FILE).toFile();
        long length = trail.length();
        while (opened.tryLock() == null) {
            // A queue that moves is worth waiting in, however long it is.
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
            // The lock goes with the descriptor, which is freed whatever the system reports.
        } finally {
            turn.unlock();
        }
    }
}
