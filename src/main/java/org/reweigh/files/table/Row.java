package org.reweigh.files.table;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.files.table.Header.Field;

/**
 * One line of a table. A cell that can't be read is reported, with its place, and reads as empty; so one pass finds
 * every fault. Use the values only if the row {@link #isSound} once they are read.
 */
public final class Row {
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0");

    private final Reading reading;
    private final Line line;
    private boolean sound = true;

    Row(Reading reading, Line line) {
        this.reading = reading;
        this.line = line;
    }

    public static String symbolOf(String text) {
        String symbol = PlainCells.unguarded(Line.trim(text));
        for (int i = 0; i < symbol.length(); i++) {
            if (symbol.charAt(i) >= 0x80) {
                return Normalizer.normalize(symbol, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
            }
        }
        return symbol.toUpperCase(Locale.ROOT);
    }

    static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }

    public Location location() {
        return reading.file.line(line.number());
    }

    public Header header() {
        return reading.header;
    }

    /** The columns of its file, in order. */
    public Set<String> columns() {
        return reading.header.fields().keySet();
    }

    public boolean isSound() {
        return sound;
    }

    /** Empty also if the file has no such column. */
    public String text(String column) {
        return text(reading.header.fields().get(column));
    }

    private String text(@Nullable Field field) {
        if (field == null) {
            return "";
        }
        return field.index() < 0 ? field.written() : PlainCells.unguarded(line.cell(field.index()));
    }

    /** Whether it has no value. Outside text columns, {@code N/A} and its like are none. */
    public boolean lacks(String column) {
        Field field = reading.header.fields().get(column);
        return field == null
                || (field.kind() == Column.Kind.TEXT ? text(field).isEmpty() : Numbers.isNothing(text(field)));
    }

    /** Reports each of these cells that is empty. */
    public void require(String... names) {
        for (String column : names) {
            if (lacks(column)) {
                fault(column, "It is empty. Fill it in, or remove the row.");
            }
        }
    }

    public String symbol(String column) {
        return symbolOf(text(column));
    }

    /** NaN if it is empty. */
    public double number(String column) {
        Field field = reading.header.fields().get(column);
        String text = text(field);
        return field == null || Numbers.isNothing(text)
                ? Double.NaN
                : reading.numbers.number(this, column, field, text);
    }

    long lineNumber() {
        return line.number();
    }

    /** Whether a cell's decimal mark is beyond doubt: a workbook holds it as a number, or the user has supplied it. */
    boolean isCertain(Field field) {
        return field.index() < 0 || line.isNumeric(field.index());
    }

    /** The text of a column that no table knows. If it is a number in the file's notation, it comes in the clean form. */
    public String textOrNumber(String column) {
        Field field = reading.header.fields().get(column);
        String text = text(field);
        return field == null || isCertain(field) ? text : reading.numbers.cleaned(text);
    }

    /** A number, or new shares for old as in {@code 3:2} and {@code 3-for-2}. */
    public double ratio(String column) {
        return reading.numbers.ratio(this, column);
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
        return Optional.ofNullable(Numbers.isNothing(text) ? null : reading.dates.date(this, column, text));
    }

    void doubt(Choice choice, String column, String message) {
        sound = false;
        if (choice.isFirstDoubt()) {
            reading.problems.error("ambiguous", location().inColumn(column), message);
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
        String text = text(column).toLowerCase(Locale.ROOT);
        if (!YES.contains(text) && !NO.contains(text) && !Numbers.isNothing(text)) {
            expected(column, "true or false (yes or no, 1 or 0), or an empty cell");
        }
        return YES.contains(text);
    }

    /** The constant that a cell names. */
    public <E extends Enum<E>> Optional<E> word(String column, Vocabulary<E> words) {
        String text = text(column);
        Optional<E> found = words.find(text);
        if (found.isEmpty() && !text.isEmpty() && (words.isNeeded() || !Numbers.isNothing(text))) {
            fault(column, quoted(text) + " isn't a known " + column + ". " + Words.remedy(text, words.ids()));
        }
        return found;
    }

    public void expected(String column, String wanted) {
        fault(column, "Found " + quoted(text(column)) + "; expected " + wanted + ".");
    }

    public void fault(String column, String message) {
        sound = false;
        reading.problems.error("bad_cell", location().inColumn(column), message);
    }
}
