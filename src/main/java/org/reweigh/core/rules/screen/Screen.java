package org.reweigh.core.rules.screen;

import java.time.Month;
import java.util.List;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.CellText;

/**
 * One eligibility screen of a rule book.
 *
 * @param label a name of two or three words, for lists
 * @param title its requirement, as a heading
 * @param betweenReviews whether it also removes constituents between reviews
 * @param atEffectiveDate whether a review reads its columns as of the effective date
 * @param reviewMonths the months whose reconstitutions run it; empty for all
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

    /** A screen that runs at every reconstitution. */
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

    /** Which securities a screen applies to. */
    public enum Audience {
        ALL,
        INCUMBENTS,
        NEWCOMERS;

        public boolean includes(boolean incumbent) {
            return this == ALL || incumbent == (this == INCUMBENTS);
        }
    }

    /** The ids that a typed one means: in each rule book the same id, or else the same in another letter case. */
    public static List<String> idsMatching(String typed, List<List<Screen>> ofRuleBooks) {
        return ofRuleBooks.stream()
                .map(screens -> screens.stream().map(Screen::id).toList())
                .flatMap(ids -> ids.stream()
                        .filter(id -> ids.contains(typed) ? id.equals(typed) : CellText.isAmong(id, List.of(typed))))
                .distinct()
                .toList();
    }

    /** Whether a review runs this screen. The base date's selection has no month, and runs them all. */
    public boolean runsAt(ReviewDates review) {
        return review.kind() == ReviewDates.Kind.REBALANCE
                ? betweenReviews
                : reviewMonths.isEmpty()
                        || review.month().map(reviewMonths::contains).orElse(true);
    }

    public Screen withCondition(ScreenCondition other) {
        return new Screen(id, label, title, other, appliesTo, betweenReviews, atEffectiveDate, reviewMonths);
    }

    public Screen forNewcomers() {
        return new Screen(
                id, label, title, condition, Audience.NEWCOMERS, betweenReviews, atEffectiveDate, reviewMonths);
    }

    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return condition.test(contextFor(context));
    }

    /** The context with columns read on the day that this screen asks for. */
    public ScreeningContext contextFor(ScreeningContext context) {
        return atEffectiveDate ? context.withColumnsAt(context.effectiveDay()) : context;
    }
}
