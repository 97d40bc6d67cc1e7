package org.reweigh.ui.session;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.scenario.Scenario;

/** The index, review, as-of date and scenario that the user has asked to see. Null values take their defaults. */
public record ReviewRequest(
        @Nullable String index,
        @Nullable String review,
        @Nullable LocalDate asOf,
        @Nullable Scenario scenario) {
    static final ReviewRequest DEFAULT = new ReviewRequest(null, null, null);

    /** A real review. */
    public ReviewRequest(@Nullable String index, @Nullable String review, @Nullable LocalDate asOf) {
        this(index, review, asOf, null);
    }

    /** Another review or close, under the same scenario. */
    public ReviewRequest at(String otherIndex, @Nullable String otherReview, @Nullable LocalDate otherAsOf) {
        return new ReviewRequest(otherIndex, otherReview, otherAsOf, scenario);
    }

    public ReviewRequest withScenario(@Nullable Scenario other) {
        return new ReviewRequest(index, review, asOf, other);
    }
}
