package org.reweigh.core.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.basket.MaintenanceByEdition;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ReviewRunner;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;

/** Calculates an index's history day by day, from its base date or from a checkpoint. */
final class HistoryCalculator {
    /** A checkpoint is saved this often and after each review, so any day's basket takes only a short replay. */
    private static final int CHECKPOINT_DAYS = 64;

    /** How many days ahead a close can depend on: a deletion price replaces the close before its ex-date. */
    static final int LOOK_AHEAD = 1;

    private static final double COLLAPSE = 1e-3;

    private final Market market;
    private final IndexDefinition index;
    private final MaintenanceByEdition maintenance;
    private final ReviewApplier reviews;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<IndexLevel> levels = new ArrayList<>();
    private final List<IndexEvent> events = new ArrayList<>();
    private final List<AppliedReview> applied = new ArrayList<>();
    private final NavigableMap<Integer, HistoryCheckpoint> checkpoints = new TreeMap<>();
    private List<IndexEvent> earlierEvents = List.of();
    private Basket basket;

    /** Gives the incumbents for a review whose reference close is on or before the start of this run. */
    private final Function<ReviewDates, Incumbents> earlierIncumbents;

    private HistoryCalculator(
            Market market, IndexDefinition index, Basket basket, Function<ReviewDates, Incumbents> earlierIncumbents) {
        this.market = market;
        this.index = index;
        this.maintenance = new MaintenanceByEdition(market, index);
        this.reviews = new ReviewApplier(market, index);
        this.basket = basket;
        this.earlierIncumbents = earlierIncumbents;
    }

    static HistoryCalculator fromBase(Market market, IndexDefinition index) {
        IndexDefinition.Base base = index.base();
        int day = market.calendar().onOrBefore(base.date());
        List<Problem> warnings = new ArrayList<>();
        Basket basket = new ReviewRunner(market, index, day).baseBasket(warnings::add);
        Incumbents members = basket.incumbents();
        HistoryCalculator run = new HistoryCalculator(market, index, basket, review -> members);
        double value = run.checked(basket.value(day), day);
        run.levels.add(new IndexLevel(
                day,
                base.priceReturn(),
                base.totalReturn(),
                base.totalReturn(),
                value / base.priceReturn(),
                value,
                basket.size(),
                0));
        run.warnings.addAll(warnings);
        run.saveCheckpoint(day);
        return run;
    }

    /** Resumes from the last close of a history. */
    static HistoryCalculator after(
            IndexHistory past, List<Problem> warnings, Map<Integer, HistoryCheckpoint> checkpoints) {
        HistoryCalculator run =
                new HistoryCalculator(past.market(), past.index(), past.basketAt(past.lastDay()), past::incumbents);
        run.levels.addAll(past.levels());
        run.earlierEvents = past.events();
        run.applied.addAll(past.reviews());
        run.warnings.addAll(warnings);
        run.checkpoints.putAll(checkpoints);
        return run;
    }

    IndexHistory runUntil(int lastDay, ProgressListener progress) {
        int baseDay = levels.get(0).day();
        int start = baseDay + levels.size() - 1;
        List<ReviewDates> due = new ReviewCalendar(index, market.calendar()).between(start, lastDay);
        // Reviews may overlap, so each remembers its own incumbents.
        Set<Integer> referenceDays = due.stream().map(ReviewDates::referenceDay).collect(Collectors.toSet());
        Map<Integer, Incumbents> members = new HashMap<>();
        DaysBetweenReviews period = new DaysBetweenReviews(market, basket, start + 1);
        int next = 0;
        for (int day = start + 1; day <= lastDay; day++) {
            List<BasketChange> changes = new ArrayList<>();
            boolean effective = next < due.size() && due.get(next).effectiveDay() == day;
            if (effective) {
                close(period);
                ReviewDates review = due.get(next++);
                Incumbents incumbents = members.get(review.referenceDay());
                take(
                        reviews.apply(
                                review,
                                basket,
                                incumbents == null ? earlierIncumbents.apply(review) : incumbents,
                                warnings::add),
                        changes);
                period = new DaysBetweenReviews(market, basket, day);
            }
            changes.addAll(maintenance.applyOpen(basket, day));
            Optional<ReviewApplier.Applied> approvedOpen =
                    effective ? Optional.empty() : reviews.applyNextOpen(day, basket);
            approvedOpen.ifPresent(open -> take(open, changes));
            period.add(new DaysBetweenReviews.Open(
                    day, changes, basket.size(), basket.dividends(market.withEventsOn(day), day)));
            if (referenceDays.contains(day)) {
                members.put(day, basket.incumbents());
            }
            // Most scenarios change the last close, so a checkpoint is saved just before it.
            if (effective
                    || approvedOpen.isPresent()
                    || (day - baseDay) % CHECKPOINT_DAYS == 0
                    || day == lastDay - LOOK_AHEAD - 1) {
                saveCheckpoint(day);
                progress.report("Calculating " + index.id(), (double) (day - start) / (lastDay - start));
            }
        }
        close(period);
        return new IndexHistory(
                market,
                index,
                levels,
                new ResumedEventList(earlierEvents, events, market),
                applied,
                warnings,
                checkpoints);
    }

