package org.reweigh.files.export.xlsx;

/** One sheet of a {@link WorkbookWriter}. */
public abstract sealed class WorkbookSheet permits TableSheet, FormSheet {
    abstract String name();

    /** The cell address for a reference in a {@link FormulaCell}. {@code mark} is {@code :}, {@code #} or empty. */
    abstract String address(String mark, String key, int row);

    abstract void draw(SheetWriter writer);
}
