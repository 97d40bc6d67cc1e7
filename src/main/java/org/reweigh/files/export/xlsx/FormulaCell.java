package org.reweigh.files.export.xlsx;

/**
 * A cell with a formula. In its expression, {@code {price}} is that column's cell in the same row,
 * {@code {Sheet:price}} is the whole column, and {@code {Sheet#price}} is a named cell.
 *
 * @param value its calculated number or text, stored for programs that don't recalculate
 */
public record FormulaCell(String expression, Object value) {
    /** Text as a formula writes it. It must be Reweigh's own, with no braces, and shorter than 255 characters. */
    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
