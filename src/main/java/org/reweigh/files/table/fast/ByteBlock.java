package org.reweigh.files.table.fast;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A reusable buffer that holds part of a file, cut at a line end. One thread at a time may use it. */
final class ByteBlock {
    static final int CAPACITY = 1 << 18;

    private final PlainLineParser parser = new PlainLineParser();

    byte[] bytes = new byte[0];

    /** {@code end} is the number of bytes in use, and {@code endOfLines} the end of the last whole line. */
    int end;

    int endOfLines;

    /** Whether this is the file's last block. */
    boolean last;

    /** The fraction of the file that had been read at the end of this block. */
    double reached;

    /** The error that stopped reading after this block. */
    @Nullable
    IOException failure;

    /** The rows most recently parsed from this block. */
    @Nullable
    ParsedPlainRows rows;

    /** Whether {@code rows} starts at the block's first byte and hasn't been consumed. */
    boolean parsedAhead;

    /**
     * Fills the block from a stream.
     *
     * @param rest the bytes left over from the previous block
     * @param expected the file's likely size
     * @return the bytes after this block's last line end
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
