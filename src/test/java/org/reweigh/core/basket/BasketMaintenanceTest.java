package org.reweigh.core.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.testing.TestWorkspace;

/** The index holds 100 of AAA at $60 and 200 of BBB at $20: $10,000, with a divisor of 10. Each has a million shares. */
class BasketMaintenanceTest {
    private static final String EX = "2025-05-06";
    private static final String NEXT = "2025-05-07";

    private TestWorkspace workspace;

    @BeforeEach
    void twoConstituents(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .stock("AAA", 60, 1e6)
                .stock("BBB", 20, 1e6)
                .constituent("AAA", "index_shares=100")
                .constituent("BBB", "index_shares=200");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(textBlock = """
        # Market cap: shares follow the share factor. The divisor is (shares x price + 4,000) / 1,000.
        abqi-2012,      split,            ratio=3,             300, 10
        abqi-2012,      stock_dividend,   ratio=0.2,           120, 10
        abqi-2012,      special_dividend, amount=10,           100, 9
        abqi-2012,      spin_off,         ratio=0.5 price=40,  100, 8
        abqi-2012,      rights,           ratio=0.5 price=24,  150, 11.2
        # Weight-neutral: 100 x 60 / the adjusted price, which is 20, 50, 40 and 48.
        nqcapst-2013,   split,            ratio=3,             300, 10
        nqcapst-2013,   special_dividend, amount=10,           120, 10
        nqcapst-2013,   spin_off,         ratio=0.5 price=40,  150, 10
        nqcapst-2013,   rights,           ratio=0.5 price=24,  125, 10
        # One share each: (20 + 20) / 1,000.
        price-weighted, split,            ratio=3,             1,   0.04
        """)
    void anActionMovesIndexSharesOrTheDivisorButNeverTheLevel(
            String book, String type, String terms, double shares, double divisor) {
        under(book).action(EX, "AAA", type, terms.split(" ")).halt(EX, "AAA");

        assertThat(shares("AAA", EX)).isCloseTo(shares, EXACT);
        assertDivisor(EX, divisor);
    }

    @ParameterizedTest(name = "{0}: to {1}")
    @CsvSource({
        "abqi-2012, 1099999, 100",
        "abqi-2012, 1100000, 110",
        "abqi-2012, 900000, 90",
        "abqi-2020, 1100000, 100",
        "abqi-2020, 900000, 100",
        "abqi-2020, 1100100, 110.01",
        "krx-2023, 1100000, 110",
        "comp-2012, 1000001, 100.0001",
        "nqcapst-2013, 5000000, 100",
        "price-weighted, 5000000, 1"
    })
    void indexSharesFollowAChangeOfSharesOutstandingThatIsLargeEnough(String book, String count, double shares) {
        under(book).action(EX, "AAA", "share_change", "shares=" + count);

        assertThat(shares("AAA", EX)).isCloseTo(shares, EXACT);
        assertThat(level(workspace.history(), EX).priceReturn()).isCloseTo(1000, EXACT);
    }

    @Test
    void smallChangesAddUpAgainstTheCountLastUsedThroughASplit() {
        under("abqi-2012")
                .action("2025-05-02", "AAA", "share_change", "shares=1060000")
                .action(EX, "AAA", "split", "ratio=2")
                .price(EX, "AAA", 30)
                .from(NEXT, "AAA", "shares_outstanding=2240000")
                .from("2025-05-08", "AAA", "shares_outstanding=2400000");

        assertThat(shares("AAA", EX)).isEqualTo(200);
        assertThat(shares("AAA", NEXT)).isCloseTo(224, EXACT); // 12% above 2 x 1,000,000
        assertThat(shares("AAA", "2025-05-08")).isCloseTo(224, EXACT); // only 7.1% above 2,240,000
    }

    @Test
    void aShareCountThatGoesMissingMovesNothingUntilItIsBack() {
        workspace.from(EX, "AAA", "shares_outstanding=").from(NEXT, "AAA", "shares_outstanding=1500000");

        assertThat(shares("AAA", EX)).isEqualTo(100);
        assertThat(shares("AAA", NEXT)).isEqualTo(150);
    }

    @Test
    void aTargetLeavesAtItsLastCloseAndItsBuyerGrowsByTheSharePolicy() {
        under("abqi-2012").action(EX, "BBB", "merger", "other_symbol=AAA", "ratio=0.25");

        assertThat(indexShares(workspace.history(), EX)).isEqualTo(Map.of("AAA", 125.0));
        assertDivisor(EX, 7.5);
        assertThat(workspace.history().events())
                .extracting(event -> event.change().cause() + " " + NumberFormats.withDecimals(event.divisorBefore(), 1)
                        + " to " + NumberFormats.withDecimals(event.divisorAfter(), 1))
                .containsExactly("MERGER 10.0 to 6.0", "SHARE_POLICY 6.0 to 7.5");
    }

    @Test
    void failingADailyScreenRemovesAtOnceAndOtherScreensWaitForAReview() {
        under("abqi-2012")
                .from(EX, "BBB", "bankrupt=true")
                .price(EX, "BBB", 1)
                .from(EX, "AAA", "asset_rank=1")
                .from(NEXT, "BBB", "bankrupt=");

        assertThat(indexShares(workspace.history(), NEXT)).containsOnlyKeys("AAA");
        assertDivisor(EX, 6);
    }

    @Test
    void aWaivedScreenRemovesNobody() {
        under("abqi-2012").waive("bankrupt").from(EX, "BBB", "bankrupt=true");

        assertThat(workspace.history().events()).isEmpty();
    }

    @Test
    void aListingIsAddedTheDayAfterItsFirstPriceWithAllItsShares() {
        workspace.stock("IPO", 5, 1000, "as_of=" + EX);

        assertThat(indexShares(workspace.history(), EX)).doesNotContainKey("IPO");
        assertThat(shares("IPO", NEXT)).isEqualTo(1000);
        assertDivisor(NEXT, 15);
    }

    @Test
    void anAdditionWaitsForAShareCountAndEntersAfterThatDaysActions() {
        workspace
                .stock("NEW", 10, Double.NaN)
                .action(EX, "NEW", "share_change", "shares=1000")
                .action(EX, "NEW", "split", "ratio=2")
                .price(EX, "NEW", 5);

        assertThat(level(workspace.history(), "2025-05-05").constituents()).isEqualTo(2);
        assertDivisor(EX, 15); // 1,000 x $5 more
    }

    @Test
    void anIndexThatAddsDailyTakesBackOneThatPassesAgain() {
        workspace.from(EX, "BBB", "exchange=NYSE").from(NEXT, "BBB", "exchange=NASDAQ");

        assertDivisor(EX, 6);
        assertThat(shares("BBB", NEXT)).isEqualTo(1e6);
    }

    @Test
    void aPriceWeightedIndexNeedsNoShareCounts() {
        under("price-weighted")
                .stock("NEW", 45, 1, "member=")
                .without("shares_outstanding")
                .from(EX, "NEW", "member=true")
                .from(EX, "BBB", "member=");

        assertDivisor(EX, 0.105); // (60 + 45) / 1,000
    }

    private TestWorkspace under(String book) {
        return workspace.index(book, "2025-05-01");
    }

    private double shares(String symbol, String date) {
        return indexShares(workspace.history(), date).get(symbol);
    }

    /** No price moves in these tests, so the level must not. */
    private void assertDivisor(String date, double divisor) {
        assertThat(level(workspace.history(), date).divisor()).isCloseTo(divisor, EXACT);
        assertThat(level(workspace.history(), date).priceReturn()).isCloseTo(1000, EXACT);
    }
}
