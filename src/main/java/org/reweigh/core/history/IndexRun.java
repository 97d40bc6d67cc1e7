package org.reweigh.core.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Change;
import org.reweigh.core.basket.Maintenance;
import org.reweigh.core.market.Adjustment;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.review.Reviewer;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;

/** Works an index forward from its base date, one open and one close at a time. */
final class IndexRun {
    /** The basket is kept this often and after each review, so that any day's is a short replay away. */
    private static final int CHECKPOINT_DAYS = 64;

    private final Market market;
    private final IndexDefinition index;
    private final Reviewer reviewer;
    private final Maintenance maintenance;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private final List<IndexEvent> events = new ArrayList<>();
    private final List<AppliedReview> applied = new ArrayList<>();
    private final NavigableMap<Integer, Basket> checkpoints = new TreeMap<>();
    private final PriceWindow prices;
    private Basket basket;

    IndexRun(Market market, IndexDefinition index) {
        this.market = market;
        this.index = index;
        this.prices = new PriceWindow(market);
        this.reviewer = new Reviewer(market, index);
        this.maintenance = Maintenance.ofIndex(market, index);
        this.basket = reviewer.baseBasket(warnings::add);
    }

    History until(int lastDay, Progress progress) {
        IndexDefinition.Base base = index.base();
        int baseDay = market.calendar().onOrBefore(base.date());
        double value = checked(basket.value(baseDay), baseDay);
        levels.add(new Level(
                baseDay,
                base.priceReturn(),
                base.totalReturn(),
                base.totalReturn(),
                value / base.priceReturn(),
                value,
                basket.size(),
                0));
        checkpoints.put(baseDay, basket.copy());

        Deque<ReviewDates> due = index.methodology()
                .schedule()
                .effectiveAfter(baseDay, market.calendar())
                .takeWhile(review -> review.effectiveDay() <= lastDay)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<ReviewDates, List<Security>> incumbents = new HashMap<>();
        for (int day = baseDay + 1; day <= lastDay; day++) {
            ReviewDates next = due.peek();
            if (next != null && next.referenceDay() < day) {
                incumbents.computeIfAbsent(next, review -> basket.members());
            }
            List<Change> changes = new ArrayList<>();
            boolean effective = next != null && next.effectiveDay() == day;
            if (effective) {
                changes.addAll(apply(due.remove(), requireNonNull(incumbents.remove(next))));
            }
            changes.addAll(maintenance.open(basket, day));
            close(day, changes);
            if (effective || (day - baseDay) % CHECKPOINT_DAYS == 0) {
                checkpoints.put(day, basket.copy());
                progress.report("Calculating " + index.id(), (double) (day - baseDay) / (lastDay - baseDay));
            }
        }
        return new History(market, index, levels, events, applied, warnings, checkpoints);
    }

    /** Replaces the index with a review's basket. */
    private List<Change> apply(ReviewDates dates, List<Security> incumbents) {
        int close = dates.effectiveDay() - 1;
        Basket old = basket;
        basket = reviewer.basket(dates, incumbents, warnings::add);
        String title = dates.title();
        List<Change> changes = new ArrayList<>();
        for (Security security : market.securities()) {
            if (old.contains(security) || basket.contains(security)) {
                double before = old.indexShares(security);
                double after = basket.indexShares(security);
                double price = security.price(close);
                if (!Tolerance.equal(after, before)) {
                    changes.add(new Change(
                            dates.effectiveDay(), security, Change.Cause.REVIEW, title, before, after, price, price));
                }
            }
        }
        applied.add(new AppliedReview(
                dates, (int) changes.stream().filter(Change::adds).count(), (int)
                        changes.stream().filter(Change::removes).count()));
        return changes;
    }

    /** Divisor × the new basket's value at adjusted previous prices / the old basket's at the previous close. */
    private double adjustDivisor(List<Change> changes) {
        Level previous = levels.get(levels.size() - 1);
        double added = 0;
        double divisor = previous.divisor();
        for (Change change : changes) {
            added += change.valueAdded();
            double after = previous.divisor() * (1 + added / previous.marketValue());
            events.add(new IndexEvent(change, divisor, after));
            divisor = after;
        }
        return divisor;
    }

    private void close(int day, List<Change> changes) {
        double divisor = adjustDivisor(changes);
        Level previous = levels.get(levels.size() - 1);
        double value = checked(basket.value(prices.on(day)), day);
        double level = value / divisor;
        double points = dividends(day) / divisor;
        levels.add(new Level(
                day,
                level,
                previous.totalReturn() * (level + points) / previous.priceReturn(),
                previous.netTotalReturn() * (level + points * (1 - index.withholdingRate())) / previous.priceReturn(),
                divisor,
                value,
                basket.size(),
                Turnover.of(changes, previous.marketValue())));
    }

    private double dividends(int day) {
        double cash = 0;
        for (Security security : market.withEventsOn(day)) {
            Adjustment adjustment = security.adjustmentOn(day);
            if (adjustment != null) {
                cash += basket.indexShares(security) * adjustment.dividend() / adjustment.shareFactor();
            }
        }
        return cash;
    }

    private double checked(double value, int day) {
        if (value > 0 && Double.isFinite(value)) {
            return value;
        }
        throw new Refusal(
                "empty_index",
                Location.NOWHERE,
                value == 0
                        ? "%s has no constituent of any value on %s. Check that day's universe rows and actions, or end the history before it."
                                .formatted(index.id(), market.date(day))
                        : "%s's market value on %s is too large to calculate. Check that day's closes and share counts."
                                .formatted(index.id(), market.date(day)));
    }
}
