package org.reweigh.ui.session;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.analysis.Scenario;

/** What the user has asked to see. Whatever is null takes its default. */
public record Choice(
        @Nullable String index,
        @Nullable String review,
        @Nullable LocalDate asOf,
        @Nullable Scenario scenario) {
    static final Choice DEFAULT = new Choice(null, null, null);

    /** A real review. */
    public Choice(@Nullable String index, @Nullable String review, @Nullable LocalDate asOf) {
        this(index, review, asOf, null);
    }

    /** Another review or close, under the same scenario. */
    public Choice at(String otherIndex, @Nullable String otherReview, @Nullable LocalDate otherAsOf) {
        return new Choice(otherIndex, otherReview, otherAsOf, scenario);
    }

    public Choice under(@Nullable Scenario other) {
        return new Choice(index, review, asOf, other);
    }
}
