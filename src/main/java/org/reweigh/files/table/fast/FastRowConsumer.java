package org.reweigh.files.table.fast;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.cells.CleanCells;
import org.reweigh.files.table.cells.NotationChoice;

/**
 * A table's quick way to take in runs of plain lines, which are parsed from bytes on several threads with no object for
 * a row. Every other line still comes as a {@link TableRow}, in its place in the file, and so does the first. Both ways must
 * give the same result. One shortcut serves all the files of a table, one after another.
 */
public abstract class FastRowConsumer {
    /** Kept from file to file, because a folder may hold thousands. */
    final Deque<ByteBlock> spare = new ArrayDeque<>();

    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<NotationChoice.State, TextIdTable> dates = new EnumMap<>(NotationChoice.State.class);

    /** Texts by their numbers, of which 0 is the empty one. */
    final TextIdTable words = new TextIdTable(text -> text.isEmpty() ? 0 : number(text));

    /** The columns that it wants of the current file, whose first row has been handed over; none to decline. */
    protected abstract List<String> columns();

    /** Takes in rows, whose values are in the order of {@link #columns}. They are valid only during the call. */
    protected abstract void accept(ParsedPlainRows rows);

    /** The text that a number in a text column stands for. */
    protected final synchronized String text(int number) {
        return texts.get(number);
    }

    private synchronized int number(String text) {
        texts.add(text);
        return texts.size() - 1;
    }

    /** Dates by their epoch days, for a file whose order of day and month is as given, or not yet known. */
    TextIdTable dates(NotationChoice.State dayFirst) {
        return dates.computeIfAbsent(dayFirst, key -> new TextIdTable(text -> epochDay(text, dayFirst)));
    }

    /** Only a date that the calendar covers, and that is beyond doubt, is plain. */
    private static int epochDay(String text, NotationChoice.State dayFirst) {
        LocalDate date = CleanCells.parseDate(text).orElse(null);
        if (date == null) {
            DateParser.Readings readings = DateParser.parse(text, false);
            boolean settled = dayFirst == NotationChoice.State.FIRST || dayFirst == NotationChoice.State.SECOND;
            if (settled || Objects.equals(readings.dayFirst(), readings.monthFirst())) {
                date = dayFirst == NotationChoice.State.SECOND ? readings.dayFirst() : readings.monthFirst();
            }
        }
        return date != null && TradingCalendar.covers(date) ? (int) date.toEpochDay() : TextIdTable.NOT_PLAIN;
    }
}
