package org.reweigh.files.table;

/** A run of plain lines, parsed. */
public final class PlainRows {
    final Dialect dialect;
    private final byte[] bytes;
    private final double[] values;
    private final int width;

    /** Where each row starts, and where the last one ends. */
    private final int[] starts;

    private final int size;
    private long firstLine;

    PlainRows(Dialect dialect, byte[] bytes, double[] values, int[] starts, int size) {
        this.dialect = dialect;
        this.bytes = bytes;
        this.values = values;
        this.width = dialect.width;
        this.starts = starts;
        this.size = size;
    }

    public int size() {
        return size;
    }

    /**
     * The wanted cells, row after row. A date is its epoch day, and a text the number that {@link Shortcut#text} takes.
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
    public Row general(int row) {
        String text = Decoding.utf8(bytes, starts[row], starts[row + 1]);
        return new Row(dialect.reading, TextLines.split(text, (char) dialect.separator, line(row)));
    }

    void startOn(long line) {
        firstLine = line;
    }

    int end() {
        return starts[size];
    }
}
