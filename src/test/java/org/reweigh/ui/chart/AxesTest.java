package org.reweigh.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.chart.LineChartData;

class AxesTest {
    @Test
    void ticksAreRoundAndFarEnoughApart() {
        // 30 pixels of 200 are 15% of the range of 90, which is 13.5: the next round step is 20.
        assertThat(new AxisScale(5, 95, 200, 0).ticks(30, 0)).containsExactly(20.0, 40.0, 60.0, 80.0);
    }

    @Test
    void aCountIsNeverSplit() {
        assertThat(new AxisScale(0, 2, 300, 0).ticks(20, 1)).containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void aYearIsLabelledAtTheFirstTradingDayOfEachQuarter() {
        int first = TestWorkspace.day("2024-12-02");
        Map<Integer, String> labels = DateAxisTicks.of(
                new LineChartData.Span(0, 245), place -> TestWorkspace.CALENDAR.date(first + place), 4);
        assertThat(labels.values()).containsExactly("Jan 2025", "Apr 2025", "Jul 2025", "Oct 2025");
        assertThat(labels).containsKey(TestWorkspace.day("2025-01-02") - first);
    }
}
