package org.reweigh.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

/** The index holds 100 of AAA at $60 and 200 of BBB at $20: $10,000, with a divisor of 10. */
class IndexHistoryTest {
    private static final String EX = "2025-05-06";

    private TestWorkspace workspace;

    @BeforeEach
    void twoConstituents(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder).stock("AAA", 60, 100).stock("BBB", 20, 200);
    }

    @Test
    void theLevelIsMarketValueOverTheDivisorOnEveryTradingDay() {
        workspace
                .price(EX, "AAA", 63)
                .price(EX, "BBB", 19)
                .halt("2025-05-07", "AAA")
                .halt("2025-05-07", "BBB")
                .price("2025-05-09", "BBB", 21);

        assertThat(workspace.history().levels())
                .extracting(IndexLevel::priceReturn)
                .containsExactly(1000.0, 1000.0, 1000.0, 1010.0, 1010.0, 1010.0, 1050.0);
    }

    @Test
    void aDividendIsReinvestedInTheTotalReturnsAndCompounds() {
        workspace.action(EX, "AAA", "dividend", "amount=2").price(EX, "AAA", 58).price("2025-05-07", "BBB", 24.9);

        assertLevels(EX, 980, 1000, 994); // 100 x 2 / 10 = 20 points; 14 after 30% is withheld
        assertLevels("2025-05-07", 1078, 1100, 1093.4); // each 10% up
    }

    @Test
    void theWithholdingRateAndTheTotalReturnsBaseCanBeSet() {
        workspace
                .setting("withholding_rate", "0.15")
                .setting("base_total_return", "2000")
                .action(EX, "AAA", "dividend", "amount=2");

        assertLevels("2025-05-01", 1000, 2000, 2000);
        assertLevels(EX, 1000, 2040, 2034); // 2% and 1.7%
    }

    @Test
    void aDividendOnASplitsDayIsPaidOnTheOldShares() {
        workspace
                .action(EX, "AAA", "dividend", "amount=2")
                .action(EX, "AAA", "split", "ratio=4")
                .price(EX, "AAA", 15);

        assertLevels(EX, 1000, 1020, 1014); // 400 x 2 / 4 / 10
    }

    @Test
    void dividendPointsUseTheDivisorAfterTheOpenAndOneThatLeavesPaysNone() {
        workspace
                .action(EX, "AAA", "dividend", "amount=3")
                .action(EX, "BBB", "dividend", "amount=1")
                .from(EX, "BBB", "exchange=NYSE");

        assertLevels(EX, 1000, 1050, 1035); // 100 x 3 / 6
    }

    @Test
    void aSpecialDividendIsInEveryVersionOnceAndUntaxed() {
        workspace.action(EX, "AAA", "special_dividend", "amount=10").price(EX, "AAA", 50);

        assertLevels(EX, 1000, 1000, 1000);
    }

    @ParameterizedTest
    @CsvSource({"0, 600", "5, 700", "'', 1000"})
    void aDeletionPriceShowsInTheCloseBeforeItsExDate(String price, double level) {
        workspace.action(EX, "BBB", "delete", "price=" + price);

        assertLevels("2025-05-02", 1000, 1000, 1000);
        assertLevels("2025-05-05", level, level, level); // (6,000 + 200 x price) / 10
        assertLevels(EX, level, level, level);
        assertThat(level(workspace.history(), EX).divisor()).isCloseTo(6000 / level, EXACT);
    }

    @Test
    void anIndexThatLosesEveryConstituentIsAnError() {
        workspace.from(EX, "AAA", "exchange=NYSE").from(EX, "BBB", "exchange=NYSE");

        assertThatThrownBy(workspace::history)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(EX);
    }

    @Test
    void turnoverIsHalfTheChangeOfWeightsAndASplitHasNone() {
        workspace
                .action("2025-05-02", "BBB", "split", "ratio=2")
                .price("2025-05-02", "BBB", 10)
                .action(EX, "AAA", "share_change", "shares=200");

        assertThat(level(workspace.history(), "2025-05-02").turnover()).isCloseTo(0, within(1e-15));
        assertThat(level(workspace.history(), EX).turnover()).isCloseTo(0.15, EXACT); // from 60% to 12,000 / 16,000
    }

    @Test
    void theHoldingsOfAnyCloseOfALongHistoryCanBeHad() {
        IndexHistory history = workspace
                .days("2025-05-01", "2025-12-31")
                .action("2025-09-10", "AAA", "share_change", "shares=300")
                .history();

        assertThat(indexShares(history, "2025-12-31")).containsEntry("AAA", 300.0);
        assertThat(indexShares(history, "2025-09-09").get("AAA")).isCloseTo(100, EXACT);
        for (int day = day("2025-05-01"); day <= history.lastDay(); day++) {
            assertThat(history.holdings(day).stream()
                            .mapToDouble(held -> held.indexShares() * held.price())
                            .sum())
                    .isCloseTo(history.level(day).marketValue(), EXACT);
        }
    }

    private void assertLevels(String date, double price, double total, double net) {
        IndexLevel level = level(workspace.history(), date);
        assertThat(level.priceReturn()).as("price return").isCloseTo(price, EXACT);
        assertThat(level.totalReturn()).as("total return").isCloseTo(total, EXACT);
        assertThat(level.netTotalReturn()).as("net total return").isCloseTo(net, EXACT);
    }
}
