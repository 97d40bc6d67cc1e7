package org.reweigh.core.text;

import java.util.List;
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

    /** The words for {@code dayFirst} being true and false, in settings and options. */
    public static final List<String> DATES = List.of("day-first", "month-first");

    /** The words for {@code decimalComma} being true and false. */
    public static final List<String> DECIMALS = List.of(",", ".");
}
