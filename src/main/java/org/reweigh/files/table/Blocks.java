package org.reweigh.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Threads;

/** A file's blocks in order. Other threads read ahead, and parse each block on the chance that it is plain. */
final class Blocks implements Closeable {
    private static final int THREADS = Math.min(6, Runtime.getRuntime().availableProcessors());
    /** Enough to keep the other threads at work while the caller sorts a batch of rows into columns. */
    private static final int MOST_AHEAD = 24;

    /** Its threads are daemons, and end when they have been idle for a while. */
    private static final Executor HELPERS =
            new ForkJoinPool(THREADS, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);

    private final TableFile file;
    private final long size;
    private final int ahead;
    private final Progress progress;
    private final Deque<Block> spare;
    private final InputStream in;
    private final Deque<CompletableFuture<Block>> coming = new ArrayDeque<>();

    /** The latest block to be read. Each waits for the one before it, so one thread at a time has the stream. */
    private CompletableFuture<?> reading = CompletableFuture.completedFuture(null);

    private byte[] rest = {};
    private @Nullable Block current;
    private volatile double fraction;
    private volatile boolean ended;

    Blocks(TableFile file, Progress progress, Deque<Block> spare) throws IOException {
        this.file = file;
        this.size = Files.size(file.path());
        this.ahead = (int) Math.min(MOST_AHEAD, 2L * THREADS + size / Block.CAPACITY / 16);
        this.progress = progress;
        this.spare = spare;
        this.in = file.open((task, done) -> fraction = done);
    }

    /** The next block, in place of the one that it gave last, which must not have been the file's last. */
    Block next(@Nullable Dialect dialect) {
        progress.report("Reading " + file.name(), current == null ? 0 : current.reached);
        if (current == null) {
            current = fill(take());
            return current;
        }
        spare.push(current);
        while (coming.isEmpty() || (coming.size() < ahead && !ended)) {
            Block block = take();
            CompletableFuture<Block> read = reading.thenApplyAsync(before -> ended ? block : fill(block), HELPERS);
            reading = read;
            coming.add(dialect == null ? read : read.thenApplyAsync(filled -> parseAhead(filled, dialect), HELPERS));
        }
        current = Threads.await(coming.remove());
        return current;
    }

    private Block take() {
        Block block = spare.isEmpty() ? new Block() : spare.pop();
        block.endOfLines = 0;
        return block;
    }

    private Block fill(Block block) {
        rest = block.fill(in, rest, size);
        block.reached = fraction;
        ended |= block.last;
        return block;
    }

    private static Block parseAhead(Block block, Dialect dialect) {
        block.parse(0, dialect);
        return block;
    }

    @Override
    public void close() throws IOException {
        ended = true;
        try (in) {
            // A block is spare only when no thread is at work on it.
            coming.forEach(block -> spare.push(Threads.await(block)));
            if (current != null) {
                spare.push(current);
            }
        }
    }
}
