package org.reweigh.core.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.reweigh.core.rules.weighting.Cap;

class CappingPropertiesTest {
    private static final Cap CAP = new Cap.TwoStage(0.08, 0.04, 5, null);
    private static final double NOISE = 1e-12;

    // With 25 names the caps can always be met: the five largest hold 20% at least, and 20 x 4% is the rest.
    @Property(tries = 300, seed = "1")
    void everyPassSumsToOneAndTheLastRespectsTheCaps(
            @ForAll @Size(min = 25, max = 60) List<@IntRange(min = 1, max = 200) Integer> sizes) {
        List<CappingPass> passes = passes(sizes);

        for (CappingPass pass : passes) {
            assertThat(pass.weights().stream().mapToDouble(Double::doubleValue).sum())
                    .isCloseTo(1, within(NOISE));
        }
        List<Double> last = passes.get(passes.size() - 1).weights();
        assertThat(last.subList(0, 5)).allMatch(weight -> weight > 0 && weight <= 0.08 + NOISE);
        assertThat(last.subList(5, last.size())).allMatch(weight -> weight > 0 && weight <= 0.04 + NOISE);
    }

    @Property(tries = 300, seed = "2")
    void aStageNeverReordersThoseWhoTakePartAndTheSecondLeavesTheLargestAlone(
            @ForAll @Size(min = 25, max = 60) List<@IntRange(min = 1, max = 200) Integer> sizes) {
        List<CappingPass> passes = passes(sizes);
        List<Double> first = after(1, passes);
        List<Double> second = after(2, passes);

        assertFalling(first);
        assertFalling(second.subList(5, second.size()));
        assertThat(second.subList(0, 5)).isEqualTo(first.subList(0, 5));
    }

    private static void assertFalling(List<Double> weights) {
        for (int i = 1; i < weights.size(); i++) {
            assertThat(weights.get(i)).isLessThanOrEqualTo(weights.get(i - 1) + NOISE);
        }
    }

    private static List<Double> after(int stage, List<CappingPass> passes) {
        return passes.stream()
                .filter(pass -> pass.stage() <= stage)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .weights();
    }

    /** The fourth power makes a few names dominate, as in a market. */
    private static List<CappingPass> passes(List<Integer> sizes) {
        return CappingFixture.of(sizes.stream()
                        .sorted(Comparator.reverseOrder())
                        .map(size -> String.valueOf(Math.pow(size, 4)))
                        .toList())
                .capped(CAP)
                .passes();
    }
}
