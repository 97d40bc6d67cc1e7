package org.reweigh.files.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file's numbers, and settles its decimal mark from them. */
final class NumberCells {
    private static final Pattern NEW_FOR_OLD =
            Pattern.compile("(?i)(\\d[\\d.,]{0,20})[ -]?(?::|for)[ -]?(\\d[\\d.,]{0,20})");

    final Choice decimalComma;
    private final Reading reading;

    NumberCells(Reading reading) {
        this.reading = reading;
        decimalComma = new Choice(
                reading.file.notation().decimalComma(),
                () -> reading.survey(Column.Kind::isNumber, NumberCells::shows));
    }

    /** Whether a cell can only have a decimal comma, or only a point; empty if it doesn't tell. */
    private static Optional<Boolean> shows(String text) {
        if (text.isEmpty() || (PlainCells.isDigits(text) && (text.indexOf('.') < 0 || Numbers.couldBeGrouped(text)))) {
            return Optional.empty(); // a whole file of these would be slow to put through the patterns
        }
        Numbers.Readings number = Numbers.read(text);
        return Choice.onlyOne(number.point(), number.comma());
    }

    /** NaN if the cell is faulty. */
    double number(Row row, String column, Header.Field field, String text) {
        boolean certain = row.isCertain(field);
        double plain = field.scale() == 0 ? PlainCells.parseNumber(text) : Double.NaN;
        if (Double.isFinite(plain) && (text.indexOf('.') < 0 || certain || hasDecimalPoint(row, text))) {
            return plain;
        }
        Numbers.Readings readings = Numbers.read(text);
        if (readings.percent() && field.kind() != Column.Kind.FRACTION) {
            row.expected(column, "a number that isn't a percentage");
            return Double.NaN;
        }
        BigDecimal chosen = choose(row, column, text, readings, certain);
        double value = chosen == null
                ? Double.NaN
                : chosen.scaleByPowerOfTen(readings.percent() ? -2 : field.scale())
                        .doubleValue();
        if (Double.isInfinite(value)) {
            row.expected(column, "a smaller number");
            return Double.NaN;
        }
        return value;
    }

    /** A number, or new shares for old as in {@code 3:2} and {@code 3-for-2}. */
    double ratio(Row row, String column) {
        String text = row.text(column);
        Matcher parts = text.length() < 3 ? null : NEW_FOR_OLD.matcher(text);
        if (parts == null || !parts.matches()) {
            return row.number(column);
        }
        BigDecimal fresh = choose(row, column, parts.group(1), Numbers.read(parts.group(1)), false);
        BigDecimal old =
                fresh == null ? null : choose(row, column, parts.group(2), Numbers.read(parts.group(2)), false);
        if (old != null && old.signum() == 0) {
            row.expected(column, "new shares for old, such as 3:2");
        }
        return fresh == null || old == null || old.signum() == 0 ? Double.NaN : fresh.doubleValue() / old.doubleValue();
    }

    /** A text that is a number with the file's decimal comma, in the clean form; any other as it is. */
    String cleaned(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0)) || reading.source.commaSeparated) {
            return text;
        }
        Numbers.Readings readings = Numbers.read(text);
        Choice.Evidence evidence = !readings.isNumber() || readings.agree() ? null : decimalComma.settled();
        BigDecimal value = evidence != null && evidence.second() ? readings.comma() : null;
        return value == null ? text : value.toPlainString() + (readings.percent() ? "%" : "");
    }

    /** Whether the point in a plain number is a decimal one. With this, a clean file's cells need no pattern. */
    private boolean hasDecimalPoint(Row row, String plain) {
        if (!Numbers.couldBeGrouped(plain)) {
            return decimalComma.admits(false, plain, row.lineNumber());
        }
        Choice.Evidence evidence = decimalComma.settled();
        return evidence == null ? reading.source.commaSeparated : !evidence.second();
    }

    private @Nullable BigDecimal choose(
            Row row, String column, String text, Numbers.Readings readings, boolean certain) {
        BigDecimal point = readings.point();
        BigDecimal comma = readings.comma();
        if (point != null && (certain || readings.agree())) {
            return point;
        }
        if (point == null && comma == null) {
            row.expected(column, "a number such as 1234.5");
            return null;
        }
        if (point == null || comma == null) {
            if (decimalComma.admits(point == null, text, row.lineNumber())) {
                return point == null ? comma : point;
            }
            row.expected(
                    column,
                    "a decimal %s, to agree with %s. Write all numbers one way; the setting is %s"
                            .formatted(
                                    point == null ? "point" : "comma",
                                    decimalComma.reason(),
                                    reading.setting("decimal", point == null ? "," : ".")));
            return null;
        }
        Choice.Evidence evidence = decimalComma.settled();
        if (evidence != null) {
            return evidence.second() ? comma : point;
        }
        if (reading.source.commaSeparated && text.indexOf(',') < 0) {
            return point; // the clean form
        }
        row.doubt(
                decimalComma,
                column,
                "%s is %s with a decimal point and %s with a decimal comma, and no number in the file shows which it has. Say so with %s, or with \",\"."
                        .formatted(
                                Row.quoted(text),
                                point.toPlainString(),
                                comma.toPlainString(),
                                reading.setting("decimal", ".")));
        return null;
    }
}
