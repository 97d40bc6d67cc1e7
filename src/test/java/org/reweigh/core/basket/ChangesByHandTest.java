package org.reweigh.core.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.TestMarkets;

/** Removals and additions between reviews. The index starts on 1 May 2025 at 1,000. */
class ChangesByHandTest {
    private static final Offset<Double> EXACT = Offset.offset(1e-9);

    @TempDir
    Path folder;

    private static Map<String, Double> shares(IndexHistory history) {
        return history.holdings(history.lastDay()).stream()
                .collect(Collectors.toMap(
                        holding -> holding.security().symbol(history.lastDay()), Holding::indexShares));
    }

    private TestWorkspace composite() {
        return TestWorkspace.in(folder).stock("A", 10, 100).stock("B", 30, 100);
    }

    /** KRX on given index shares, in which a market cap of 1,000 is worth 500, and one of 3,000 is worth 900. */
    private TestWorkspace capped() {
        return TestWorkspace.in(folder)
                .index("krx-2023", "2025-05-01")
                .stock("A", 10, 100)
                .stock("B", 30, 100)
                .constituent("A", "index_shares=50")
                .constituent("B", "index_shares=30");
    }

    @Test
    void aRemovedNameStaysOutOfAnIndexThatAddsDailyUntilItIsAdded() {
        TestWorkspace workspace = composite()
                .change("2025-05-03", "A", "remove")
                .price("2025-05-06", "A", 5)
                .from("2025-05-07", "A", "shares_outstanding=120");

        // The Saturday means Monday. A's fall doesn't count, and its new row doesn't bring it back.
        assertThat(workspace.history().level(TestWorkspace.day("2025-05-09")).priceReturn())
                .isCloseTo(1000, EXACT);
        assertThat(shares(workspace.history())).isEqualTo(Map.of("B", 100.0));
        assertThat(workspace.review().explain("A").toString()).contains("The committee removed it");
        assertThat(shares(workspace.change("2025-05-08", "A", "add").history()))
                .isEqualTo(Map.of("A", 120.0, "B", 100.0));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "below all: on the line from the origin, 50, 25",
        "half way between two: 700 at $10, 200, 70",
        "above all: on the line through the largest, 600, 180"
    })
    void underMarketCapWeightsANameEntersOnTheIndexsScale(String where, double outstanding, double expected) {
        Map<String, Double> shares = shares(capped().stock("N", 10, outstanding)
                .change("2025-05-06", "N", "add")
                .history());

        assertThat(shares.get("N")).isCloseTo(expected, EXACT);
        assertThat(shares).containsEntry("A", 50.0).containsEntry("B", 30.0);
    }

    @Test
    void underOtherWeightsANameEntersAtTheMeanValueAndAdjustedPrice() {
        TestWorkspace workspace = capped().index("nqcapst-2013", "2025-05-01")
                .stock("N", 20, 1)
                .action("2025-05-06", "N", "split", "ratio=2")
                .price("2025-05-06", "N", 10)
                .change("2025-05-06", "N", "add");

        // The mean of 500 and 900, at $20 / 2.
        assertThat(shares(workspace.history()).get("N")).isCloseTo(70, EXACT);
    }

    @Test
    void aWaitingBasketTakesTheChangeWithoutReweighting() {
        TestWorkspace banks =
                TestMarkets.banks(folder).days("2025-05-01", "2025-06-24").change("2025-06-03", "NEW", "remove");
        Map<String, Double> shares = shares(banks.history());

        // BIG keeps 8% of $100B at $100. NEW was only in the waiting basket, so the row changes something.
        assertThat(shares).doesNotContainKey("NEW");
        assertThat(shares.get("BIG")).isCloseTo(80e6, Offset.offset(1e-3));
        assertThat(banks.history().warnings()).isEmpty();
    }

    @Test
    void anExclusionAtASpecialReviewIsARemoval() {
        TestWorkspace workspace = composite()
                .setting(
                        "special_reviews", "[{\"reference_date\": \"2025-05-02\", \"effective_date\": \"2025-05-07\"}]")
                .decision("2025-05-07", "A", "exclude");

        assertThat(workspace.review("2025-05-07", null).review().weights()).containsOnlyKeys("B");
        assertThat(shares(workspace.history())).containsOnlyKeys("B");
    }

    @Test
    void aChangeThatComesToNothingIsAWarning() {
        TestWorkspace workspace = capped().stock("N", 10, 1)
                .change("2025-05-01", "A", "remove")
                .change("2025-05-05", "A", "add")
                .change("2025-05-06", "N", "remove")
                .change("2025-06-02", "ZZZ", "add");

        assertThat(workspace.history().warnings().toString())
                .containsSubsequence(
                        "line 2: The removal of A on 2025-05-01 is ignored",
                        "it is already in IDX",
                        "it isn't in IDX",
                        "No security has the symbol ZZZ");
    }

    @ParameterizedTest
    @CsvSource({
        "exchange=OTC, it fails the screen \"Exchange\"",
        "shares_outstanding=, it has no share count",
        "as_of=2025-05-06, it has no price"
    })
    void aNameThatTheIndexCannotHoldIsRefused(String cell, String why) {
        assertThatThrownBy(capped().stock("N", 10, 1, cell).change("2025-05-06", "N", "add")::history)
                .hasMessageContaining("changes.csv, line 2: N can't be added on 2025-05-06: " + why);
    }

    @Test
    void anotherFileOfThatNameStillLetsTheWorkspaceOpen() {
        TextWorkspace workspace = TextWorkspace.in(folder).put("changes.csv", "symbol,note\nAAA,new logo\n");

        assertThat(workspace.load().warnings().toString()).contains("changes.csv: It isn't read as changes by hand");
    }
}
