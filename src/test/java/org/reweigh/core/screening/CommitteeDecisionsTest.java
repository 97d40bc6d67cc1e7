package org.reweigh.core.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.indexShares;
import static org.reweigh.testing.ResultsBySymbol.outcomes;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.testing.TestWorkspace;

/** Both reviews of abqi-2012: the June reconstitution (reference date 30 May) and the September rebalance. */
class CommitteeDecisionsTest {
    private TestWorkspace workspace;

    @BeforeEach
    void twoIncumbents(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .index("abqi-2012", "2025-05-01")
                .days("2025-05-01", "2025-06-20")
                .uncapped()
                .stock("AAA", 10, 3e7)
                .stock("BBB", 10, 3e7)
                .constituents("AAA", "BBB");
    }

    @Test
    void anInclusionIsSelectedWhateverItFailed() {
        workspace
                .stock("TINY", 1, 1000, "listed_on=2025-04-01")
                .decision("2025-06", "TINY", "include", "reason=Balance");

        assertThat(outcomes(workspace.review())).containsEntry("TINY", "selected");
        assertThat(workspace.review().explain("TINY").answer()).startsWith("The committee included it: Balance.");
    }

    @Test
    void anExclusionIsTheLastScreen() {
        workspace.stock("TINY", 1, 1000).decision("2025-06", "TINY", "exclude").decision("2025-06", "BBB", "exclude");

        assertThat(outcomes(workspace.review()))
                .containsEntry("TINY", "market_cap")
                .containsEntry("BBB", "decision");
    }

    @ParameterizedTest
    @CsvSource({"shares_outstanding=, data", "bankrupt=true, bankrupt", "exchange=NYSE, exchange"})
    void includingOneThatFailsDataOrADailyScreenIsAnError(String cell, String screen) {
        // It is too small as well, which is a screen before the one for bankruptcy.
        workspace.stock("TINY", 1, 1000, cell).decision("2025-06", "TINY", "include");

        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("decisions.csv, line 2", "TINY", '"' + screen + '"');
    }

    @Test
    void includingOneThatIsGoneIsAnError() {
        workspace.action("2025-06-02", "BBB", "delete").decision("2025-06", "BBB", "include");

        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("BBB can't be included");
    }

    @Test
    void anInclusionCanStillDropOutBeforeTheEffectiveDate() {
        workspace.decision("2025-06", "BBB", "include").from("2025-06-10", "BBB", "bankrupt=true");

        assertThat(basket(workspace.review())).containsExactly("AAA");
    }

    @Test
    void aRebalanceConsidersOnlyIncumbentsAndInclusions() {
        workspace
                .index("abqi-2012", "2025-08-01")
                .days("2025-08-01", "2025-09-22")
                .stock("BIG", 10, 9e9)
                .stock("TINY", 1, 1000)
                .decision("2025-09", "TINY", "include")
                .decision("2025-09", "BBB", "exclude");

        assertThat(outcomes(workspace.review("2025-09", null)))
                .isEqualTo(Map.of("AAA", "selected", "BBB", "decision", "TINY", "selected"));
        assertThat(indexShares(workspace.history(), "2025-09-22")).containsOnlyKeys("AAA", "TINY");
    }

    @Test
    void aDecisionHoldsForOneReview() {
        assertThat(basket(workspace.decision("2025-12", "BBB", "exclude").review()))
                .containsExactly("AAA", "BBB");
    }

    @Test
    void aSymbolMeansWhoeverHasItOnTheReferenceDate() {
        workspace
                .decision("2025-06", "BBB", "exclude")
                .action("2025-06-10", "BBB", "rename", "other_symbol=ZZZ")
                .price("2025-06-10", "ZZZ", 10)
                .action("2025-06-10", "AAA", "rename", "other_symbol=BBB")
                .price("2025-06-10", "BBB", 10);

        assertThat(outcomes(workspace.review())).isEqualTo(Map.of("ZZZ", "decision", "BBB", "selected"));
    }

    @Test
    void aSymbolTakenAfterTheReferenceDateMeansItsNewHolderAndNotOneLongGone() {
        workspace
                .stock("ZZZ", 10, 3e7)
                .action("2025-05-05", "ZZZ", "delete")
                .action("2025-06-10", "BBB", "rename", "other_symbol=ZZZ")
                .price("2025-06-10", "ZZZ", 10)
                .decision("2025-06", "ZZZ", "exclude");

        assertThat(basket(workspace.review())).containsExactly("AAA");
    }

    @Test
    void aLaterRenameDoesNotBreakAnEarlierIndicativeReview() {
        workspace
                .decision("2025-06", "BBB", "exclude")
                .action("2025-05-20", "BBB", "rename", "other_symbol=ZZZ")
                .price("2025-05-20", "ZZZ", 10);

        assertThat(basket(workspace.review("2025-06", "2025-05-09"))).containsExactly("AAA");
        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("No security has the symbol BBB");
    }

    @Test
    void excludingOneThatIsGoneChangesNothing() {
        workspace.action("2025-05-05", "BBB", "delete").decision("2025-06", "BBB", "exclude");

        assertThat(basket(workspace.review())).containsExactly("AAA");
    }

    @Test
    void anUnknownSymbolIsAnErrorThatOffersTheNearest() {
        workspace.decision("2025-06", "BBV", "exclude");

        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("Did you mean BBB?");
    }

    @Test
    void oppositeDecisionsAreAnError() {
        workspace.decision("2025-06", "BBB", "exclude").decision("2025-06", "BBB", "include");

        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("line 2", "line 3");
    }

    @ParameterizedTest
    @CsvSource({"Size, Deal", "Deal, Size"})
    void aDecisionGivenTwiceHasBothReasonsWhateverTheOrderOfRows(String first, String second) {
        workspace
                .decision("2025-06", "BBB", "exclude", "reason=" + first)
                .decision("2025-06", "BBB", "exclude", "reason=" + second);

        assertThat(workspace.review().explain("BBB").answer()).isEqualTo("The committee excluded it: Deal; Size.");
    }
}
