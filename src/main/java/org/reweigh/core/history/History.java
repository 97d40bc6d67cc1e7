package org.reweigh.core.history;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Upkeep;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Reviewer;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;

/** An index from its base date to a last close. It never changes, and any number of threads may read it. */
public final class History {
    private final Market market;
    private final IndexDefinition index;
    private final List<Level> levels;
    private final EventsIn events;
    private final List<AppliedReview> reviews;
    private final List<Problem> warnings;
    private final NavigableMap<Integer, Checkpoint> checkpoints;

    History(
            Market market,
            IndexDefinition index,
            List<Level> levels,
            EventsIn events,
            List<AppliedReview> reviews,
            List<Problem> warnings,
            NavigableMap<Integer, Checkpoint> checkpoints) {
        this.market = market;
        this.index = index;
        this.levels = List.copyOf(levels);
        this.events = events;
        this.reviews = List.copyOf(reviews);
        this.warnings = List.copyOf(warnings);
        this.checkpoints = checkpoints;
    }

    /** Runs an index up to a close, which must not be before its base date. */
    public static History run(Market market, IndexDefinition index, int lastDay, Progress progress) {
        Requirements.check(index, market, lastDay);
        return IndexRun.fromBase(market, index).until(lastDay, progress);
    }

    /**
     * Gives to the bit what {@link #run} would, and calculates only from shortly before the first difference.
     *
     * @param changed a market with this one's calendar, and its securities in the same order
     * @param firstChangedDay the first on which the market's data differs; differences of the definition are found here
     */
    public History rerun(
            Market changed, IndexDefinition changedIndex, int firstChangedDay, int lastDay, Progress progress) {
        int first = Math.min(firstChangedDay, Divergence.firstDay(index, changedIndex, market.calendar()));
        Map.Entry<Integer, Checkpoint> safe =
                checkpoints.floorEntry(Math.min(lastDay, Math.max(0, first) - IndexRun.LOOK_AHEAD - 1));
        if (safe == null) {
            return run(changed, changedIndex, lastDay, progress);
        }
        Requirements.check(changedIndex, changed, lastDay);
        Checkpoint start = safe.getValue();
        History shared = new History(
                changed,
                changedIndex,
                levels.subList(0, start.day() - baseDay() + 1),
                new EventsIn(events.subList(0, firstEventFrom(start.day() + 1)), List.of(), changed),
                reviews.subList(0, start.reviews()),
                warnings.subList(0, start.warnings()),
                checkpoints.headMap(start.day(), true));
        return IndexRun.after(shared, shared.warnings, shared.checkpoints).until(lastDay, progress);
    }

    public Market market() {
        return market;
    }

    public IndexDefinition index() {
        return index;
    }

    /** The index with only the rule books that have governed this history. */
    public IndexDefinition indexAsRun() {
        return index.during(market.date(baseDay()), market.date(lastDay()));
    }

    /** One for each close. */
    public List<Level> levels() {
        return levels;
    }

    public int baseDay() {
        return levels.get(0).day();
    }

    public int lastDay() {
        return baseDay() + levels.size() - 1;
    }

    public Level level(int day) {
        return levels.get(day - baseDay());
    }

    /** In the order in which they happened. */
    public List<IndexEvent> events() {
        return events;
    }

    /** Those before one day's open. */
    public List<IndexEvent> eventsOn(int day) {
        return events().subList(firstEventFrom(day), firstEventFrom(day + 1));
    }

    private int firstEventFrom(int day) {
        int low = 0;
        int high = events.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (events.get(middle).change().day() < day) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public List<AppliedReview> reviews() {
        return reviews;
    }

    /** What every calculation of this index has to assume of the data. */
    public List<Problem> assumptions() {
        return Requirements.check(index, market, lastDay());
    }

    /** The assumptions, and what its reviews warned of. */
    public List<Problem> warnings() {
        return Stream.concat(assumptions().stream(), warnings.stream()).toList();
    }

    /** The constituents at a close, in order of id. */
    public List<Holding> holdings(int day) {
        return basketAt(day).holdings(day);
    }

    /**
     * A review of this index and its pro-forma.
     *
     * @param asOf a close of this history, before the review takes effect
     */
    public ProForma proForma(ReviewDates dates, int asOf) {
        Requirements.check(index, market, dates.effectiveDay());
        Reviewer reviewer = new Reviewer(market, index, dates.effectiveDay());
        Basket running = basketAt(asOf);
        Review review = dates.kind() == ReviewDates.Kind.NEXT_OPEN
                ? reviewer.nextOpen(asOf, running)
                : reviewer.review(dates, asOf, incumbents(dates.seenFrom(asOf)));
        return ProForma.of(review, running.holdings(asOf));
    }

    /** The constituents at a review's reference close, or those of the base date if that is later. */
    List<Security> incumbents(ReviewDates dates) {
        return basketAt(Math.max(baseDay(), dates.referenceDay())).members();
    }

    Basket basketAt(int day) {
        Objects.checkIndex(day - baseDay(), levels.size());
        Checkpoint checkpoint = requireNonNull(checkpoints.floorEntry(day)).getValue();
        return new Upkeep(market, index).replay(checkpoint.basket().copyFor(market), checkpoint.day() + 1, day);
    }
}
