package org.reweigh.files.table.fast;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.FileReadState;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;

/** What a plain line of one file looks like, as far as the rows read so far have settled it. It never changes. */
final class PlainLineFormat {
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

    final FileReadState state;
    final int separator;
    final int decimalMark;
    final int groupingMark;
    final TextIdTable dates;
    final TextIdTable words;

    /** For each cell of a line, what it holds, and in the bits above those its place among the wanted columns. */
    final int[] cells;

    /** The places of the wanted columns that the file lacks. */
    final int[] absent;

    final int width;
    private final NotationChoice.State dayFirst;
    private final NotationChoice.State decimalComma;

    private PlainLineFormat(FileReadState state, FastRowConsumer consumer, List<String> columns, int count) {
        this.state = state;
        separator = state.source.separator;
        dayFirst = state.dates.dayFirst.state();
        decimalComma = state.numbers.decimalComma.state();
        boolean cleanForm = decimalComma == NotationChoice.State.NEITHER && state.source.commaSeparated;
        decimalMark = decimalComma == NotationChoice.State.SECOND
                ? ','
                : decimalComma == NotationChoice.State.FIRST || cleanForm ? '.' : NONE;
        groupingMark = decimalComma == NotationChoice.State.SECOND
                ? '.'
                : decimalComma == NotationChoice.State.FIRST ? ',' : NONE;
        dates = consumer.dates(dayFirst);
        words = consumer.words;
        width = columns.size();
        int named = state.header.line().width();
        cells = new int[Math.max(named, count)];
        Arrays.fill(cells, named, cells.length, EMPTY);
        int[] lacking = new int[width];
        int lacks = 0;
        for (int place = 0; place < width; place++) {
            TableHeader.Field field = state.header.fields().get(columns.get(place));
            if (field == null) {
                lacking[lacks++] = place;
            } else {
                int kind = field.kind().isNumber() ? NUMBER : field.kind() == KnownColumn.Kind.DATE ? DATE : TEXT;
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
    static @Nullable PlainLineFormat of(FileReadState state, FastRowConsumer consumer, int cells) {
        List<String> columns = consumer.columns();
        TableHeader header = state.header;
        for (String column : columns) {
            TableHeader.Field field = header.fields().get(column);
            if (field != null
                    && (field.scale() != 0
                            || field.index() < 0
                            || field.index() >= header.line().width())) {
                return null;
            }
        }
        return columns.contains(header.key()) && header.keyField().kind() == KnownColumn.Kind.DATE
                ? new PlainLineFormat(state, consumer, columns, cells)
                : null;
    }

    /** Whether no row has settled more since. */
    boolean isCurrent() {
        return dayFirst == state.dates.dayFirst.state() && decimalComma == state.numbers.decimalComma.state();
    }
}
