package org.reweigh.core.rules.screen;

import java.time.Month;
import java.util.List;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * One test of eligibility.
 *
 * @param label its name in a list, in two or three words
 * @param title what it asks, as a heading
 * @param betweenReviews whether it also removes constituents on any day
 * @param atEffectiveDate whether a review reads its columns as they will be on the effective date
 * @param reviewMonths the only reconstitutions that run it; empty for all
 */
public record Screen(
        String id,
        String label,
        String title,
        ScreenCondition condition,
        Audience appliesTo,
        boolean betweenReviews,
        boolean atEffectiveDate,
        List<Month> reviewMonths) {

    /** One for every review. */
    public Screen(
            String id,
            String label,
            String title,
            ScreenCondition condition,
            Audience appliesTo,
            boolean betweenReviews,
            boolean atEffectiveDate) {
        this(id, label, title, condition, appliesTo, betweenReviews, atEffectiveDate, List.of());
    }

    /** The first screen of every review. */
    public static final String DATA = "data";

    /** The last screen of every review. */
    public static final String DECISION = "decision";

    /** Who faces a screen. */
    public enum Audience {
        ALL,
        INCUMBENTS,
        NEWCOMERS;

        public boolean includes(boolean incumbent) {
            return this == ALL || incumbent == (this == INCUMBENTS);
        }
    }

    /** The first selection is of no month, and runs every screen. */
    public boolean runsAt(ReviewDates review) {
        return review.kind() == ReviewDates.Kind.REBALANCE
                ? betweenReviews
                : reviewMonths.isEmpty()
                        || review.month().map(reviewMonths::contains).orElse(true);
    }

    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return condition.test(contextFor(context));
    }

    /** A setting with the columns read on this screen's day. */
    public ScreeningContext contextFor(ScreeningContext context) {
        return atEffectiveDate ? context.withColumnsAt(context.effectiveDay()) : context;
    }
}
