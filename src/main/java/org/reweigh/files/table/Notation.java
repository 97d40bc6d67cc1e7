package org.reweigh.files.table;

import org.jspecify.annotations.Nullable;

/**
 * How a file writes dates and numbers, as far as the user has said.
 *
 * @param dayFirst null if the file itself must show it
 * @param decimalComma null if the file itself must show it
 */
public record Notation(@Nullable Boolean dayFirst, @Nullable Boolean decimalComma) {
    public static final Notation UNSTATED = new Notation(null, null);
}
