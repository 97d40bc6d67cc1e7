package org.reweigh.files.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;

/**
 * The fast way through a price file in its plainest form: {@code date,symbol,close} with or without {@code volume}, ISO
 * dates, plain numbers, no quotes. Blocks of lines are parsed on other threads, and taken in here in the file's order. It
 * reports nothing: at the first line that is at all unusual it stops, and the general reader takes over from there.
 */
final class CleanPriceScanner {
    private static final Pattern HEADER = Pattern.compile("date,symbol,close(,volume)?\\r?\\n");
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
    private static final int BLOCKS_IN_HAND = 4 * THREADS;

    /** Its threads are daemons, and end when they have been idle for a while. */
    private static final Executor PARSERS = new ForkJoinPool(THREADS);

    /** How far it came. */
    record Outcome(long linesRead, boolean whole, boolean hasVolumes) {}

    private final TableFile file;
    private final PricesTable prices;
    private final PackedSymbols ids = new PackedSymbols();
    private final Deque<CompletableFuture<CleanPriceBlock>> parsing = new ArrayDeque<>();
    private long line;
    private boolean hasVolumes;

    private CleanPriceScanner(TableFile file, PricesTable prices) {
        this.file = file;
        this.prices = prices;
    }

    static Outcome scan(TableFile file, PricesTable prices, Progress progress) {
        CleanPriceScanner scanner = new CleanPriceScanner(file, prices);
        boolean whole;
        try (InputStream in = file.open(progress)) {
            whole = scanner.scan(in);
        } catch (IOException e) {
            whole = false;
        }
        return new Outcome(scanner.line, whole, scanner.hasVolumes);
    }

    private boolean scan(InputStream in) throws IOException {
        // A folder may hold thousands of small files, so a small file gets small blocks.
        int room = (int)
                Math.min(CleanPriceBlock.CAPACITY, 1024 + file.path().toFile().length());
        byte[] rest = {};
        boolean last = false;
        while (!last) {
            boolean full = parsing.size() == BLOCKS_IN_HAND;
            CleanPriceBlock block = full ? takeNext() : new CleanPriceBlock(room);
            if (full && !block.whole) {
                return false;
            }
            byte[] bytes = block.bytes;
            System.arraycopy(rest, 0, bytes, 0, rest.length);
            int held = rest.length + in.readNBytes(bytes, rest.length, room - rest.length);
            last = held < room;
            if (last && held > 0 && bytes[held - 1] != '\n') {
                bytes[held++] = '\n';
            }
            int end = endOfLines(bytes, held);
            int from = line == 0 ? header(bytes, end) : 0;
            if (from < 0 || (end == 0 && !last)) {
                return false;
            }
            rest = Arrays.copyOfRange(bytes, end, held);
            parsing.add(CompletableFuture.supplyAsync(
                    () -> block.parse(from, end, hasVolumes), last ? Runnable::run : PARSERS));
        }
        while (!parsing.isEmpty()) {
            if (!takeNext().whole) {
                return false;
            }
        }
        return true;
    }

    private static int endOfLines(byte[] bytes, int held) {
        int end = held;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        return end;
    }

    /** Returns where the first row starts, or -1. */
    private int header(byte[] bytes, int end) {
        String start = new String(bytes, 0, Math.min(end, 32), StandardCharsets.US_ASCII);
        Matcher header = HEADER.matcher(start);
        if (!header.lookingAt()) {
            return -1;
        }
        hasVolumes = header.group(1) != null;
        line = 1;
        return header.end();
    }

    /** Waits for the earliest block, and takes in its rows. */
    private CleanPriceBlock takeNext() {
        CleanPriceBlock block = parsing.remove().join();
        for (int row = 0; row < block.rows; row++) {
            long key = block.symbols[row];
            int id = key < 0 ? -1 : ids.get(key);
            if (id < 0) {
                id = prices.idOf(Row.symbolOf(block.symbol(row)));
                if (key > 0) {
                    ids.put(key, id);
                }
            }
            prices.add(id, block.epochDays[row], block.closes[row], block.volumes[row], file, ++line);
        }
        return block;
    }
}
