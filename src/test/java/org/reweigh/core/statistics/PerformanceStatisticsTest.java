package org.reweigh.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.testing.TestWorkspace;

class PerformanceStatisticsTest {
    @TempDir
    Path folder;

    @Test
    void aYearRunsFromTheLastCloseOfTheYearBefore() {
        IndexHistory history = TestWorkspace.in(folder)
                .index("comp-2012", "2024-12-30")
                .days("2024-12-30", "2025-01-03")
                .stock("AAA", 100, 10)
                .price("2024-12-31", "AAA", 125)
                .price("2025-01-02", "AAA", 100)
                .price("2025-01-03", "AAA", 125)
                .action("2025-01-03", "AAA", "dividend", "amount=5")
                .history();
        List<PerformanceStatistics.Year> years = PerformanceStatistics.byYear(history);

        assertThat(years).extracting(PerformanceStatistics.Year::label).containsExactly("2024 (part)", "2025 (part)");
        assertThat(years.get(0).priceReturn()).isCloseTo(0.25, EXACT);
        assertThat(years.get(0).volatility()).isNaN();
        assertThat(years.get(1).priceReturn()).isZero();
        assertThat(years.get(1).totalReturn()).isCloseTo(0.04, EXACT); // 130 / 125
        assertThat(years.get(1).drawdown()).isCloseTo(-0.2, EXACT); // 100 / 125
        // Two returns of -r and r have a sample deviation of r x sqrt(2).
        assertThat(years.get(1).volatility()).isCloseTo(Math.log(1.25) * Math.sqrt(2 * 252), EXACT);
    }

    @Test
    void aWholeYearSumsTheTurnoverOfItsOwnOpens() {
        IndexHistory history = TestWorkspace.in(folder)
                .index("comp-2012", "2023-12-29")
                .days("2023-12-29", "2025-01-02")
                .stock("AAA", 10, 30)
                .stock("BBB", 10, 10)
                .from("2024-03-01", "BBB", "exchange=NYSE")
                .from("2024-12-31", "BBB", "exchange=NASDAQ")
                .history();
        List<PerformanceStatistics.Year> years = PerformanceStatistics.byYear(history);

        assertThat(years).extracting(PerformanceStatistics.Year::label).containsExactly("2024", "2025 (part)");
        assertThat(years.get(0).turnover()).isCloseTo(0.5, EXACT); // a quarter out, and in again
        assertThat(years.get(1).turnover()).isZero();
    }

    @Test
    void aConstituentsPointsAreItsGainSinceTheAdjustedPreviousPrice() {
        IndexHistory history = TestWorkspace.in(folder)
                .stock("AAA", 60, 100)
                .stock("BBB", 20, 200)
                .action("2025-05-06", "AAA", "split", "ratio=2")
                .price("2025-05-06", "AAA", 33)
                .price("2025-05-06", "BBB", 19)
                .history();
        List<PerformanceStatistics.Contribution> parts =
                PerformanceStatistics.contributions(history, day("2025-05-06"));

        assertThat(parts.get(0).dayReturn()).isCloseTo(0.1, EXACT);
        assertThat(parts.get(0).points()).isCloseTo(60, EXACT); // 200 x 3 / 10
        assertThat(parts.get(1).points()).isCloseTo(-20, EXACT);
    }
}
