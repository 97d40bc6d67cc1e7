package org.reweigh.files.export.xlsx;

/** One sheet of a {@link Book}. */
public abstract sealed class Sheet permits TableSheet, FormSheet {
    abstract String name();

    /** The address behind a {@link Formula}'s reference: its mark, which may be empty, and its key. */
    abstract String address(String mark, String key, int row);

    abstract void draw(Pad pad);
}
