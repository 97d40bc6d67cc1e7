package org.reweigh.core.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.testing.TestWorkspace;

class WindowMeasuresTest {
    private static final int MONDAY = day("2025-05-05");
    private static final int FRIDAY = day("2025-05-09");

    private TestWorkspace workspace;

    @BeforeEach
    void oneStock(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder).stock("AAA", 10, 1000).volume("2025-05-01", "AAA", 100);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-05-15, 1, 2025-04-16",
        "2025-05-15, 3, 2025-02-18", // after the 15th come a Sunday and a holiday
        "2025-05-29, 3, 2025-03-03", // February has no 29th
        "2025-02-28, 3, 2024-12-02", // whole months, so not from 29 November
        "2025-08-29, 1, 2025-08-01" // the last trading day ends its month, so not from 30 July
    })
    void aWindowStartsAfterTheSameDayMonthsBeforeOrTakesWholeMonths(String last, int months, String first) {
        assertThat(WindowMeasures.firstDayOfMonths(CALENDAR, day(last), months)).isEqualTo(day(first));
    }

    @Test
    void theThirtyDayWindowCountsCalendarDays() {
        assertThat(WindowMeasures.firstDayOfDays(CALENDAR, day("2025-08-15"), 30))
                .isEqualTo(day("2025-07-17"));
    }

    @Test
    void aDayWithoutATradeCountsAsZeroInVolumesAndIsLeftOutOfTheAverageClose() {
        Security stock = workspace
                .halt("2025-05-06", "AAA")
                .price("2025-05-08", "AAA", 13)
                .security("AAA");

        assertThat(WindowMeasures.tradedValue(stock, MONDAY, FRIDAY)).isEqualTo(720); // (1,000 + 1,300 + 1,300) / 5
        assertThat(WindowMeasures.shareVolume(stock, MONDAY, FRIDAY)).isEqualTo(60); // 300 / 5
        assertThat(WindowMeasures.averageClose(stock, MONDAY, FRIDAY)).isEqualTo(12); // (10 + 13 + 13) / 3
    }

    @Test
    void daysBeforeTheFirstPriceDoNotCount() {
        Security stock = workspace.stock("NEW", 2, 10, "as_of=2025-05-08").security("NEW");

        assertThat(WindowMeasures.tradedValue(stock, MONDAY, FRIDAY)).isEqualTo(2_000_000);
        assertThat(WindowMeasures.shareVolume(stock, MONDAY, FRIDAY)).isEqualTo(1_000_000);
        assertThat(WindowMeasures.tradedValue(stock, MONDAY, MONDAY + 1)).isNaN();
    }

    @Test
    void aWindowWithoutATradeHasNoAverageClose() {
        Security stock = workspace.halt("2025-05-05", "AAA").stock("BBB", 1, 1).security("AAA");

        assertThat(WindowMeasures.averageClose(stock, MONDAY, FRIDAY)).isNaN();
        assertThat(WindowMeasures.tradedValue(stock, MONDAY, FRIDAY)).isZero();
    }

    @Test
    void volumesAndClosesAreRestatedForSplitsUpToTheLastDayOnly() {
        Security stock = workspace
                .action("2025-05-08", "AAA", "split", "ratio=2")
                .price("2025-05-08", "AAA", 6)
                .security("AAA");

        assertThat(WindowMeasures.shareVolume(stock, MONDAY, FRIDAY)).isEqualTo(160); // (3 x 200 + 2 x 100) / 5
        assertThat(WindowMeasures.averageClose(stock, MONDAY, FRIDAY)).isCloseTo(5.4, EXACT); // (3 x 5 + 2 x 6) / 5
        assertThat(WindowMeasures.averageClose(stock, MONDAY, day("2025-05-07")))
                .isEqualTo(10);
    }

    @Test
    void aStockDividendRestatesAndRightsDoNot() {
        Security stock = workspace
                .action("2025-05-09", "AAA", "stock_dividend", "ratio=0.25")
                .action("2025-05-09", "AAA", "rights", "ratio=1", "price=5")
                .security("AAA");

        assertThat(WindowMeasures.shareVolume(stock, MONDAY, FRIDAY)).isEqualTo(120); // (4 x 125 + 100) / 5
    }

    @Test
    void volatilityIsTheMeanOfTwoAnnualizedSampleDeviations() {
        Security stock =
                workspace.days("2024-01-02", "2025-05-09").swing("AAA", 0.01).security("AAA");

        // An even number n of returns of +-1% has a mean of 0, so a sample deviation of 1% x sqrt(n / (n - 1)).
        double expected = 0.01 * (Math.sqrt(90 / 89.0) + Math.sqrt(260 / 259.0)) / 2 * Math.sqrt(252);
        assertThat(WindowMeasures.volatility(stock, FRIDAY, List.of(90, 260))).isCloseTo(expected, EXACT);
    }

    @Test
    void volatilityNeeds260ReturnsSo261Prices() {
        Security stock = workspace.days("2024-01-02", "2025-05-09").security("AAA");

        assertThat(WindowMeasures.volatility(stock, day("2024-01-02") + 259, List.of(90, 260)))
                .isNaN();
        assertThat(WindowMeasures.volatility(stock, day("2024-01-02") + 260, List.of(90, 260)))
                .isZero();
    }

    @Test
    void neitherAnActionNorAHaltIsAReturn() {
        Security stock = workspace
                .action("2025-05-06", "AAA", "split", "ratio=2")
                .halt("2025-05-06", "AAA")
                .action("2025-05-08", "AAA", "special_dividend", "amount=1")
                .price("2025-05-08", "AAA", 4)
                .security("AAA");

        assertThat(WindowMeasures.volatility(stock, FRIDAY, List.of(5))).isZero();
    }

    @Test
    void aMeasureThatIsAskedForAgainIsNeverThatOfAnotherDayOrWindow() {
        workspace.price("2025-05-08", "AAA", 13).price("2025-05-09", "AAA", 19);
        Market market = workspace.open().market();
        Security stock = market.securities().get(0);
        for (int round = 0; round < 2; round++) {
            assertThat(averageClose(market, stock, FRIDAY, 2)).isEqualTo(16); // (13 + 19) / 2
            assertThat(averageClose(market, stock, FRIDAY, 3)).isEqualTo(14); // (10 + 13 + 19) / 3
            assertThat(averageClose(market, stock, FRIDAY - 1, 2)).isEqualTo(11.5); // (10 + 13) / 2
        }
        MarketEditor edit = new MarketEditor(market);
        edit.setClose(stock, FRIDAY, 21);
        assertThat(averageClose(edit.build(), edit.current(stock), FRIDAY, 2)).isEqualTo(17); // (13 + 21) / 2
    }

    private static double averageClose(Market market, Security stock, int day, int days) {
        return new Measure.Average(Measure.Average.Quantity.AVERAGE_CLOSE, days, false)
                .values(ScreeningContext.forOwnColumns(market, day, day))
                .applyAsDouble(stock);
    }
}
