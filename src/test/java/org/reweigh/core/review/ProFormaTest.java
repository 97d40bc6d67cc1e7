package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.ResultsBySymbol.outcomes;
import static org.reweigh.testing.ResultsBySymbol.row;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

/** AAA ($300M) and BBB ($200M) are in the index; NEW ($500M) is not. */
class ProFormaTest {
    private TestWorkspace workspace;

    @BeforeEach
    void threeBanks(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .index("abqi-2012", "2025-05-01")
                .days("2025-05-01", "2025-06-24")
                .uncapped()
                .stock("AAA", 10, 3e7)
                .stock("BBB", 20, 1e7)
                .stock("NEW", 50, 1e7)
                .constituents("AAA", "BBB");
    }

    @Test
    void weightsAreStruckAtTheReferenceCloseAndThenDrift() {
        ReviewWithHistory reviewed = workspace.price("2025-06-02", "NEW", 75).review("2025-06", null);

        assertRow(row(reviewed, "NEW"), ProForma.Move.ADD, 0.5, 1e7, 0.6, 0); // 750 / 1,250
        assertRow(row(reviewed, "AAA"), ProForma.Move.KEEP, 0.3, 3e7, 0.24, 0.6);
        assertThat(reviewed.proForma().turnover()).isCloseTo(0.6, EXACT);
    }

    @Test
    void theLargestFewAreInOrderOfSizeAndThenOfSymbol() {
        ProForma proForma =
                workspace.price("2025-06-02", "BBB", 30).review("2025-06", null).proForma();

        // NEW has 500, and AAA and BBB 300 each.
        assertThat(proForma.largest(2, ProForma.Row::weight))
                .map(row -> proForma.review().symbol(row.security()))
                .containsExactly("NEW", "AAA");
    }

    @Test
    void aDeletedRowHasOnlyItsCurrentWeight() {
        ReviewWithHistory reviewed =
                workspace.from("2025-05-30", "BBB", "asset_rank=1").review("2025-06", null);

        assertRow(row(reviewed, "BBB"), ProForma.Move.DELETE, 0, 0, 0, 0.4);
    }

    @Test
    void theBasketIsMaintainedUntilItTakesEffectAndWhoDropsOutIsNotReplaced() {
        workspace
                .action("2025-06-05", "NEW", "split", "ratio=2")
                .price("2025-06-05", "NEW", 25)
                .action("2025-06-06", "AAA", "share_change", "shares=50000000")
                .from("2025-06-09", "BBB", "pending_deal=true")
                .from("2025-06-10", "BBB", "pending_deal=");
        ReviewWithHistory reviewed = workspace.review("2025-06", null);

        assertThat(basket(reviewed)).containsExactly("AAA", "NEW");
        assertRow(row(reviewed, "NEW"), ProForma.Move.ADD, 0.5, 2e7, 0.5, 0);
        assertRow(row(reviewed, "AAA"), ProForma.Move.KEEP, 0.3, 5e7, 0.5, 1);
        assertThat(outcomes(reviewed)).containsEntry("BBB", "selected");
    }

    @Test
    void theUniverseLacksWhoIsGoneByTheOpenAfterTheReferenceDate() {
        workspace.action("2025-06-02", "BBB", "delete").action("2025-06-03", "NEW", "delete");

        assertThat(outcomes(workspace.review("2025-06", "2025-05-30"))).containsOnlyKeys("AAA", "NEW");
        assertThat(row(workspace.review("2025-06", null), "AAA").targetWeight()).isCloseTo(0.375, EXACT); // 300 / 800
    }

    @Test
    void beforeTheReferenceDateAReviewIsIndicativeAndSeesNothingLater() {
        workspace.price("2025-05-21", "BBB", 1).from("2025-05-21", "NEW", "bankrupt=true");

        assertThat(workspace.review("2025-06", "2025-05-20").review().indicative())
                .isTrue();
        assertThat(row(workspace.review("2025-06", "2025-05-20"), "BBB").targetWeight())
                .isCloseTo(0.2, EXACT);
        assertThat(workspace.review("2025-06", "2025-05-30").review().indicative())
                .isFalse();
        assertThat(basket(workspace.review("2025-06", "2025-05-30"))).containsExactly("AAA");
    }

    @Test
    void aRebalanceKeepsAnIncumbentThatAReconstitutionWouldDrop() {
        workspace
                .index("abqi-2012", "2025-08-01")
                .days("2025-08-01", "2025-08-29")
                .price("2025-08-04", "BBB", 10);

        assertThat(basket(workspace.review())).containsExactly("AAA", "BBB");
        assertThat(row(workspace.review(), "BBB").targetWeight()).isCloseTo(0.25, EXACT); // 100 / 400
    }

    @Test
    void theReviewReplacesTheIndexAtTheEffectiveOpenAndTheDivisorAbsorbsIt() {
        IndexHistory history = workspace.price("2025-06-23", "NEW", 55).history();

        assertThat(level(history, "2025-06-20").divisor()).isCloseTo(500_000, EXACT);
        assertThat(level(history, "2025-06-23").divisor()).isCloseTo(1_000_000, EXACT);
        assertThat(level(history, "2025-06-23").priceReturn()).isCloseTo(1050, EXACT); // half the index gains 10%
        assertThat(level(history, "2025-06-23").turnover()).isCloseTo(0.5, EXACT);
        assertThat(history.reviews())
                .extracting(AppliedReview::added, AppliedReview::deleted)
                .containsExactly(tuple(1, 0));
    }

