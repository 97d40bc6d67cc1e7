package org.reweigh.core.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.core.weighting.CappingFixture.group;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.weighting.Cap;

class CombinedCapsPropertiesTest {
    private static final double NOISE = 1e-12;

    @Property(tries = 80, seed = "1")
    void everyLimitHoldsOrTheReviewFailsWithNumbers(@ForAll long seed) {
        Random random = new Random(seed);
        CappingFixture names = names(
                random,
                12 + random.nextInt(30),
                place -> "industry=I" + random.nextInt(7) + " country=C" + random.nextInt(4) + " issuer="
                        + random.nextInt(200));
        List<Cap> caps = caps(random);
        try {
            assertHold(caps, names);
        } catch (ProblemException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith("the caps can't be met.")
                    .containsPattern("\\d%");
        }
    }

    // Equal weights meet all of these caps, so none may be refused.
    @Property(tries = 80, seed = "2")
    void capsThatCanBeMetAreMet(@ForAll long seed) {
        Random random = new Random(seed);
        CappingFixture names = names(
                random,
                30,
                place -> "industry=I" + place % 5 + " country=C" + place % 3 + " issuer=" + Math.max(1, place));
        List<Cap> caps = new ArrayList<>(caps(random));
        caps.removeIf(Cap.TwoStage.class::isInstance);

        assertHold(caps, names);
    }

    static CappingFixture names(Random random, int count, IntFunction<String> cells) {
        List<Double> sizes = Stream.generate(() -> Math.exp(1.5 * random.nextGaussian()))
                .limit(count)
                .sorted(Comparator.reverseOrder())
                .toList();
        return CappingFixture.of(IntStream.range(0, count)
                .mapToObj(place -> sizes.get(place) + " " + cells.apply(place))
                .toList());
    }

    static List<Cap> caps(Random random) {
        List<Cap> caps = new ArrayList<>(List.of(
                new Cap.Single(0.04 + random.nextInt(12) / 100.0),
                group("issuer", 0.07 + random.nextInt(10) / 100.0),
                group("industry", 0.2 + random.nextInt(4) / 20.0),
                group("country", 0.35 + random.nextInt(4) / 20.0),
                new Cap.TwoStage(0.08, 0.04, 5, null),
                new Cap.Aggregate(0.1, 0.05, 0.4, true),
                new Cap.Aggregate(0.25, 0.05, 0.5, false)));
        Collections.shuffle(caps, random);
        return caps.subList(0, 1 + random.nextInt(4));
    }

    private static void assertHold(List<Cap> caps, CappingFixture names) {
        WeightingResult weighting = names.capped(caps.toArray(Cap[]::new));
        for (CappingPass pass : weighting.passes()) {
            assertThat(Math.abs(sum(pass.weights().stream()) - 1)).isLessThanOrEqualTo(NOISE);
        }
        List<Double> weights = weighting.targets();
        assertThat(Collections.min(weights)).isPositive();
        for (Cap cap : caps) {
            if (cap instanceof Cap.Single single) {
                assertAtMost(weights, single.limit());
            } else if (cap instanceof Cap.Group group) {
                assertAtMost(sums(names, weights, group.by().column()), group.limit());
            } else if (cap instanceof Cap.TwoStage two) {
                assertAtMost(weights, two.first());
                assertAtMost(weights.subList(5, weights.size()), two.second());
            } else if (cap instanceof Cap.Aggregate aggregate) {
                Collection<Double> holders = aggregate.perIssuer() ? sums(names, weights, "issuer") : weights;
                assertAtMost(holders, aggregate.limit());
                assertAtMost(
                        List.of(sum(holders.stream().filter(weight -> weight > aggregate.thoseAbove() + NOISE))),
                        aggregate.sumLimit());
            }
        }
    }

    private static void assertAtMost(Collection<Double> weights, double limit) {
        assertThat(Collections.max(weights)).isLessThanOrEqualTo(limit + NOISE);
    }

    private static Collection<Double> sums(CappingFixture names, List<Double> weights, String column) {
        Map<String, Double> sums = new HashMap<>();
        for (int i = 0; i < weights.size(); i++) {
            sums.merge(names.securities().get(i).text(column, 0), weights.get(i), Double::sum);
        }
        return sums.values();
    }

    private static double sum(Stream<Double> weights) {
        return weights.mapToDouble(Double::doubleValue).sum();
    }
}
