package org.reweigh.files.table.fast;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stretch of a file that ends with a line end, if it has any. It is used again and again, by one thread at a time. */
final class ByteBlock {
    static final int CAPACITY = 1 << 18;

    private final PlainLineParser parser = new PlainLineParser();

    byte[] bytes = new byte[0];

    /** How many of the bytes are this block's, and how many of those are whole lines. */
    int end;

    int endOfLines;

    /** Whether the file has nothing after it. */
    boolean last;

    /** The part of the file that had been read at its end. */
    double reached;

    /** What stopped the reading after it. */
    @Nullable
    IOException failure;

    /** The latest run of rows parsed from it. */
    @Nullable
    ParsedPlainRows rows;

    /** Whether those are the rows from its start, and haven't been taken. */
    boolean parsedAhead;

    /**
     * Reads on from a file.
     *
     * @param rest the bytes that the block before it has left over
     * @param expected how many bytes the file is likely to have
     * @return the bytes that this one leaves over
     */
    byte[] fill(InputStream in, byte[] rest, long expected) {
        int room = (int) Math.min(CAPACITY, Long.BYTES * (128 + rest.length + expected));
        bytes = bytes.length < room + PlainLineParser.MARGIN ? new byte[room + PlainLineParser.MARGIN] : bytes;
        int limit = bytes.length - PlainLineParser.MARGIN;

        System.arraycopy(rest, 0, bytes, 0, rest.length);
        int held = rest.length;
        last = false;
        failure = null;
        parsedAhead = false;
        try {
            while (!last && held < limit) {
                int count = in.read(bytes, held, limit - held);
                last = count < 0;
                held += Math.max(0, count);
            }
        } catch (IOException e) {
            failure = e;
            last = true;
        }

        endOfLines = held;
        while (endOfLines > 0 && bytes[endOfLines - 1] != '\n') {
            endOfLines--;
        }
        end = last || endOfLines == 0 ? held : endOfLines;
        return Arrays.copyOfRange(bytes, end, held);
    }

    ParsedPlainRows parse(int from, PlainLineFormat format) {
        rows = parser.parse(bytes, from, endOfLines, format);
        parsedAhead = from == 0;
        return rows;
    }
}