    /** Replaces the index with a review's basket. */
    private void take(ReviewApplier.Applied review, List<BasketChange> changes) {
        basket = review.basket();
        changes.addAll(review.changes());
        applied.add(review.review());
    }

    private void saveCheckpoint(int day) {
        checkpoints.put(day, new HistoryCheckpoint(day, basket.copy(), applied.size(), warnings.size()));
    }

    /** Divisor × the new basket's value at adjusted previous prices / the old basket's at the previous close. */
    private double adjustDivisor(int day, List<BasketChange> changes, DaysBetweenReviews period) {
        IndexLevel previous = levels.get(levels.size() - 1);
        double added = 0;
        double divisor = previous.divisor();
        for (BasketChange change : changes) {
            added += change.valueAdded();
            double after = previous.divisor() * (1 + added / previous.marketValue());
            events.add(new IndexEvent(change, divisor, after));
            divisor = after;
        }
        if (divisor < previous.divisor() * COLLAPSE) {
            // Nearly all the value is gone, as when an edition switches to price weighting. The running sum has lost
            // its precision, so the basket is valued directly.
            double value =
                    period.basketAt(day, maintenance).holdings(security -> security.adjustedPreviousPrice(day)).stream()
                            .mapToDouble(holding -> holding.indexShares() * holding.price())
                            .sum();
            divisor = previous.divisor() * (value / previous.marketValue());
            IndexEvent last = events.remove(events.size() - 1);
            events.add(new IndexEvent(last.change(), last.divisorBefore(), divisor));
        }
        return divisor;
    }

    private void close(DaysBetweenReviews period) {
        double[] values = period.values();
        for (int i = 0; i < values.length; i++) {
            close(period.opens().get(i), values[i], period);
        }
    }

    private void close(DaysBetweenReviews.Open open, double value, DaysBetweenReviews period) {
        int day = open.day();
        double divisor = adjustDivisor(day, open.changes(), period);
        IndexLevel previous = levels.get(levels.size() - 1);
        double level = checked(value, day) / divisor;
        double points = open.dividends() / divisor;

        levels.add(new IndexLevel(
                day,
                level,
                previous.totalReturn() * (level + points) / previous.priceReturn(),
                previous.netTotalReturn() * (level + points * (1 - index.withholdingRate())) / previous.priceReturn(),
                divisor,
                value,
                open.constituents(),
                TurnoverCalculator.of(open.changes(), previous.marketValue())));
    }

    private double checked(double value, int day) {
        if (value > 0 && Double.isFinite(value)) {
            return value;
        }
        throw new ProblemException(
                "empty_index",
                FileLocation.NOWHERE,
                value == 0
                        ? "%s has no constituent of any value on %s. Check that day's universe rows and actions, or end the history before it."
                                .formatted(index.id(), market.date(day))
                        : "%s's market value on %s is too large to calculate. Check that day's closes and share counts."
                                .formatted(index.id(), market.date(day)));
    }
}