    @Test
    void theEffectiveDatesActionsApplyToTheNewBasket() {
        IndexHistory history = workspace
                .action("2025-06-23", "NEW", "split", "ratio=2")
                .price("2025-06-23", "NEW", 25)
                .action("2025-06-23", "NEW", "dividend", "amount=1")
                .history();

        assertThat(indexShares(history, "2025-06-23").get("NEW")).isCloseTo(2e7, EXACT);
        assertThat(level(history, "2025-06-23").totalReturn()).isCloseTo(1010, EXACT); // $10M / 1,000,000
    }

    @Test
    void aReviewWhoseReferenceDateIsBeforeTheBaseDateIsApplied() {
        IndexHistory history = workspace
                .index("abqi-2012", "2025-06-10")
                .price("2025-06-02", "NEW", 1)
                .history();

        assertThat(indexShares(history, "2025-06-20")).containsOnlyKeys("AAA", "BBB");
        assertThat(indexShares(history, "2025-06-23")).containsOnlyKeys("AAA", "BBB", "NEW");
    }

    @Test
    void aReviewThatTookEffectOnTheBaseDateIsNot() {
        assertThat(workspace.index("abqi-2012", "2025-06-23").history().reviews())
                .isEmpty();
    }

    @Test
    void aNewcomerDeletedAtZeroOnTheEffectiveDateCostsTheIndexNothing() {
        IndexHistory history =
                workspace.action("2025-06-23", "NEW", "delete", "price=0").history();

        assertThat(level(history, "2025-06-23").priceReturn()).isCloseTo(1000, EXACT);
        assertThat(level(history, "2025-06-23").constituents()).isEqualTo(2);
    }

    @Test
    void anIncumbentDeletedAtZeroOnTheEffectiveDateIsLostOnce() {
        IndexHistory history =
                workspace.action("2025-06-23", "BBB", "delete", "price=0").history();

        assertThat(level(history, "2025-06-20").priceReturn()).isCloseTo(600, EXACT);
        assertThat(level(history, "2025-06-24").priceReturn()).isCloseTo(600, EXACT);
    }

    @Test
    void theProFormaKeepsOneThatIsBackInTheParentByTheEffectiveDate() {
        workspace
                .index("abqi-2020", "2025-05-01")
                .from("2025-06-05", "BBB", "in_abaq=")
                .from("2025-06-23", "BBB", "in_abaq=true");

        assertThat(indexShares(workspace.history(), "2025-06-05")).containsOnlyKeys("AAA");
        assertThat(row(workspace.review("2025-06", null), "BBB").move()).isEqualTo(ProForma.Move.ADD);
    }

    @Test
    void struckAtTheEffectiveCloseThoseStillInAreEqualAtTheAsOfClose() {
        capitalStrength().price("2025-07-10", "AAA", 20).from("2025-07-11", "BBB", "bankrupt=true");

        // M = 600 + 500 million; half of it at $20.
        assertRow(row(workspace.review("2025-07", null), "AAA"), ProForma.Move.KEEP, 0.5, 27.5e6, 0.5, 1);
        assertThat(indexShares(workspace.history(), "2025-07-21").get("NEW")).isCloseTo(11e6, EXACT);
    }

    @Test
    void oneThatIsWorthNothingAtTheEffectiveCloseDropsOutAndTheReviewSaysWhy() {
        capitalStrength().action("2025-07-21", "BBB", "delete", "price=0");
        ReviewWithHistory reviewed = workspace.review("2025-07", null);

        assertThat(row(reviewed, "AAA").targetWeight()).isEqualTo(0.5);
        assertThat(reviewed.explain("BBB").answer())
                .isEqualTo("It was selected, but dropped out on 2025-07-21. Delisted at $0.00.");
        assertThat(level(workspace.history(), "2025-07-21").priceReturn()).isCloseTo(500, EXACT);
    }

    @Test
    void theCompositesProFormaIsTheNextOpensBasketAtAdjustedPrices() {
        workspace
                .index("comp-2012", "2025-05-01")
                .days("2025-05-01", "2025-05-01")
                .action("2025-05-02", "AAA", "split", "ratio=2")
                .from("2025-05-02", "BBB", "exchange=NYSE");
        ReviewWithHistory reviewed = workspace.review();

        assertRow(row(reviewed, "AAA"), ProForma.Move.KEEP, 0.375, 6e7, 0.375, 0.6); // 300 / 800
        assertThat(row(reviewed, "AAA").price()).isEqualTo(5);
        assertRow(row(reviewed, "BBB"), ProForma.Move.DELETE, 0, 0, 0, 0.4);
        assertRow(row(reviewed, "NEW"), ProForma.Move.ADD, 0.625, 1e7, 0.625, 0);
    }

    @Test
    void aReviewThatNobodyPassesIsAnErrorThatCountsTheFailures() {
        workspace
                .from("2025-05-30", "AAA", "asset_rank=1")
                .from("2025-05-30", "BBB", "asset_rank=2")
                .price("2025-05-30", "NEW", 1);

        assertThatThrownBy(workspace::history)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("June 2025 reconstitution", "2 fail \"not_largest\"", "1 fail \"market_cap\"");
    }

    private TestWorkspace capitalStrength() {
        return workspace
                .index("nqcapst-2013", "2025-06-30")
                .days("2025-06-30", "2025-07-21")
                .waive("rankable");
    }

    private static void assertRow(
            ProForma.Row row, ProForma.Move move, double target, double shares, double weight, double current) {
        assertThat(row.move()).isEqualTo(move);
        assertThat(row.targetWeight()).as("target weight").isCloseTo(target, EXACT);
        assertThat(row.indexShares()).as("index shares").isCloseTo(shares, EXACT);
        assertThat(row.weight()).as("weight").isCloseTo(weight, EXACT);
        assertThat(row.currentWeight()).as("current weight").isCloseTo(current, EXACT);
    }
}
