package org.reweigh.core.odds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewPlan;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;

/**
 * The odds that an index's past reviews would have had, against what happened.
 *
 * @param rows the latest review first
 * @param leftOut how many more there would be with an earlier base date and earlier prices
 * @param refusals for each day on which the rules give no review, why
 */
public record TrackRecord(List<Row> rows, int paths, int leftOut, List<String> refusals) {
    public static final int MOST_REVIEWS = 8;
    public static final List<Integer> DAYS_AHEAD = List.of(20, 10, 5);

    private static final double[] BAND_EDGES = {0, Odds.DOUBT, 0.35, 0.65, 1 - Odds.DOUBT, 1};

    /**
     * One security's chance of changing, beside what the review of that day said, and whether it did change.
     */
    public record Call(String symbol, double chance, boolean changedThatDay, boolean changed) {}

    /**
     * One review, seen from some days before its reference date.
     *
     * @param calls for the members, for those that had any chance, and for those that got in
     */
    public record Row(ReviewDates review, int daysAhead, LocalDate asOf, List<Call> calls) {
        /** The changes that were likelier than not, and happened. */
        public int hits() {
            return count(true, true);
        }

        public int missed() {
            return count(false, true);
        }

        public int falseCalls() {
            return count(true, false);
        }

        /** The symbols of the missed changes and the false calls. */
        public String wrong() {
            return calls.stream()
                    .filter(call -> (call.chance() > 0.5) != call.changed())
                    .map(Call::symbol)
                    .sorted()
                    .collect(Collectors.joining(" "));
        }

        private int count(boolean called, boolean changed) {
            return (int) calls.stream()
                    .filter(call -> (call.chance() > 0.5) == called && call.changed() == changed)
                    .count();
        }

        /** The mean squared difference between a chance and what happened, as 0 or 1. */
        public double brier() {
            return meanSquare(Call::chance);
        }

        /** The same for the forecast that the day's outcome stands. */
        public double brierIfItStands() {
            return meanSquare(call -> call.changedThatDay() ? 1 : 0);
        }

        private double meanSquare(ToDoubleFunction<Call> forecast) {
            return calls.stream()
                    .mapToDouble(call -> forecast.applyAsDouble(call) - (call.changed() ? 1 : 0))
                    .map(error -> error * error)
                    .average()
                    .orElse(0);
        }
    }

    /** The calls whose chance of a change was in a range: how many, their mean chance, and the share that came true. */
    public record Band(double from, double to, int calls, double chance, double cameTrue) {}

    /** Runs the last reviews that could change the members, and whose reference dates the history has reached. */
    public static TrackRecord of(
            IndexHistory history, int paths, long seed, boolean onEveryCore, ProgressListener progress) {
        Market market = history.market();
        IndexDefinition index = history.index();
        ReviewCalendar calendar = new ReviewCalendar(index, market.calendar());
        List<ReviewDates> reviews = Stream.concat(
                        calendar.between(history.baseDay(), history.lastDay()).stream(),
                        calendar.next(history.lastDay()).stream())
                .filter(dates -> dates.referenceDay() <= history.lastDay()
                        && new ReviewPlan(index, index.ruleBookOn(market.date(dates.effectiveDay())), dates)
                                .considersNewcomers())
                .sorted(Comparator.comparingInt(dates -> -dates.effectiveDay()))
                .limit(MOST_REVIEWS)
                .toList();
        int all = reviews.size() * DAYS_AHEAD.size();
        List<Row> rows = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (int place = 0; place < all; place++) {
            ReviewDates dates = reviews.get(place / DAYS_AHEAD.size());
            int asOf = dates.referenceDay() - DAYS_AHEAD.get(place % DAYS_AHEAD.size());
            int done = place;
            try {
                OddsSimulation.asOf(history, dates, asOf, seed).ifPresent(simulation -> {
                    simulation.runUntil(
                            paths,
                            onEveryCore,
                            (task, fraction) -> progress.report("Running past reviews", (done + fraction) / all));
                    rows.add(row(simulation.result(), history));
                });
            } catch (ProblemException refusal) {
                refusals.add("As of " + market.date(asOf) + ": "
                        + refusal.problems().get(0).message());
            }
        }
        return new TrackRecord(List.copyOf(rows), paths, all - rows.size() - refusals.size(), List.copyOf(refusals));
    }

    private static Row row(Odds odds, IndexHistory history) {
        Review then = odds.today();
        ReviewDates dates = then.scheduled();

        Set<Security> after = (dates.effectiveDay() <= history.lastDay()
                        ? history.holdings(dates.effectiveDay())
                        : history.proForma(dates, history.lastDay()).review().holdings())
                .stream().map(Holding::security).collect(Collectors.toCollection(HashSet::new));
        List<Call> calls = new ArrayList<>();
        for (Odds.Row row : odds.rows()) {
            boolean in = after.remove(row.security());

            if (row.member() || row.probability() > 0 || in || row.inToday()) {
                calls.add(new Call(
                        then.symbol(row.security()),
                        row.changeChance(),
                        row.inToday() != row.member(),
                        in != row.member()));
            }
        }
        // Those that are left weren't even listed on that day.
        after.forEach(security -> calls.add(new Call(security.symbol(dates.effectiveDay()), 0, false, true)));
        return new Row(dates, odds.daysToCome(), then.asOfDate(), List.copyOf(calls));
    }

    /** The bands of chance that have calls, the lowest first. Each includes its lower end, and the last has 1 too. */
    public List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        for (int i = 1; i < BAND_EDGES.length; i++) {
            double from = BAND_EDGES[i - 1];
            double to = BAND_EDGES[i];
            List<Call> calls = rows.stream()
                    .flatMap(row -> row.calls().stream())
                    .filter(call -> call.chance() >= from && (call.chance() < to || to == 1))
                    .toList();
            if (!calls.isEmpty()) {
                bands.add(new Band(
                        from,
                        to,
                        calls.size(),
                        calls.stream().mapToDouble(Call::chance).sum() / calls.size(),
                        (double) calls.stream().filter(Call::changed).count() / calls.size()));
            }
        }
        return bands;
    }

    /** The mean of a figure over the rows; NaN if there are none. */
    public double mean(ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }
}
