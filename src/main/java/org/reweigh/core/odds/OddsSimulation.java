package org.reweigh.core.odds;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewChoice;
import org.reweigh.core.review.ReviewRunner;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.task.ProgressListener;

/** Runs a review at the end of one path of prices after another. The result doesn't depend on the number of threads. Use it from one. */
public final class OddsSimulation {
    public static final String CHECK = "odds";
    public static final int USUAL_PATHS = 2_000;
    public static final int MOST_PATHS = 1_000_000;
    public static final long USUAL_SEED = 1;

    private static final int PATHS_AT_ONCE = 100;

    private final Review today;
    private final Basket running;
    private final long seed;
    private final Random random;
    private final OddsTally tally;
    private final Map<String, Screen> screens = new ConcurrentHashMap<>();
    private final @Nullable Paths paths;

    /** What the paths share, while days are to come. */
    private record Paths(PricePaths prices, List<Security> open, Incumbents incumbents) {}

    /**
     * Throws a {@link ProblemException} if days are to come, and there are too few days of prices to draw them from.
     *
     * @param history one that reaches the review's as-of close
     */
    public OddsSimulation(IndexHistory history, Review today, long seed) {
        this.today = today;
        this.seed = seed;
        random = new Random(seed);
        running = history.basketAt(today.asOf());
        Set<Security> members = Set.copyOf(running.members());
        List<Security> open = open(today, members);
        tally = new OddsTally(today, members, open);
        if (today.indicative()) {
            PricePaths prices = PricePaths.of(today, open);
            paths = new Paths(prices, open, running.copyFor(prices.standing()).incumbents());
        } else {
            paths = null;
            tally.add(PathOutcome.of(today, running.holdings(today.asOf())));
        }
    }

    /** Whether an index has started by a close, and has enough prices before it. */
    public static boolean canStartAt(IndexHistory history, int asOf) {
        return asOf >= history.baseDay() && PricePaths.hasEnoughPast(history.market(), asOf);
    }

    /** The simulation of a review from an earlier close, if it {@link #canStartAt can start} there. */
    public static Optional<OddsSimulation> asOf(IndexHistory history, ReviewDates dates, int asOf, long seed) {
        return canStartAt(history, asOf)
                ? Optional.of(new OddsSimulation(
                        history, history.proForma(dates, asOf).review(), seed))
                : Optional.empty();
    }

    /** Runs the paths on every core. With no days to come there is one, whatever is asked for. */
    public static Odds run(IndexHistory history, Review today, int paths, long seed, ProgressListener progress) {
        OddsSimulation simulation = new OddsSimulation(history, today, seed);
        simulation.runUntil(paths, true, progress);
        return simulation.result();
    }

    /**
     * The securities whose outcome a price can change, or that can change another's. That leaves out those who fail one of the first screens,
     * as far as those read only a security's own columns, unless the index, the committee or another share class has to do with them.
     */
    private static List<Security> open(Review today, Set<Security> members) {
        Set<Security> barred = today.screening().steps().stream()
                .takeWhile(step -> step.waived()
                        || step.screen().id().equals(Screen.DATA)
                        || step.screen().condition().readsOnlyOwnColumns())
                .flatMap(step -> step.failed().stream())
                .collect(Collectors.toSet());
        Set<Security> named = new HashSet<>(members);
        named.addAll(today.decisions().keySet());
        today.holdings().forEach(holding -> named.add(holding.security()));
        Function<Security, Stream<String>> issuers = security -> Stream.of(
                security.issuerKey(today.asOf()),
                security.issuerKey(today.scheduled().effectiveDay()));
        Set<String> openIssuers = today.screening().universe().stream()
                .filter(security -> !barred.contains(security) || named.contains(security))
                .flatMap(issuers)
                .collect(Collectors.toSet());
        return today.market().securities().stream()
                .filter(security -> named.contains(security)
                        || (today.screening().considered(security)
                                && issuers.apply(security).anyMatch(openIssuers::contains)))
                .toList();
    }

    /** Runs more paths, until there are {@code count} in all. */
    public void runUntil(int count, boolean onEveryCore, ProgressListener progress) {
        while (paths != null && tally.paths() < count) {
            progress.report("Running the review on each path", (double) tally.paths() / count);
            List<int[]> drawn = paths.prices().draw(Math.min(PATHS_AT_ONCE, count - tally.paths()), random);
            (onEveryCore ? drawn.parallelStream() : drawn.stream())
                    .map(days -> outcome(paths, paths.prices().market(days)))
                    .toList()
                    .forEach(tally::add);
        }
    }

    private PathOutcome outcome(Paths shared, Market market) {
        ReviewDates dates = today.scheduled();
        List<Security> open = shared.open().stream()
                .map(security -> market.securities().get(security.id()))
                .toList();
        ReviewRunner runner = new ReviewRunner(market, today.index(), dates.effectiveDay());
        ReviewChoice choice = runner.choose(
                dates,
                dates.referenceDay(),
                shared.incumbents(),
                open,
                screen -> screens.computeIfAbsent(
                        screen.id(),
                        id -> SameOnEveryPathCondition.remembering(
                                screen, market.securities().size())));
        try {
            return PathOutcome.of(runner.review(choice), running.copyFor(market).holdings(dates.referenceDay()));
        } catch (ProblemException refusal) {
            return PathOutcome.withoutWeights(choice, refusal);
        }
    }

    /** The odds by the paths so far, of which there must be one. */
    public Odds result() {
        return paths == null
                ? tally.result(seed, 0, List.of())
                : tally.result(seed, paths.prices().pastDays(), paths.prices().warnings());
    }

    /** Where the paths take a security's deciding measure, or else its size. Empty if it doesn't move. Any thread may ask. */
    public Optional<MeasureFan> fan(Security security, Optional<DecidingMeasure> deciding, ProgressListener progress) {
        return paths == null
                ? Optional.empty()
                : MeasureFan.of(today, paths.prices(), seed, security, deciding, progress);
    }
}
