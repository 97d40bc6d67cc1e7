package org.reweigh.files.table.fast;

import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.text.DelimitedTextReader;
import org.reweigh.files.table.text.TextDecoder;

/** A run of plain lines, parsed. */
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
     * The wanted cells, row after row. A date is its epoch day, and a text the number that {@link FastRowConsumer#text} takes.
     * An empty number is NaN, and so is a cell of a column that the file lacks; as an int that is 0, the empty text.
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

    /** The row as the general reader has it. */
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
