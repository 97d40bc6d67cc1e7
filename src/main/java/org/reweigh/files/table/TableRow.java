package org.reweigh.files.table;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.cells.NumberParser;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableHeader.Field;
import org.reweigh.files.table.source.TableLine;

/**
 * Typed access to the cells of one row. An unreadable cell is reported with its location and reads as empty, so one
 * pass finds every error. Check {@link #isValid} after reading, before using the values.
 */
public final class TableRow {
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0");

    private final FileReadState state;
    private final TableLine line;
    private boolean sound = true;

    public TableRow(FileReadState state, TableLine line) {
        this.state = state;
        this.line = line;
    }

    public FileLocation location() {
        return state.file.line(line.number());
    }

    public TableHeader header() {
        return state.header;
    }

    /** The columns of its file, in order. */
    public Set<String> columns() {
        return state.header.fields().keySet();
    }

    public boolean isValid() {
        return sound;
    }

    /** A cell's text; empty if the file has no such column. */
    public String text(String column) {
        return text(state.header.fields().get(column));
    }

    private String text(@Nullable Field field) {
        if (field == null) {
            return "";
        }
        return field.index() < 0 ? field.written() : CellText.withoutFormulaGuard(line.cell(field.index()));
    }

    /** Whether a cell has no value. Except in text columns, placeholders such as {@code N/A} count as empty. */
    public boolean isEmpty(String column) {
        Field field = state.header.fields().get(column);
        return field == null
                || (field.kind() == KnownColumn.Kind.TEXT
                        ? text(field).isEmpty()
                        : NumberParser.meansNoValue(text(field)));
    }

    /** Reports each of these cells that is empty. */
    public void require(String... names) {
        for (String column : names) {
            if (isEmpty(column)) {
                reportError(column, "It is empty. Fill it in, or remove the row.");
            }
        }
    }

    public String symbol(String column) {
        return CellText.symbolOf(text(column));
    }

    /** A cell's number; NaN if it is empty. */
    public double number(String column) {
        Field field = state.header.fields().get(column);
        String text = text(field);
        return field == null || NumberParser.meansNoValue(text)
                ? Double.NaN
                : state.numbers.number(this, column, field, text);
    }

    long lineNumber() {
        return line.number();
    }

    /** Whether a cell's decimal mark is certain: a workbook stores it as a number, or the user supplied it. */
    boolean isCertain(Field field) {
        return field.index() < 0 || line.isNumeric(field.index());
    }

    /** The text of a user's own column. A number in the file's notation is converted to the clean form. */
    public String textOrNumber(String column) {
        Field field = state.header.fields().get(column);
        String text = text(field);
        return field == null || isCertain(field) ? text : state.numbers.cleaned(text);
    }

    /** A number, or new shares for old as in {@code 3:2} and {@code 3-for-2}. */
    public double ratio(String column) {
        return state.numbers.ratio(this, column);
    }

    public double notNegative(String column) {
        double value = number(column);
        if (value < 0) {
            reportExpected(column, "0 or more");
        }
        return value;
    }

    public double positive(String column) {
        double value = number(column);
        if (value <= 0) {
            reportExpected(column, "a number above 0");
        }
        return value;
    }

    public Optional<LocalDate> date(String column) {
        String text = text(column);
        return Optional.ofNullable(NumberParser.meansNoValue(text) ? null : state.dates.date(this, column, text));
    }

    void doubt(NotationChoice choice, String column, String message) {
        sound = false;
        if (choice.isFirstDoubt()) {
            state.problems.error("ambiguous", location().inColumn(column), message);
        }
    }

    /** A date that the calendar covers. */
    public Optional<LocalDate> marketDate(String column) {
        Optional<LocalDate> date = date(column);
        if (date.isPresent() && !TradingCalendar.covers(date.get())) {
            reportExpected(
                    column, "a date from " + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear());
            return Optional.empty();
        }
        return date;
    }

    /** A yes/no cell. Empty means no. */
    public boolean flag(String column) {
        String text = text(column).toLowerCase(Locale.ROOT);
        if (!YES.contains(text) && !NO.contains(text) && !NumberParser.meansNoValue(text)) {
            reportExpected(column, "true or false (yes or no, 1 or 0), or an empty cell");
        }
        return YES.contains(text);
    }

    /** The constant that a cell names. */
    public <E extends Enum<E>> Optional<E> word(String column, EnumSpellings<E> words) {
        String text = text(column);
        Optional<E> found = words.find(text);
        if (found.isEmpty() && !text.isEmpty() && (words.isNeeded() || !NumberParser.meansNoValue(text))) {
            reportError(
                    column,
                    CellText.quoted(text) + " isn't a known " + column + ". "
                            + SpellingSuggestions.didYouMean(text, words.ids()));
        }
        return found;
    }

    public void reportExpected(String column, String wanted) {
        reportError(column, "Found " + CellText.quoted(text(column)) + "; expected " + wanted + ".");
    }

    public void reportError(String column, String message) {
        sound = false;
        state.problems.error("bad_cell", location().inColumn(column), message);
    }

    /** Reports a cell that is read, but perhaps not as its writer meant. */
    public void warn(String check, String column, String message) {
        state.problems.add(Problem.warning(check, location().inColumn(column), message));
    }

    /** Like {@link #warn}, but only for the file's first row with this subject. */
    public void warnOnce(String subject, String check, String column, String message) {
        if (state.warned.add(subject)) {
            warn(check, column, message);
        }
    }
}
