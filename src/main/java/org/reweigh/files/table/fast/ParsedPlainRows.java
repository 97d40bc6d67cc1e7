package org.reweigh.files.table.fast;

import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.text.DelimitedTextReader;
import org.reweigh.files.table.text.TextDecoder;

/** The values of consecutive plain lines, as the fast parser read them. */
public final class ParsedPlainRows {
    final PlainLineFormat format;
    private final byte[] bytes;
    private final double[] values;
    private final int width;

    /** Where each row starts, and where the last one ends. */
    private final int[] starts;

    private final int size;
    private long firstLine;

    ParsedPlainRows(PlainLineFormat format, byte[] bytes, double[] values, int[] starts, int size) {
        this.format = format;
        this.bytes = bytes;
        this.values = values;
        this.width = format.width;
        this.starts = starts;
        this.size = size;
    }

    public int size() {
        return size;
    }

    /**
     * The wanted cells, row after row. A date is its epoch day, and a text is an id for {@link FastRowConsumer#text}.
     * An empty number or a missing column is NaN, which casts to the int 0, the id of the empty text.
     */
    public double[] values() {
        return values;
    }

    /** How many values a row has. */
    public int width() {
        return width;
    }

    public long line(int row) {
        return firstLine + row;
    }

    /** Parses one row again with the general reader. */
    public TableRow asTableRow(int row) {
        String text = TextDecoder.utf8(bytes, starts[row], starts[row + 1]);
        return new TableRow(format.state, DelimitedTextReader.split(text, (char) format.separator, line(row)));
    }

    void startOn(long line) {
        firstLine = line;
    }

    int end() {
        return starts[size];
    }
}
