package org.reweigh.files.table.cells;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;

/**
 * Formats and parses cells in the clean form: ISO dates, plain numbers, and text that a spreadsheet won't run as a
 * formula.
 */
public final class CleanFormCodec {

    private CleanFormCodec() {}

    public static String format(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return formatNumber(number);
        }
        if (cell instanceof String text) {
            return CellText.withFormulaGuard(text);
        }
        return cell == null ? "" : cell.toString();
    }

    /** The fewest digits that read back as the same number, with no exponent. */
    public static String formatNumber(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        // A decimal of up to 15 digits that reads back as the number is the only such one, so it is the shortest.
        long cents = (long) (value * 100 + 0.5);
        if (value > 0 && value < 1e13 && cents / 100.0 == value) {
            int rest = (int) (cents % 100);
            StringBuilder text =
                    new StringBuilder().append(cents / 100).append('.').append(rest / 10);
            return (rest % 10 == 0 ? text : text.append(rest % 10)).toString();
        }
        // The JDK's own digits differ between its versions.
        String text = NumberOutput.toString(value, true);
        int mark = text.indexOf('E');
        if (mark < 0) {
            return text;
        }

        int point = text.indexOf('.');
        int moved = point + 1 + Integer.parseInt(text, mark + 1, text.length(), 10);
        if (moved <= point || moved >= mark) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        byte[] digits = text.getBytes(StandardCharsets.ISO_8859_1);
        System.arraycopy(digits, point + 1, digits, point, moved - point - 1);
        digits[moved - 1] = '.';
        return new String(digits, 0, mark, StandardCharsets.ISO_8859_1);
    }

    /** Parses a plain number, or returns NaN. Java's own parser would also accept {@code 12d} and {@code 0x1p3}. */
    public static double parseNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.-+eE".indexOf(text.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Whether it is digits, with at most one point. */
    public static boolean isDigits(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    /** Reads a real ISO date, several times as fast as {@link LocalDate#parse} does. */
    public static Optional<LocalDate> parseDate(String text) {
        boolean plain = text.length() == 10;
        int digits = 0;
        for (int i = 0; plain && i < text.length(); i++) {
            char c = text.charAt(i);
            plain = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
            digits = c == '-' ? digits : 10 * digits + c - '0';
        }
        try {
            return plain
                    ? Optional.of(LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
