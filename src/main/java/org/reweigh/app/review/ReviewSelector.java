package org.reweigh.app.review;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.rules.schedule.ReviewDates;

/** Finds the review that a name or an as-of date refers to. */
public final class ReviewSelector {
    private final IndexDefinition index;
    private final Market market;
    private final ReviewCalendar reviews;

    public ReviewSelector(IndexDefinition index, Market market) {
        this.index = index;
        this.market = market;
        this.reviews = new ReviewCalendar(index, market.calendar());
    }

    /** The reviews from the base date to the next one after the last price. */
    public List<ReviewDates> all() {
        int base = market.calendar().onOrBefore(index.base().date());
        int last = Math.max(base, market.lastDay());
        return reviews.between(
                base, reviews.next(last).map(ReviewDates::effectiveDay).orElse(last));
    }

    /** The review of a name; without one, the first to take effect after a close, or else the next open. */
    public ReviewDates of(@Nullable String name, int asOf) {
        ReviewDates nextOpen = ReviewDates.nextOpen(asOf);
        Optional<ReviewDates> next = reviews.next(asOf);
        if (name == null) {
            return next.orElse(nextOpen);
        }
        if (name.equalsIgnoreCase(nextOpen.name())
                && !index.ruleBookOn(market.date(asOf + 1)).schedule().hasReviews()) {
            return next.filter(review -> review.effectiveDay() == asOf + 1).orElse(nextOpen);
        }
        if (reviews.isEmpty()) {
            throw new InvalidRequestException(
                    index.id()
                            + " has no scheduled reviews. Leave out --review to see its next open, and use --as-of for an earlier day's.");
        }
        ReviewDates dates = reviews.named(name)
                .orElseThrow(() -> new InvalidRequestException("%s has no review %s. Its reviews are %s%s."
                        .formatted(
                                index.id(),
                                name,
                                reviews.describe(),
                                next.map(review -> ", and are named like " + review.name())
                                        .orElse(""))));
        if (!market.date(dates.effectiveDay()).isAfter(index.base().date())) {
            throw new InvalidRequestException(
                    "The review %s took effect on %s, and %s starts only at the close of %s. Choose a later review, or an earlier base date."
                            .formatted(
                                    name,
                                    market.date(dates.effectiveDay()),
                                    index.id(),
                                    index.base().date()));
        }
        return dates;
    }
}
