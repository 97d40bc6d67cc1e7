package org.reweigh.core.rules;

import org.jspecify.annotations.Nullable;

/** How a reconstitution chooses among the eligible. */
public sealed interface SelectionRule {
    /** Everyone who passes. */
    record All() implements SelectionRule {}

    /**
     * The first so many by a measure.
     *
     * @param incumbentsStay whether eligible incumbents keep their places, so that only vacancies are filled
     */
    record Ranked(
            int count,
            Measure by,
            boolean highestFirst,
            boolean incumbentsStay,
            @Nullable GroupLimit groupLimit) implements SelectionRule {}

    /** No value of a column may be held by more than this share of the selected names. */
    record GroupLimit(String column, double share) {}
}
