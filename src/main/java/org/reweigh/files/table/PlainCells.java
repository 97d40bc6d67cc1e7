package org.reweigh.files.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes cells as text that a spreadsheet or a program reads back unchanged. */
public final class PlainCells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private PlainCells() {}

    public static String of(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number(number);
        }
        if (cell instanceof String text) {
            // The apostrophe keeps a spreadsheet from running the text as a formula.
            return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        }
        return cell == null ? "" : cell.toString();
    }

    /** The fewest digits that read back as the same number, with no exponent. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        // The JDK's own digits differ between its versions.
        String text = NumberOutput.toString(value, true);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
}
