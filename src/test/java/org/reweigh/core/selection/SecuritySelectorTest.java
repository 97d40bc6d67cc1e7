package org.reweigh.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.outcomes;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.testing.TestWorkspace;

class SecuritySelectorTest {
    @TempDir
    Path folder;

    @Test
    void incumbentsStayAndTheLargestNewcomersFillTheVacanciesUpToFifty() {
        TestWorkspace workspace = regional()
                .stocks("S", 48, 10, 1e6)
                .stock("A", 10, 2e6)
                .stock("B", 10, 4e6)
                .stock("C", 10, 3e6);
        IntStream.rangeClosed(1, 48).forEach(i -> workspace.constituent((i < 10 ? "S0" : "S") + i));

        assertThat(basket(workspace.review())).hasSize(50).contains("B", "C", "S48");
        assertThat(outcomes(workspace.review())).containsEntry("A", "eligible");
    }

    @Test
    void moreIncumbentsThanPlacesAllStay() {
        TestWorkspace workspace = regional()
                .places(2)
                .stocks("S", 3, 10, 1e6)
                .constituents("S01", "S02", "S03")
                .stock("BIG", 10, 9e9);

        assertThat(basket(workspace.review())).containsExactly("S01", "S02", "S03");
    }

    @Test
    void vacanciesGoByMarketCapAtTheScreeningDate() {
        TestWorkspace workspace =
                oneVacancy().stock("A", 10, 2e6).price("2025-05-16", "A", 99).stock("B", 10, 3e6);

        assertThat(basket(workspace.review())).containsExactly("B", "OLD");
    }

    @Test
    void aTieGoesToTheLowerSymbolEvenWhereBinaryArithmeticSeesNone() {
        // Both are $870M, but as doubles 2.9 x 300 million is a little more than 8.7 x 100 million.
        TestWorkspace workspace = oneVacancy().stock("A", 8.7, 1e8).stock("B", 2.9, 3e8);

        assertThat(basket(workspace.review())).containsExactly("A", "OLD");
    }

    @Test
    void anInclusionTakesAVacancyAndAnExclusionOpensOne() {
        TestWorkspace workspace =
                oneVacancy().stock("A", 10, 2e6).stock("TINY", 1, 1).decision("2025-06", "TINY", "include");
        assertThat(basket(workspace.review())).containsExactly("OLD", "TINY");

        workspace.decision("2025-06", "OLD", "exclude");
        assertThat(basket(workspace.review())).containsExactly("A", "TINY");
    }

    @Test
    void theLeastVolatileAreSelected() {
        assertThat(basket(calmestFirst(4, "A1", "B1", "C1", "D1", "E1").review()))
                .containsExactly("A1", "B1", "C1", "D1");
    }

    @Test
    void anIndustryMayHoldExactlyThirtyPercent() {
        ReviewWithHistory reviewed = calmestFirst(10, "A1", "A2", "A3", "B1", "B2", "B3", "C1", "C2", "C3", "D1", "E1")
                .review();

        assertThat(swaps(reviewed)).isEmpty();
        assertThat(reviewed.review().warnings()).isEmpty();
    }

    @Test
    void aCrowdedIndustrysMostVolatileGivesWayToTheCalmestWhoseIndustryHasRoom() {
        // 30% of 10 is 3 names. A has 4; B4 is next in line, but B is full.
        ReviewWithHistory reviewed = calmestFirst(
                        10, "A1", "A2", "A3", "A4", "B1", "B2", "B3", "C1", "C2", "D1", "B4", "C3", "E1")
                .review();

        assertThat(swaps(reviewed)).containsExactly("A4 for C3");
        assertThat(outcomes(reviewed)).containsEntry("A4", "eligible").containsEntry("C3", "selected");
        assertThat(reviewed.explain("A4").answer())
                .isEqualTo("It ranks 4 of 13 by volatility, but gives way to C3 because A had 4 of the 10 names.");
        assertThat(ReviewSentences.swap(
                        reviewed.review(), reviewed.review().selection().swaps().get(0)))
                .isEqualTo("A has 4 of 10 names (40%). A4, ranked 4, gives way to C3 of C, ranked 12.");
    }

    @Test
    void theMostCrowdedGoesFirstAndABreachWithNoSwapLeftStaysWithAWarning() {
        ReviewWithHistory reviewed = calmestFirst(10, "A1", "A2", "A3", "A4", "B1", "B2", "B3", "B4", "B5", "C1", "D1")
                .review();

        assertThat(swaps(reviewed)).containsExactly("B5 for D1");
        assertThat(reviewed.review().warnings())
                .extracting(Problem::message)
                .hasSize(2)
                .allMatch(text -> text.contains("keeps 4 of the 10"));
    }

    @Test
    void anInclusionIsNeverSwappedOut() {
        // 30% of 4 is 1.2, so one name for each industry.
        TestWorkspace workspace = calmestFirst(4, "A1", "B1", "C1", "D1", "A2").decision("2025-07", "A2", "include");

        assertThat(swaps(workspace.review())).containsExactly("A1 for D1");
        assertThat(basket(workspace.review())).containsExactly("A2", "B1", "C1", "D1");
    }

    @Test
    void withFewerEligibleThanPlacesAllAreSelectedWithAWarning() {
        ReviewWithHistory reviewed = calmestFirst(50, "A1", "B1", "C1", "D1").review();

        assertThat(basket(reviewed)).hasSize(4);
        assertThat(reviewed.review().warnings()).singleElement().asString().contains("Only 4", "50 places");
    }

    private TestWorkspace regional() {
        return TestWorkspace.in(folder)
                .index("krx-2023", "2025-05-01")
                .days("2025-05-01", "2025-05-30")
                .uncapped();
    }

    private TestWorkspace oneVacancy() {
        return regional().places(2).stock("OLD", 10, 1e6).constituent("OLD");
    }

    /** Stocks in order of rising volatility, each in the industry of its first letter. */
    private TestWorkspace calmestFirst(int places, String... symbols) {
        TestWorkspace workspace = TestWorkspace.in(folder)
                .index("nqcapst-2013", "2025-06-30")
                .days("2024-06-03", "2025-06-30")
                .places(places);
        for (int i = 0; i < symbols.length; i++) {
            workspace
                    .stock(symbols[i], 100, 1e8, "industry=" + symbols[i].charAt(0))
                    .swing(symbols[i], 0.001 * (i + 1));
        }
        return workspace;
    }

    private static List<String> swaps(ReviewWithHistory reviewed) {
        return reviewed.review().selection().swaps().stream()
                .map(swap -> swap.removed().security() + " for " + swap.added().security())
                .toList();
    }
}
