package org.reweigh.core.history;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.basket.MaintenanceByEdition;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewRunner;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;

/** An index's daily levels, events and reviews from its base date to a last close. Immutable and thread-safe. */
public final class IndexHistory {
    private final Market market;
    private final IndexDefinition index;
    private final List<IndexLevel> levels;
    private final ResumedEventList events;
    private final List<AppliedReview> reviews;
    private final List<Problem> warnings;
    private final NavigableMap<Integer, HistoryCheckpoint> checkpoints;
    private final Map<ReviewDates, Optional<Review>> pastSelections = new ConcurrentHashMap<>();
    private @Nullable List<Problem> notices;

    IndexHistory(
            Market market,
            IndexDefinition index,
            List<IndexLevel> levels,
            ResumedEventList events,
            List<AppliedReview> reviews,
            List<Problem> warnings,
            NavigableMap<Integer, HistoryCheckpoint> checkpoints) {
        this.market = market;
        this.index = index;
        this.levels = List.copyOf(levels);
        this.events = events;
        this.reviews = List.copyOf(reviews);
        this.warnings = List.copyOf(warnings);
        this.checkpoints = checkpoints;
    }

    /** Runs an index up to a close, which must not be before its base date. */
    public static IndexHistory run(Market market, IndexDefinition index, int lastDay, ProgressListener progress) {
        IndexRequirements.check(index, market, lastDay);
        return HistoryCalculator.fromBase(market, index).runUntil(lastDay, progress);
    }

    /**
     * Gives exactly the same result as {@link #run}, but resumes from a checkpoint before the first difference.
     *
     * @param changed a market with the same calendar, and the same securities in the same order
     * @param firstChangedDay the first day on which the market's data differs; changes of the definition are detected
     *     here
     */
    public IndexHistory rerun(
            Market changed, IndexDefinition changedIndex, int firstChangedDay, int lastDay, ProgressListener progress) {
        int first = Math.min(
                firstChangedDay, DefinitionChangeFinder.firstChangedDay(index, changedIndex, market.calendar()));
        Map.Entry<Integer, HistoryCheckpoint> safe =
                checkpoints.floorEntry(Math.min(lastDay, Math.max(0, first) - HistoryCalculator.LOOK_AHEAD - 1));
        if (safe == null) {
            return run(changed, changedIndex, lastDay, progress);
        }
        IndexRequirements.check(changedIndex, changed, lastDay);
        HistoryCheckpoint start = safe.getValue();
        IndexHistory shared = new IndexHistory(
                changed,
                changedIndex,
                levels.subList(0, start.day() - baseDay() + 1),
                new ResumedEventList(events.subList(0, firstEventFrom(start.day() + 1)), List.of(), changed),
                reviews.subList(0, start.reviews()),
                warnings.subList(0, start.warnings()),
                checkpoints.headMap(start.day(), true));
        return HistoryCalculator.after(shared, shared.warnings, shared.checkpoints)
                .runUntil(lastDay, progress);
    }

    public Market market() {
        return market;
    }

    public IndexDefinition index() {
        return index;
    }

    /** The index with only the rule books that have governed this history. */
    public IndexDefinition indexAsRun() {
        return index.withEditionsDuring(market.date(baseDay()), market.date(lastDay()));
    }

    /** One for each close. */
    public List<IndexLevel> levels() {
        return levels;
    }

    public int baseDay() {
        return levels.get(0).day();
    }

    public int lastDay() {
        return baseDay() + levels.size() - 1;
    }

    public IndexLevel level(int day) {
        return levels.get(day - baseDay());
    }

    /** In the order in which they happened. */
    public List<IndexEvent> events() {
        return events;
    }

    /** The events before one day's open. */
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

    /** Warnings about what the calculation assumes, such as a missing column that counts as empty. */
    public List<Problem> assumptions() {
        return IndexRequirements.check(index, market, lastDay());
    }

    /** The assumptions, where it differs from what the committee approved, and what its reviews warned of. */
    public List<Problem> warnings() {
        return Stream.of(assumptions(), committeeWarnings(lastDay()), warnings)
                .flatMap(List::stream)
                .toList();
    }

    /** Where the history up to a close differs from what the committee approved, and its changes that come to nothing. */
    public List<Problem> committeeWarnings(int day) {
        return CommitteeWarnings.upTo(day, this);
    }

    /** What its rule books leave for the user to time by hand, in order of date. The first call finds them. */
    public synchronized List<Problem> notices() {
        if (notices == null) {
            notices = IndexNotices.of(this);
        }
        return notices;
    }

    /** The effective day of the last review by a close, or else the base day. */
    public int lastReviewDay(int close) {
        return reviews().stream()
                .mapToInt(applied -> applied.dates().effectiveDay())
                .filter(day -> day <= close)
                .max()
                .orElse(baseDay());
    }

    /** Gives the basket at each close in turn, which must not be kept. */
    void forEachClose(ObjIntConsumer<Basket> action) {
        MaintenanceByEdition maintenance = new MaintenanceByEdition(market, index);
        Basket basket = basketAt(baseDay());
        for (int day = baseDay(); day <= lastDay(); day++) {
            basket = checkpoints.containsKey(day) ? basketAt(day) : maintenance.replay(basket, day, day);
            action.accept(basket, day);
        }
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
        IndexRequirements.check(index, market, dates.effectiveDay());
        ReviewRunner runner = new ReviewRunner(market, index, dates.effectiveDay());
        Basket running = basketAt(asOf);
        Review review = dates.kind() == ReviewDates.Kind.NEXT_OPEN
                ? runner.nextOpen(asOf, running)
                : runner.review(dates, asOf, incumbents(dates.limitedTo(asOf)));
        return ProForma.of(review, running.holdings(asOf));
    }

    /**
     * The last time before a review that constituents were chosen: a reconstitution, the base date's selection, or for a
     * next-open preview the open before. It is run again on today's data, and cached. Empty if there is none, or it fails now.
     */
    public Optional<Review> selectionBefore(Review review) {
        int asOf = review.asOf();
        Optional<ReviewDates> last = review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN
                ? Optional.of(ReviewDates.nextOpen(asOf - 1)).filter(open -> asOf > baseDay())
                : reviews.stream()
                        .map(AppliedReview::dates)
                        .filter(dates ->
                                dates.kind() == ReviewDates.Kind.RECONSTITUTION && dates.effectiveDay() <= asOf)
                        .reduce((earlier, later) -> later)
                        .or(() -> Optional.of(ReviewDates.base(baseDay()))
                                .filter(base -> index.constituents().isEmpty()));
        return last.flatMap(dates -> pastSelections.computeIfAbsent(dates, this::runAgain));
    }

    private Optional<Review> runAgain(ReviewDates dates) {
        try {
            return Optional.of(
                    dates.effectiveDay() == baseDay()
                            ? new ReviewRunner(market, index, baseDay()).review(dates, baseDay(), Incumbents.NONE)
                            : proForma(dates, dates.effectiveDay() - 1).review());
        } catch (ProblemException noResult) {
            return Optional.empty();
        }
    }

    /** The constituents at a review's reference close, or those of the base date if that is later. */
    Incumbents incumbents(ReviewDates dates) {
        return basketAt(Math.max(baseDay(), dates.referenceDay())).incumbents();
    }

    public Basket basketAt(int day) {
        Objects.checkIndex(day - baseDay(), levels.size());
        HistoryCheckpoint checkpoint =
                requireNonNull(checkpoints.floorEntry(day)).getValue();
        return new MaintenanceByEdition(market, index)
                .replay(checkpoint.basket().copyFor(market), checkpoint.day() + 1, day);
    }
}
