package org.reweigh.core.odds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.NumberFormats;

/** Adds up the outcomes of paths, in their order. */
final class OddsTally {
    /** A security's weights are kept from the first so many paths that select it, which bounds the memory. */
    private static final int MOST_WEIGHTS = 10_000;

    private final Review today;
    private final Set<Security> members;
    private final Set<Security> inToday;
    private final @Nullable Count[] counts;
    private final List<Count> counted = new ArrayList<>();
    private final Values additions = new Values();
    private final Values deletions = new Values();
    private final Values turnover = new Values();
    private int capped;
    private String firstRefusal = "";

    private static final class Values {
        double[] all = new double[1];
        int size;

        void add(double value) {
            if (size == all.length) {
                all = Arrays.copyOf(all, 2 * size);
            }
            all[size++] = value;
        }

        Odds.Range range() {
            return Odds.Range.of(all, size);
        }
    }

    private static final class Count {
        final int id;
        final boolean member;
        final Values weights = new Values();
        final Map<String, int[]> obstacles = new TreeMap<>();
        int selected;

        // Most securities meet the same obstacle on every path.
        @Nullable
        String lastObstacle;

        int[] lastTimes = {0};

        Count(int id, boolean member) {
            this.id = id;
            this.member = member;
        }

        void keptOutBy(String obstacle) {
            if (!obstacle.equals(lastObstacle)) {
                lastObstacle = obstacle;
                lastTimes = obstacles.computeIfAbsent(obstacle, first -> new int[1]);
            }
            lastTimes[0]++;
        }

        String commonestObstacle() {
            return obstacles.entrySet().stream()
                    .max(Comparator.comparingInt(each -> each.getValue()[0]))
                    .map(Map.Entry::getKey)
                    .orElse(Odds.DROPPED_OUT);
        }
    }

    /** Only {@code open} are on the paths. The rest of today's universe stays out, as it does today. */
    OddsTally(Review today, Set<Security> members, List<Security> open) {
        this.today = today;
        this.members = members;
        inToday = today.holdings().stream().map(Holding::security).collect(Collectors.toSet());
        counts = new Count[today.market().securities().size()];
        for (Security security : open) {
            Count count = new Count(security.id(), members.contains(security));
            counts[security.id()] = count;
            counted.add(count);
        }
    }

    void add(PathOutcome path) {
        int stay = 0;
        for (int i = 0; i < path.selected().length; i++) {
            Count count = requireNonNull(counts[path.selected()[i]]);
            count.selected++;
            stay += count.member ? 1 : 0;
            if (i < path.weights().length && count.weights.size < MOST_WEIGHTS) {
                count.weights.add(path.weights()[i]);
            }
        }
        for (Count count : counted) {
            String obstacle = path.obstacles()[count.id];
            if (obstacle != null) {
                count.keptOutBy(obstacle);
            }
        }
        additions.add(path.selected().length - stay);
        deletions.add(members.size() - stay);
        capped += path.capped() ? 1 : 0;
        if (path.refusal().isEmpty()) {
            turnover.add(path.turnover());
        } else if (firstRefusal.isEmpty()) {
            firstRefusal = path.refusal();
        }
    }

    int paths() {
        return additions.size;
    }

    Odds result(long seed, int pastDays, List<Problem> warnings) {
        List<Odds.Row> rows = today.market().securities().stream()
                .filter(security ->
                        counts[security.id()] != null || today.screening().considered(security))
                .sorted(Security.bySymbol(today.asOf()))
                .map(this::row)
                .toList();
        List<Problem> all = new ArrayList<>(warnings);
        if (!firstRefusal.isEmpty()) {
            all.add(Problem.warning(
                    OddsSimulation.CHECK,
                    FileLocation.NOWHERE,
                    "On %s of the %s paths the rules give no weights. Those count for who is selected, and not for weights, turnover or caps. On the first: %s"
                            .formatted(
                                    NumberFormats.count(paths() - turnover.size),
                                    NumberFormats.count(paths()),
                                    firstRefusal)));
        }
        return new Odds(
                today,
                paths(),
                seed,
                pastDays,
                rows,
                additions.range(),
                deletions.range(),
                turnover.range(),
                (double) capped / turnover.size,
                List.copyOf(all));
    }

    private Odds.Row row(Security security) {
        Count count = counts[security.id()];
        if (count == null) {
            return new Odds.Row(
                    security,
                    false,
                    false,
                    0,
                    0,
                    today.screening()
                            .firstFailure(security)
                            .orElseThrow()
                            .screen()
                            .id(),
                    new Values().range());
        }
        double chance = (double) count.selected / paths();
        return new Odds.Row(
                security,
                count.member,
                inToday.contains(security),
                chance,
                Math.sqrt(chance * (1 - chance) / paths()),
                count.selected == paths() ? "" : count.commonestObstacle(),
                count.weights.range());
    }
}
