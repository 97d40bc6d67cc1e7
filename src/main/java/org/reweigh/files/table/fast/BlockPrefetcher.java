package org.reweigh.files.table.fast;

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
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableFile;

/**
 * Supplies a file's blocks in order. Background threads read ahead, and speculatively parse each block as plain lines.
 */
final class BlockPrefetcher implements Closeable {
    private static final int THREADS = Math.min(6, Runtime.getRuntime().availableProcessors());
    /** Enough to keep the other threads at work while the caller sorts a batch of rows into columns. */
    private static final int MOST_AHEAD = 24;

    /** Its threads are daemons, and end when they have been idle for a while. */
    private static final Executor HELPERS =
            new ForkJoinPool(THREADS, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);

    private final TableFile file;
    private final long size;
    private final int ahead;
    private final ProgressListener progress;
    private final Deque<ByteBlock> spare;
    private final InputStream in;
    private final Deque<CompletableFuture<ByteBlock>> coming = new ArrayDeque<>();

    /** The most recent read. Each read waits for the previous one, so only one thread uses the stream at a time. */
    private CompletableFuture<?> reading = CompletableFuture.completedFuture(null);

    private byte[] rest = {};
    private @Nullable ByteBlock current;
    private volatile double fraction;
    private volatile boolean ended;

    BlockPrefetcher(TableFile file, ProgressListener progress, Deque<ByteBlock> spare) throws IOException {
        this.file = file;
        this.size = Files.size(file.path());
        this.ahead = (int) Math.min(MOST_AHEAD, 2L * THREADS + size / ByteBlock.CAPACITY / 16);
        this.progress = progress;
        this.spare = spare;
        this.in = file.open((task, done) -> fraction = done);
    }

    /** Returns the next block and recycles the previous one, which must not have been the file's last. */
    ByteBlock next(@Nullable PlainLineFormat format) {
        progress.report("Reading " + file.name(), current == null ? 0 : current.reached);
        if (current == null) {
            current = fill(take());
            return current;
        }
        spare.push(current);
        while (coming.isEmpty() || (coming.size() < ahead && !ended)) {
            ByteBlock block = take();
            CompletableFuture<ByteBlock> read = reading.thenApplyAsync(before -> ended ? block : fill(block), HELPERS);
            reading = read;
            coming.add(format == null ? read : read.thenApplyAsync(filled -> parseAhead(filled, format), HELPERS));
        }
        current = BackgroundJobs.await(coming.remove());
        return current;
    }

    private ByteBlock take() {
        ByteBlock block = spare.isEmpty() ? new ByteBlock() : spare.pop();
        block.endOfLines = 0;
        return block;
    }

    private ByteBlock fill(ByteBlock block) {
        rest = block.fill(in, rest, size);
        block.reached = fraction;
        ended |= block.last;
        return block;
    }

    private static ByteBlock parseAhead(ByteBlock block, PlainLineFormat format) {
        block.parse(0, format);
        return block;
    }

    @Override
    public void close() throws IOException {
        ended = true;
        try (in) {
            // A block can be reused only once no thread is working on it.
            coming.forEach(block -> spare.push(BackgroundJobs.await(block)));
            if (current != null) {
                spare.push(current);
            }
        }
    }
}
