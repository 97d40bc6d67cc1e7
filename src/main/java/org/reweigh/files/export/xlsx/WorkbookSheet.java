package org.reweigh.files.export.xlsx;

/** One sheet of a {@link WorkbookWriter}. */
public abstract sealed class WorkbookSheet permits TableSheet, FormSheet {
    abstract String name();

    /** The address behind a {@link FormulaCell}'s reference: its mark, which may be empty, and its key. */
    abstract String address(String mark, String key, int row);

    abstract void draw(SheetWriter writer);
}
