package org.reweigh.files.table;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.work.Progress;

/** The lines of a text in UTF-8 or Windows-1252, with a way to pass the plain ones to a {@link Shortcut}. */
final class QuickLines implements Lines {
    private final Reading reading;
    private final Shortcut shortcut;
    private final Blocks blocks;
    private final TextLines text;
    private Block block;
    private int at;
    private boolean declined;
    private @Nullable Dialect dialect;

    QuickLines(Reading reading, Shortcut shortcut, Progress progress) throws IOException {
        this.reading = reading;
        this.shortcut = shortcut;
        blocks = new Blocks(reading.file, progress, shortcut.spare);
        try {
            block = blocks.next(null);
        } catch (RuntimeException e) {
            blocks.close();
            throw e;
        }
        at = Decoding.markLength(block.bytes, block.end);
        text = new TextLines(new Decoding(new LineByLine()), reading.source.separator);
    }

    @Override
    public @Nullable Line next() throws IOException {
        return text.next();
    }

    @Override
    public void passPlainRows(int cells) {
        if (!declined && (dialect == null || !dialect.isCurrent())) {
            dialect = Dialect.of(reading, shortcut, cells);
            declined = dialect == null;
        }
        Dialect plain = dialect;
        while (plain != null && text.isBetweenLines() && hasBytes()) {
            PlainRows ahead = block.rows;
            PlainRows rows = at == 0 && block.parsedAhead && ahead != null && ahead.dialect == plain
                    ? ahead
                    : block.parse(at, plain);
            block.parsedAhead = false;
            at = rows.end();
            if (rows.size() > 0) {
                rows.startOn(text.skip(rows.size()));
                shortcut.take(rows);
            }
            if (at < block.end) {
                break;
            }
        }
    }

    private boolean hasBytes() {
        while (at == block.end && !block.last) {
            block = blocks.next(dialect);
            at = 0;
        }
        return at < block.end;
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    /** Never gives more than the rest of a line, so the general reader holds nothing of the lines after its own. */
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
