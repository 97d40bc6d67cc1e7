package org.reweigh.files.table.fast;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.FileReadState;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;

/**
 * The separator, number marks and column positions that the fast parser uses for one file. Immutable: a new one is made
 * when later rows decide the date order or the decimal mark.
 */
final class PlainLineFormat {
    static final int UNUSED = 0;
    static final int DATE = 1;
    static final int TEXT = 2;
    static final int NUMBER = 3;

    /** A cell after a trailing separator, which must be empty. */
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

    /** For each cell of a line: its kind in the low bits, and its index among the wanted columns in the rest. */
    final int[] cells;

    /** The indexes of the wanted columns that the file lacks. */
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
     * Null if the file can't use the fast parser. The key column must be a date, since a line with a valid date is
     * never a footer.
     *
     * @param cells the number of cells in the file's first row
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

    /** Whether the file's date order and decimal mark are still those that this was made with. */
    boolean isCurrent() {
        return dayFirst == state.dates.dayFirst.state() && decimalComma == state.numbers.decimalComma.state();
    }
}
