package org.reweigh.core.history;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.rules.schedule.ReviewDates;

/** Finds the first day on which two definitions of an index can give different results, so a rerun can start there. */
final class DefinitionChangeFinder {
    private DefinitionChangeFinder() {}

    /** The first open that may differ in the same market: 0 if any may, and {@code Integer.MAX_VALUE} if none. */
    static int firstChangedDay(IndexDefinition one, IndexDefinition other, TradingCalendar calendar) {
        if (!one.id().equals(other.id())
                || !one.ruleBook().equals(other.ruleBook())
                || !one.base().equals(other.base())
                || one.withholdingRate() != other.withholdingRate()
                || !one.waived().equals(other.waived())
                || !one.constituents().equals(other.constituents())) {
            return 0;
        }
        Stream<Integer> editions =
                unshared(one.editions(), other.editions()).map(edition -> calendar.onOrAfter(edition.from()));
        Stream<Integer> special = unshared(one.specialReviews(), other.specialReviews())
                .map(review -> review.dates(calendar).effectiveDay());
        boolean replaces =
                other.ruleBooks().stream().anyMatch(rules -> rules.maintenance().replaces());
        ReviewCalendar reviews = new ReviewCalendar(other, calendar);
        Stream<Integer> decided = unshared(one.decisions(), other.decisions())
                .flatMap(decision -> reviews.named(decision.review()).stream())
                // An exclusion keeps a name from being a replacement as soon as its review has begun.
                .map(review -> replaces ? review.referenceDay() + 1 : review.effectiveDay());
        Stream<Integer> byHand = unshared(
                        one.committee().changes(), other.committee().changes())
                .map(change -> calendar.onOrAfter(change.date()));
        Stream<Integer> approved = unshared(
                        one.committee().approved(), other.committee().approved())
                .flatMap(basket -> basket.dates(other, calendar).stream())
                .map(ReviewDates::effectiveDay);
        return Stream.of(editions, special, decided, byHand, approved)
                .flatMap(Function.identity())
                .min(Integer::compare)
                .orElse(Integer.MAX_VALUE);
    }

    private static <T> Stream<T> unshared(List<T> one, List<T> other) {
        return one.equals(other)
                ? Stream.empty()
                : Stream.concat(
                        one.stream().filter(item -> !other.contains(item)),
                        other.stream().filter(item -> !one.contains(item)));
    }
}
