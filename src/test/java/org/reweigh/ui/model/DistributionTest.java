package org.reweigh.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reweigh.core.rules.Comparison;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.rules.Verdict;

class DistributionTest {
    @ParameterizedTest
    @EnumSource(Comparison.class)
    void theThresholdIsAnEdgeWithPassesOnOneSideAndFailuresOnTheOther(Comparison comparison) {
        Distribution spread = Distribution.of(DoubleStream.of(0, 1e6, 199_999_999, 2e8, 200_000_001, 9e10)
                .mapToObj(value -> Verdict.of(new Gauge(value, comparison, 2e8, Unit.DOLLARS)))
                .toList());
        int edge = (int) Math.round((spread.threshold() - spread.start()) / spread.width());
        boolean passesAbove = comparison == Comparison.AT_LEAST || comparison == Comparison.ABOVE;
        // The value on the line lies above it for "at least" and "below", and under it for "above" and "at most".
        int under = comparison == Comparison.AT_LEAST || comparison == Comparison.BELOW ? 3 : 4;
        assertThat(spread.bins().stream()
                        .limit(edge)
                        .mapToInt(bin -> passesAbove ? bin.failing() : bin.passing())
                        .sum())
                .isEqualTo(under);
        assertThat(spread.bins().stream()
                        .skip(edge)
                        .mapToInt(bin -> passesAbove ? bin.passing() : bin.failing())
                        .sum())
                .isEqualTo(6 - under);
        assertThat(spread.label(spread.threshold())).isEqualTo("$200M");
    }
}
