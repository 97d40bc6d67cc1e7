package org.reweigh.files.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plain line of one file looks like, as far as the rows read so far have settled it. It never changes. */
final class Dialect {
    static final int UNUSED = 0;
    static final int DATE = 1;
    static final int TEXT = 2;
    static final int NUMBER = 3;

    /** After a trailing separator. */
    static final int EMPTY = 4;

    static final int KIND_BITS = 3;
    static final int KIND = (1 << KIND_BITS) - 1;

    /** A mark that no byte equals. */
    static final int NONE = 1 << Byte.SIZE;

    final Reading reading;
    final int separator;
    final int decimalMark;
    final int groupingMark;
    final Lexicon dates;
    final Lexicon words;

    /** For each cell of a line, what it holds, and in the bits above those its place among the wanted columns. */
    final int[] cells;

    /** The places of the wanted columns that the file lacks. */
    final int[] absent;

    final int width;
    private final Choice.State dayFirst;
    private final Choice.State decimalComma;

    private Dialect(Reading reading, Shortcut shortcut, List<String> columns, int count) {
        this.reading = reading;
        separator = reading.source.separator;
        dayFirst = reading.dates.dayFirst.state();
        decimalComma = reading.numbers.decimalComma.state();
        boolean cleanForm = decimalComma == Choice.State.NEITHER && reading.source.commaSeparated;
        decimalMark = decimalComma == Choice.State.SECOND
                ? ','
                : decimalComma == Choice.State.FIRST || cleanForm ? '.' : NONE;
        groupingMark = decimalComma == Choice.State.SECOND ? '.' : decimalComma == Choice.State.FIRST ? ',' : NONE;
        dates = shortcut.dates(dayFirst);
        words = shortcut.words;
        width = columns.size();
        int named = reading.header.line().width();
        cells = new int[Math.max(named, count)];
        Arrays.fill(cells, named, cells.length, EMPTY);
        int[] lacking = new int[width];
        int lacks = 0;
        for (int place = 0; place < width; place++) {
            Header.Field field = reading.header.fields().get(columns.get(place));
            if (field == null) {
                lacking[lacks++] = place;
            } else {
                int kind = field.kind().isNumber() ? NUMBER : field.kind() == Column.Kind.DATE ? DATE : TEXT;
                cells[field.index()] = kind | (place << KIND_BITS);
            }
        }
        absent = Arrays.copyOf(lacking, lacks);
    }

    /**
     * Null if the file's rows need more than plain parsing. A line with a real date in its key column is never a note.
     *
     * @param cells how many its first row has
     */
    static @Nullable Dialect of(Reading reading, Shortcut shortcut, int cells) {
        List<String> columns = shortcut.columns();
        Header header = reading.header;
        for (String column : columns) {
            Header.Field field = header.fields().get(column);
            if (field != null
                    && (field.scale() != 0
                            || field.index() < 0
                            || field.index() >= header.line().width())) {
                return null;
            }
        }
        return columns.contains(header.key()) && header.keyField().kind() == Column.Kind.DATE
                ? new Dialect(reading, shortcut, columns, cells)
                : null;
    }

    /** Whether no row has settled more since. */
    boolean isCurrent() {
        return dayFirst == reading.dates.dayFirst.state() && decimalComma == reading.numbers.decimalComma.state();
    }
}
