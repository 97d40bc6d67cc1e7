package org.reweigh.core.market.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

/** AAA closes at $60 with 1,000 shares, and doesn't trade from the ex-date on. */
class CorporateActionTest {
    private static final String EX = "2025-05-06";

    private TestWorkspace workspace;

    @BeforeEach
    void oneHaltedStock(@TempDir Path folder) {
        workspace =
                TestWorkspace.in(folder).stock("AAA", 60, 1000).halt(EX, "AAA").stock("BBB", 10, 400);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(textBlock = """
        dividend,         amount=2,            60,  1000
        special_dividend, amount=5,            55,  1000
        # 60 - 0.5 x 8
        spin_off,         ratio=0.5 price=8,   56,  1000
        # (60 + 0.25 x 40) / 1.25
        rights,           ratio=0.25 price=40, 56,  1250
        # Nobody subscribes at the market price or above it.
        rights,           ratio=0.25 price=60, 60,  1000
        stock_dividend,   ratio=0.2,           50,  1200
        split,            ratio=4,             15,  4000
        split,            ratio=0.1,           600, 100
        share_change,     shares=1234,         60,  1234
        """)
    void anActionAdjustsThePreviousPriceAndTheShares(String type, String terms, double price, double shares) {
        workspace.action(EX, "AAA", type, terms.split(" "));

        assertAdjusted(price, shares);
        assertThat(workspace.security("AAA").marketCap(day("2025-05-05"))).isEqualTo(60_000);
    }

    @Test
    void theActionsOfOneDayApplyInTheRuleBooksOrderWhateverTheFiles() {
        workspace
                .action(EX, "AAA", "split", "ratio=2")
                .action(EX, "AAA", "stock_dividend", "ratio=0.1")
                .action(EX, "AAA", "rights", "ratio=0.5", "price=32")
                .action(EX, "AAA", "spin_off", "ratio=0.5", "price=12")
                .action(EX, "AAA", "special_dividend", "amount=4")
                .action(EX, "BBB", "merger", "other_symbol=AAA", "ratio=0.5");

        // Price: 60 - 4 - 6 = 50; (50 + 16) / 1.5 = 44; / 1.1 / 2 = 20. Shares: (1,000 + 200) x 1.5 x 1.1 x 2.
        assertAdjusted(20, 3960);
        assertThat(workspace.security("AAA").adjustmentOn(day(EX)).shareFactor())
                .isCloseTo(3.3, EXACT);
    }

    @Test
    void rightsAreJudgedAgainstThePriceAfterThatDaysDistributions() {
        workspace.action(EX, "AAA", "rights", "ratio=1", "price=55").action(EX, "AAA", "special_dividend", "amount=10");

        assertAdjusted(50, 1000);
    }

    @Test
    void aShareChangeGivesTheCountAfterThatDaysSplit() {
        workspace.action(EX, "AAA", "share_change", "shares=2100").action(EX, "AAA", "split", "ratio=2");

        assertAdjusted(30, 2100);
    }

    @Test
    void aUniverseRowHasTheLastWordOnThatDaysShares() {
        workspace.action(EX, "AAA", "share_change", "shares=2100").from(EX, "AAA", "shares_outstanding=1500");

        assertAdjusted(60, 1500);
    }

    @Test
    void actionsCompoundWhileASecurityIsHalted() {
        workspace.action(EX, "AAA", "split", "ratio=2").action("2025-05-08", "AAA", "special_dividend", "amount=5");

        assertThat(workspace.security("AAA").price(day("2025-05-09"))).isEqualTo(25); // 60 / 2 - 5
    }

    @Test
    void aTradeReplacesTheAdjustedPrice() {
        workspace.action(EX, "AAA", "split", "ratio=2").price(EX, "AAA", 31).halt("2025-05-07", "AAA");

        assertThat(workspace.security("AAA").adjustedPreviousPrice(day(EX))).isEqualTo(30);
        assertThat(workspace.security("AAA").price(day("2025-05-09"))).isEqualTo(31);
    }

    @Test
    void anExDateOnAClosedDayMeansTheNextOpen() {
        Security stock =
                workspace.action("2025-05-03", "AAA", "split", "ratio=2").security("AAA");

        assertThat(stock.shares(day("2025-05-02"))).isEqualTo(1000);
        assertThat(stock.shares(day("2025-05-05"))).isEqualTo(2000);
    }

    @Test
    void aRepeatedRowCountsOnce() {
        workspace.action(EX, "AAA", "split", "ratio=2").action(EX, "AAA", "split", "ratio=2");

        assertAdjusted(30, 2000);
    }

    @Test
    void aCashMergerEndsTheTargetAndIssuesNoShares() {
        workspace.action(EX, "BBB", "merger", "other_symbol=AAA");

        assertAdjusted(60, 1000);
        assertThat(workspace.security("BBB").exists(day("2025-05-05"))).isTrue();
        assertThat(workspace.security("BBB").exists(day(EX))).isFalse();
    }

    @Test
    void aBuyerOfTwoIssuesSharesForBoth() {
        workspace
                .stock("CCC", 5, 100)
                .action(EX, "BBB", "merger", "other_symbol=AAA", "ratio=0.5")
                .action(EX, "CCC", "merger", "other_symbol=AAA", "ratio=0.1");

        assertAdjusted(60, 1210); // 1,000 + 200 + 10
    }

    @Test
    void aMergerWithADeletionIsAMergerAtTheDeletionPrice() {
        workspace.action(EX, "BBB", "delete", "price=12").action(EX, "BBB", "merger", "other_symbol=AAA", "ratio=0.5");

        assertAdjusted(60, 1200);
        assertThat(workspace.security("BBB").exit(day(EX)).map(CorporateAction::type))
                .contains(ActionType.MERGER);
        assertThat(workspace.security("BBB").price(day("2025-05-05"))).isEqualTo(12);
    }

    @Test
    void aTargetWithoutAShareCountLeavesTheBuyersAloneAndWarns() {
        workspace.stock("CCC", 5, Double.NaN).action(EX, "CCC", "merger", "other_symbol=AAA", "ratio=1");

        assertAdjusted(60, 1000);
        assertThat(workspace.open().dataWarnings()).extracting(Problem::check).contains("uncounted_merger");
    }

    @Test
    void aDeletionPriceReplacesOnlyTheLastClose() {
        Security stock = workspace.action(EX, "AAA", "delete", "price=0").security("AAA");

        assertThat(stock.price(day("2025-05-02"))).isEqualTo(60);
        assertThat(stock.price(day("2025-05-05"))).isZero();
    }

    @Test
    void aShareCountOfZeroIsUnknown() {
        assertThat(workspace
                        .from(EX, "AAA", "shares_outstanding=0")
                        .security("AAA")
                        .shares(day(EX)))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({"special_dividend, amount=60", "special_dividend, amount=61", "spin_off, ratio=3 price=20"})
    void anActionMayNotTakeThePriceToZero(String type, String terms) {
        workspace.action(EX, "AAA", type, terms.split(" "));

        assertThatThrownBy(workspace::open)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("actions.csv, line 2", "AAA", EX, "$60.00");
    }

    @Test
    void twoShareChangesOnOneDayAreRefused() {
        workspace.action(EX, "AAA", "share_change", "shares=1100").action(EX, "AAA", "share_change", "shares=1200");

        assertThatThrownBy(workspace::open)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("line 2", "line 3");
    }

    private void assertAdjusted(double price, double shares) {
        Security stock = workspace.security("AAA");
        assertThat(stock.adjustedPreviousPrice(day(EX))).isCloseTo(price, EXACT);
        assertThat(stock.price(day(EX))).isCloseTo(price, EXACT);
        assertThat(stock.shares(day(EX))).isCloseTo(shares, EXACT);
    }
}
