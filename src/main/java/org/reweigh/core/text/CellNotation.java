package org.reweigh.core.text;

import org.jspecify.annotations.Nullable;

/**
 * How a file writes dates and numbers, as far as the user has said.
 *
 * @param dayFirst null if the file itself must show it
 * @param decimalComma null if the file itself must show it
 */
public record CellNotation(
        @Nullable Boolean dayFirst, @Nullable Boolean decimalComma) {
    public static final CellNotation UNSTATED = new CellNotation(null, null);
}
