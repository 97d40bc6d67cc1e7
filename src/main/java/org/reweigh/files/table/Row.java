package org.reweigh.files.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;

/**
 * One line of a table. A cell that can't be read is reported, with its place, and reads as empty; so one pass finds
 * every fault. Use the values only if the row {@link #isSound} once they are read.
 */
public final class Row {
    private static final Pattern NEW_FOR_OLD =
            Pattern.compile("(?i)(\\d[\\d.,]{0,20})[ -]?(?::|for)[ -]?(\\d[\\d.,]{0,20})");
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0");
    private static final int MOST_DATES = 100_000;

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

    private String text(Header.@Nullable Field field) {
        if (field == null) {
            return "";
        }
        return field.index() < 0 ? field.written() : PlainCells.unguarded(line.cell(field.index()));
    }

    /** Whether it has no value. Outside text columns, {@code N/A} and its like are none. */
    public boolean lacks(String column) {
        Header.Field field = reading.header.fields().get(column);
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
        Header.Field field = reading.header.fields().get(column);
        String text = text(field);
        if (field == null || Numbers.isNothing(text)) {
            return Double.NaN;
        }
        double plain = field.scale() == 0 ? PlainCells.parseNumber(text) : Double.NaN;
        if (Double.isFinite(plain) && (text.indexOf('.') < 0 || isCertain(field) || hasDecimalPoint(text))) {
            return plain;
        }
        Numbers.Readings readings = Numbers.read(text);
        if (readings.percent() && field.kind() != Column.Kind.FRACTION) {
            expected(column, "a number that isn't a percentage");
            return Double.NaN;
        }
        BigDecimal chosen = choose(column, text, readings, isCertain(field));
        double value = chosen == null
                ? Double.NaN
                : chosen.scaleByPowerOfTen(readings.percent() ? -2 : field.scale())
                        .doubleValue();
        if (Double.isInfinite(value)) {
            expected(column, "a smaller number");
            return Double.NaN;
        }
        return value;
    }

    /** Whether the point in a plain number is a decimal one. With this, a clean file's cells need no pattern. */
    private boolean hasDecimalPoint(String plain) {
        if (!Numbers.couldBeGrouped(plain)) {
            return reading.decimalComma.admits(false, plain, line.number());
        }
        Choice.Evidence evidence = reading.decimalComma.settled();
        return evidence == null ? reading.source.commaSeparated : !evidence.second();
    }

    private boolean isCertain(Header.Field field) {
        return field.index() < 0 || line.isNumeric(field.index());
    }

    private @Nullable BigDecimal choose(String column, String text, Numbers.Readings readings, boolean certain) {
        BigDecimal point = readings.point();
        BigDecimal comma = readings.comma();
        Choice mark = reading.decimalComma;
        if (point != null && (certain || readings.agree())) {
            return point;
        }
        if (point == null && comma == null) {
            expected(column, "a number such as 1234.5");
            return null;
        }
        if (point == null || comma == null) {
            if (mark.admits(point == null, text, line.number())) {
                return point == null ? comma : point;
            }
            expected(
                    column,
                    "a decimal %s, to agree with %s. Write all numbers one way; the setting is %s"
                            .formatted(
                                    point == null ? "point" : "comma",
                                    mark.reason(),
                                    reading.setting("decimal", point == null ? "," : ".")));
            return null;
        }
        Choice.Evidence evidence = mark.settled();
        if (evidence != null) {
            return evidence.second() ? comma : point;
        }
        if (reading.source.commaSeparated && text.indexOf(',') < 0) {
            return point; // the clean form
        }
        doubt(
                mark,
                column,
                "%s is %s with a decimal point and %s with a decimal comma, and no number in the file shows which it has. Say so with %s, or with \",\"."
                        .formatted(
                                quoted(text),
                                point.toPlainString(),
                                comma.toPlainString(),
                                reading.setting("decimal", ".")));
        return null;
    }

    /** The text of a column that no table knows. If it is a number in the file's notation, it comes in the clean form. */
    public String textOrNumber(String column) {
        Header.Field field = reading.header.fields().get(column);
        String text = text(field);
        if (field == null
                || text.isEmpty()
                || Character.isLetter(text.charAt(0))
                || reading.source.commaSeparated
                || isCertain(field)) {
            return text;
        }
        Numbers.Readings readings = Numbers.read(text);
        Choice.Evidence evidence = !readings.isNumber() || readings.agree() ? null : reading.decimalComma.settled();
        BigDecimal value = evidence != null && evidence.second() ? readings.comma() : null;
        return value == null ? text : value.toPlainString() + (readings.percent() ? "%" : "");
    }

    /** A number, or new shares for old as in {@code 3:2} and {@code 3-for-2}. */
    public double ratio(String column) {
        String text = text(column);
        Matcher parts = text.length() < 3 ? null : NEW_FOR_OLD.matcher(text);
        if (parts == null || !parts.matches()) {
            return number(column);
        }
        BigDecimal fresh = choose(column, parts.group(1), Numbers.read(parts.group(1)), false);
        BigDecimal old = fresh == null ? null : choose(column, parts.group(2), Numbers.read(parts.group(2)), false);
        if (old != null && old.signum() == 0) {
            expected(column, "new shares for old, such as 3:2");
        }
        return fresh == null || old == null || old.signum() == 0 ? Double.NaN : fresh.doubleValue() / old.doubleValue();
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
        if (Numbers.isNothing(text)) {
            return Optional.empty();
        }
        LocalDate date = reading.dates.get(text);
        if (date == null) {
            date = PlainCells.parseDate(text).orElseGet(() -> chooseDate(column, text));
            if (date != null && reading.dates.size() < MOST_DATES) {
                reading.dates.put(text, date);
            }
        }
        return Optional.ofNullable(date);
    }

    private @Nullable LocalDate chooseDate(String column, String text) {
        Dates.Readings readings = Dates.read(text, reading.source.from1904);
        LocalDate monthFirst = readings.monthFirst();
        LocalDate dayFirst = readings.dayFirst();
        Choice order = reading.dayFirst;
        if (Objects.equals(monthFirst, dayFirst)) {
            if (dayFirst == null) {
                expected(column, "a real date, written like 2025-05-30");
            }
            return dayFirst;
        }
        if (monthFirst == null || dayFirst == null) {
            if (order.admits(monthFirst == null, text, line.number())) {
                return monthFirst == null ? dayFirst : monthFirst;
            }
            expected(
                    column,
                    "a %s date, to agree with %s. Write all dates one way"
                            .formatted(monthFirst == null ? "month-first" : "day-first", order.reason()));
            return null;
        }
        Choice.Evidence evidence = order.settled();
        if (evidence != null) {
            return evidence.second() ? dayFirst : monthFirst;
        }
        doubt(
                order,
                column,
                "%s could be %s or %s, and no date in the file shows which. Say so with %s, or with \"month-first\"."
                        .formatted(
                                quoted(text),
                                Figures.longDate(dayFirst),
                                Figures.longDate(monthFirst),
                                reading.setting("dates", "day-first")));
        return null;
    }

    private void doubt(Choice choice, String column, String message) {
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
