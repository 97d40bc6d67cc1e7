package org.reweigh.ui.model.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;

class HistogramDataTest {
    @ParameterizedTest
    @EnumSource(ThresholdOperator.class)
    void theThresholdIsAnEdgeWithPassesOnOneSideAndFailuresOnTheOther(ThresholdOperator comparison) {
        HistogramData spread = HistogramData.of(DoubleStream.of(0, 1e6, 199_999_999, 2e8, 200_000_001, 9e10)
                .mapToObj(value ->
                        ScreenVerdict.of(new ValueAgainstThreshold(value, comparison, 2e8, MeasureUnit.DOLLARS)))
                .toList());
        int edge = (int) Math.round((spread.threshold() - spread.start()) / spread.width());
        boolean passesAbove = comparison == ThresholdOperator.AT_LEAST || comparison == ThresholdOperator.ABOVE;
        // The value on the line lies above it for "at least" and "below", and under it for "above" and "at most".
        int under = comparison == ThresholdOperator.AT_LEAST || comparison == ThresholdOperator.BELOW ? 3 : 4;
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
