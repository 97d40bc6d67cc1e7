package org.reweigh.app.data;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/** Converts between what a user types or copies and the clean form of a workspace's cells. */
public final class CellValues {
    private CellValues() {}

    /** A number with all its digits, or text that a spreadsheet won't run as a formula. */
    public static String format(@Nullable Object value) {
        return CleanFormCodec.format(value);
    }

    /** A universe column's value in the clean form; empty if the text isn't valid for the column. */
    public static Optional<String> parse(String column, String typed) {
        return UniverseInputParser.parse(column, typed);
    }

    /** Describes a universe column's valid values. */
    public static String expectation(String column) {
        return UniverseInputParser.expectation(column);
    }
}
