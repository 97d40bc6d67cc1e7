package org.reweigh.core.text;

import org.jspecify.annotations.Nullable;

/**
 * A file's date order and decimal mark, as far as the user has stated them.
 *
 * @param dayFirst null to detect it from the file
 * @param decimalComma null to detect it from the file
 */
public record CellNotation(
        @Nullable Boolean dayFirst, @Nullable Boolean decimalComma) {
    public static final CellNotation UNSTATED = new CellNotation(null, null);
}
