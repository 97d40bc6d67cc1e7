package org.reweigh.files.table.fast;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.FastLineSource;
import org.reweigh.files.table.FileReadState;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.source.LineReader;

/**
 * Receives runs of plain lines from the fast parser, which works on bytes, on several threads, with no object per row.
 * The first row and all other lines still arrive as a {@link TableRow}, in file order, and both paths must give the
 * same result. One instance serves all the files of a table, one after another.
 */
public abstract class FastRowConsumer implements FastLineSource {
    /** Buffers reused from file to file, because a folder may hold thousands. */
    final Deque<ByteBlock> spare = new ArrayDeque<>();

    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<NotationChoice.State, TextIdTable> dates = new EnumMap<>(NotationChoice.State.class);

    /** Assigns ids to texts. The empty text is 0. */
    final TextIdTable words = new TextIdTable(text -> text.isEmpty() ? 0 : number(text));

    @Override
    public final LineReader open(FileReadState state, ProgressListener progress) throws IOException {
        return new FastLineReader(state, this, progress);
    }

    /** The columns wanted from the current file, or none to use the general reader. Called after the first row. */
    protected abstract List<String> columns();

    /** Receives rows whose values are in the order of {@link #columns}. They are valid only during the call. */
    protected abstract void accept(ParsedPlainRows rows);

    /** The text for an id in a text column. */
    protected final synchronized String text(int number) {
        return texts.get(number);
    }

    private synchronized int number(String text) {
        texts.add(text);
        return texts.size() - 1;
    }

    /** Maps date texts to epoch days, for a given date order. */
    TextIdTable dates(NotationChoice.State dayFirst) {
        return dates.computeIfAbsent(dayFirst, key -> new TextIdTable(text -> epochDay(text, dayFirst)));
    }

    /** Only an unambiguous date within the calendar's range is plain. */
    private static int epochDay(String text, NotationChoice.State dayFirst) {
        LocalDate date = CleanFormCodec.parseDate(text).orElse(null);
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
