package org.reweigh.files.export.xlsx;

/**
 * A live cell. In its expression, {@code {price}} is that column's cell in the same row, {@code {Sheet:price}} is the
 * whole column, and {@code {Sheet#price}} is a form's named value.
 *
 * @param value what it comes to, for programs that don't calculate: a number or text
 */
public record FormulaCell(String expression, Object value) {}
