package org.reweigh.files.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.cells.NumberParser;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;

/** Reads the number cells of one file, and decides from them whether it uses a decimal point or a comma. */
public final class NumberCellReader {
    private static final Pattern NEW_FOR_OLD =
            Pattern.compile("(?i)(\\d[\\d.,]{0,20})[ -]?(?::|for)[ -]?(\\d[\\d.,]{0,20})");

    /** The columns of large numbers, which web pages shorten to {@code 1.25M}. */
    private static final Set<String> ABBREVIATED =
            Set.of("volume", "shares", "shares_outstanding", "market_cap", "market_value", "cash", "long_term_debt");

    public final NotationChoice decimalComma;
    private final FileReadState state;

    NumberCellReader(FileReadState state) {
        this.state = state;
        decimalComma = new NotationChoice(
                state.file.notation().decimalComma(),
                () -> state.survey(KnownColumn.Kind::isNumber, NumberCellReader::shows));
    }

    /** Whether a cell can only have a decimal comma, or only a point; empty if it doesn't tell. */
    private static Optional<Boolean> shows(String text) {
        if (text.isEmpty()
                || (CleanFormCodec.isDigits(text) && (text.indexOf('.') < 0 || NumberParser.couldBeGrouped(text)))) {
            return Optional.empty(); // skips the regular expressions, which would be slow on a whole file of these
        }
        NumberParser.Readings number = NumberParser.parse(text);
        return NotationChoice.onlyReading(number.point(), number.comma());
    }

    /** The number, or NaN after reporting an error. */
    double number(TableRow row, String column, TableHeader.Field field, String text) {
        boolean certain = row.isCertain(field);
        String bare = text.length() > 1 && text.charAt(0) == '$' ? text.substring(1) : text;
        double plain = field.scale() == 0 ? CleanFormCodec.parseNumber(bare) : Double.NaN;
        if (Double.isFinite(plain) && (text.indexOf('.') < 0 || certain || hasDecimalPoint(row, bare))) {
            return plain;
        }
        int suffix = field.scale() == 0 && ABBREVIATED.contains(column)
                ? "KMBT".indexOf(Character.toUpperCase(text.charAt(text.length() - 1))) + 1
                : 0;
        NumberParser.Readings readings = NumberParser.parse(suffix > 0 ? text.substring(0, text.length() - 1) : text);
        if (readings.percent() && field.kind() != KnownColumn.Kind.FRACTION) {
            row.reportExpected(column, "a number that isn't a percentage");
            return Double.NaN;
        }
        BigDecimal chosen = choose(row, column, text, readings, certain);
        double value = chosen == null
                ? Double.NaN
                : chosen.scaleByPowerOfTen(readings.percent() ? -2 : field.scale() + 3 * suffix)
                        .doubleValue();
        if (Double.isInfinite(value)) {
            row.reportExpected(column, "a smaller number");
            return Double.NaN;
        }
        return value;
    }

    /** A number, or new shares for old as in {@code 3:2} and {@code 3-for-2}. */
    double ratio(TableRow row, String column) {
        String text = row.text(column);
        Matcher parts = text.length() < 3 ? null : NEW_FOR_OLD.matcher(text);
        if (parts == null || !parts.matches()) {
            return row.number(column);
        }
        BigDecimal fresh = choose(row, column, parts.group(1), NumberParser.parse(parts.group(1)), false);
        BigDecimal old =
                fresh == null ? null : choose(row, column, parts.group(2), NumberParser.parse(parts.group(2)), false);
        if (old != null && old.signum() == 0) {
            row.reportExpected(column, "new shares for old, such as 3:2");
        }
        return fresh == null || old == null || old.signum() == 0 ? Double.NaN : fresh.doubleValue() / old.doubleValue();
    }

    /** Converts a number written with the file's decimal comma to the clean form. Other text is returned unchanged. */
    String cleaned(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0)) || state.source.commaSeparated) {
            return text;
        }
        NumberParser.Readings readings = NumberParser.parse(text);
        NotationChoice.Evidence evidence = !readings.isNumber() || readings.agree() ? null : decimalComma.settled();
        BigDecimal value = evidence != null && evidence.second() ? readings.comma() : null;
        return value == null ? text : value.toPlainString() + (readings.percent() ? "%" : "");
    }

    /** Whether the point in a plain number is a decimal point. This spares a clean file the regular expressions. */
    private boolean hasDecimalPoint(TableRow row, String plain) {
        if (!NumberParser.couldBeGrouped(plain)) {
            return decimalComma.agreesWith(false, plain, row.lineNumber());
        }
        NotationChoice.Evidence evidence = decimalComma.settled();
        return evidence == null ? state.source.commaSeparated : !evidence.second();
    }

    private @Nullable BigDecimal choose(
            TableRow row, String column, String text, NumberParser.Readings readings, boolean certain) {
        BigDecimal point = readings.point();
        BigDecimal comma = readings.comma();
        if (point != null && (certain || readings.agree())) {
            return point;
        }
        if (point == null && comma == null) {
            row.reportExpected(column, "a number such as 1234.5");
            return null;
        }
        if (point == null || comma == null) {
            if (decimalComma.agreesWith(point == null, text, row.lineNumber())) {
                return point == null ? comma : point;
            }
            row.reportExpected(
                    column,
                    "a decimal %s, to agree with %s. Write all numbers one way; the setting is %s"
                            .formatted(
                                    point == null ? "point" : "comma",
                                    decimalComma.reason(),
                                    state.setting("decimal", point == null ? "," : ".")));
            return null;
        }
        NotationChoice.Evidence evidence = decimalComma.settled();
        if (evidence != null) {
            return evidence.second() ? comma : point;
        }
        if (state.source.commaSeparated && text.indexOf(',') < 0) {
            return point; // the clean form
        }
        row.doubt(
                decimalComma,
                column,
                "%s is %s with a decimal point and %s with a decimal comma, and no number in the file shows which it has. Say so with %s, or with \",\"."
                        .formatted(
                                CellText.quoted(text),
                                point.toPlainString(),
                                comma.toPlainString(),
                                state.setting("decimal", ".")));
        return null;
    }
}
