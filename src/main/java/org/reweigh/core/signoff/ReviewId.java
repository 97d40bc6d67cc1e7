package org.reweigh.core.signoff;

import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * Identifies one review of one index.
 *
 * @param review its name; for an index without reviews, {@code next-open} and the as-of date
 */
public record ReviewId(String index, String review) {

    public static ReviewId of(Review review) {
        boolean daily = review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN;
        return new ReviewId(review.index().id(), review.scheduled().name() + (daily ? "-" + review.asOfDate() : ""));
    }

    public boolean is(ReviewId other) {
        return index.equalsIgnoreCase(other.index) && review.equals(other.review);
    }

    /** The name to ask a workbench for. */
    public String reviewName() {
        return review.replaceFirst("^(next-open)-.*", "$1");
    }

    @Override
    public String toString() {
        return index + " " + review;
    }
}
