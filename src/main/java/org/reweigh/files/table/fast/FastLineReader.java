package org.reweigh.files.table.fast;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.FileReadState;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.text.DelimitedTextReader;
import org.reweigh.files.table.text.TextDecoder;

/**
 * Reads a UTF-8 or Windows-1252 text file, passing runs of plain lines to a {@link FastRowConsumer} and returning the
 * others.
 */
final class FastLineReader implements LineReader {
    private final FileReadState state;
    private final FastRowConsumer consumer;
    private final BlockPrefetcher blocks;
    private final DelimitedTextReader text;
    private ByteBlock block;
    private int at;
    private boolean declined;
    private @Nullable PlainLineFormat format;

    FastLineReader(FileReadState state, FastRowConsumer consumer, ProgressListener progress) throws IOException {
        this.state = state;
        this.consumer = consumer;
        blocks = new BlockPrefetcher(state.file, progress, consumer.spare);
        try {
            block = blocks.next(null);
        } catch (RuntimeException e) {
            blocks.close();
            throw e;
        }
        at = TextDecoder.markLength(block.bytes, block.end);
        text = new DelimitedTextReader(new TextDecoder(new LineByLine()), state.source.separator);
    }

    @Override
    public @Nullable TableLine next() throws IOException {
        return text.next();
    }

    @Override
    public void passPlainRows(int cells) {
        if (!declined && (format == null || !format.isCurrent())) {
            format = PlainLineFormat.of(state, consumer, cells);
            declined = format == null;
        }
        PlainLineFormat plain = format;
        while (plain != null && text.isBetweenLines() && hasBytes()) {
            ParsedPlainRows ahead = block.rows;
            ParsedPlainRows rows = at == 0 && block.parsedAhead && ahead != null && ahead.format == plain
                    ? ahead
                    : block.parse(at, plain);
            block.parsedAhead = false;
            at = rows.end();
            if (rows.size() > 0) {
                rows.startOn(text.skip(rows.size()));
                consumer.accept(rows);
            }
            if (at < block.end) {
                break;
            }
        }
    }

    private boolean hasBytes() {
        while (at == block.end && !block.last) {
            block = blocks.next(format);
            at = 0;
        }
        return at < block.end;
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    /** Returns at most one line per read, so that the general reader never buffers later lines. */
    private final class LineByLine extends InputStream {
        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (!hasBytes()) {
                if (block.failure != null) {
                    throw block.failure;
                }
                return -1;
            }
            byte[] bytes = block.bytes;
            int from = at;
            int limit = Math.min(block.end, from + length);
            int end = from;
            while (end < limit && (end == from || bytes[end - 1] != '\n')) {
                end++;
            }
            System.arraycopy(bytes, from, buffer, offset, end - from);
            at = end;
            return end - from;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }
    }
}
