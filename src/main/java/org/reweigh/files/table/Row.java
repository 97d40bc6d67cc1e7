package org.reweigh.files.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;

/**
 * One line of a table. A cell that can't be read is reported, with its place, and reads as empty; so one pass finds
 * every fault. Use the values only if the row {@link #isSound} once they are read.
 */
public final class Row {
    private static final ClassValue<Map<String, Enum<?>>> WORDS = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> (Enum<?>) constant)
                    .collect(Collectors.toMap(Words::id, constant -> constant));
        }
    };

    private final Location location;
    private final Map<String, Integer> columns;
    private final List<String> cells;
    private final Problems problems;
    private boolean sound = true;

    Row(Location location, Map<String, Integer> columns, List<String> cells, Problems problems) {
        this.location = location;
        this.columns = columns;
        this.cells = cells;
        this.problems = problems;
    }

    public static String symbolOf(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }

    public Location location() {
        return location;
    }

    /** The columns of its file, in order. */
    public Set<String> columns() {
        return columns.keySet();
    }

    public boolean isSound() {
        return sound;
    }

    /** Empty also if the file has no such column. */
    public String text(String column) {
        Integer index = columns.get(column);
        return index == null ? "" : cells.get(index).strip();
    }

    /** Reports each of these cells that is empty. */
    public void require(String... names) {
        for (String column : names) {
            if (text(column).isEmpty()) {
                fault(column, "It is empty. Fill it in, or remove the row.");
            }
        }
    }

    public String symbol(String column) {
        return symbolOf(text(column));
    }

    /** NaN if it is empty. */
    public double number(String column) {
        String text = text(column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = PlainCells.parseNumber(text);
        if (!Double.isFinite(value)) {
            expected(column, "a number such as 1234.5, with a decimal point and no grouping");
            return Double.NaN;
        }
        return value;
    }

    public double notNegative(String column) {
        double value = number(column);
        if (value < 0) {
            expected(column, "0 or more");
        }
        return value;
    }

    public double positive(String column) {
        double value = number(column);
        if (value <= 0) {
            expected(column, "a number above 0");
        }
        return value;
    }

    public Optional<LocalDate> date(String column) {
        String text = text(column);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(PlainCells.parseDate(text));
        } catch (DateTimeException e) {
            expected(column, "a real date, written like 2025-05-30");
            return Optional.empty();
        }
    }

    /** A date that the calendar covers. */
    public Optional<LocalDate> marketDate(String column) {
        Optional<LocalDate> date = date(column);
        if (date.isPresent() && !TradingCalendar.covers(date.get())) {
            expected(
                    column, "a date from " + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear());
            return Optional.empty();
        }
        return date;
    }

    /** An empty cell is no. */
    public boolean flag(String column) {
        String text = text(column);
        if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            expected(column, "true, false or an empty cell");
        }
        return text.equalsIgnoreCase("true");
    }

    /** The constant that a cell names. */
    public <E extends Enum<E>> Optional<E> word(String column, Class<E> type) {
        String text = text(column);
        Optional<E> found = Optional.ofNullable(type.cast(WORDS.get(type).get(text.toLowerCase(Locale.ROOT))));
        if (found.isEmpty() && !text.isEmpty()) {
            fault(column, "\"" + text + "\" isn't a known " + column + ". " + Words.remedy(text, Words.ids(type)));
        }
        return found;
    }

    public void expected(String column, String wanted) {
        String text = text(column);
        fault(
                column,
                "Found \"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"; expected " + wanted
                        + ".");
    }

    public void fault(String column, String message) {
        sound = false;
        problems.error("bad_cell", location.inColumn(column), message);
    }
}
