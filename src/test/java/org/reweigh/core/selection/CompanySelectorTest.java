package org.reweigh.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.problem.Problem;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** Three places, with a buffer from 1 to 5. A has $900M, B $800M, and so on down to G, with $300M. */
class CompanySelectorTest {
    private static final String SELECTION =
            "{'type': 'by_company', 'count': 3, 'buffer': {'enter_within': 1, 'stay_within': 5}";

    @TempDir
    Path folder;

    private final TestRuleBooks rules = new TestRuleBooks().with("selection", SELECTION + "}");

    @Test
    void placesGoToTheTopThenToIncumbentsThenToTheBufferThenByRank() {
        assertThat(selected(market().constituents("C", "E", "F"))).containsExactly("A", "C", "E"); // F is sixth
        assertThat(selected(market().constituents("C", "F", "G"))).containsExactly("A", "B", "C");
    }

    @Test
    void aCompanysClassesAreSummedAndAllEnter() {
        TestWorkspace workspace = market().constituents("A")
                .from("2025-05-02", "F", "issuer=Twins")
                .from("2025-05-02", "G", "issuer=twins");
        workspace.price("2025-05-02", "G", 15); // 400 + 450 million is second

        assertThat(selected(workspace)).containsExactly("A", "B", "F", "G");
    }

    @Test
    void theBufferKeepsACompanyOnlyOnce() {
        rules.with("schedule", "{'reconstitution_months': [6, 7]}");
        TestWorkspace workspace = market().days("2025-05-01", "2025-07-03").constituents("A", "B", "E");

        assertThat(ResultsBySymbol.basket(workspace.review("2025-06", null))).containsExactly("A", "B", "E");
        assertThat(ResultsBySymbol.basket(workspace.review("2025-07", null))).containsExactly("A", "B", "C");
        assertThat(workspace.review("2025-07", null).explain("E").answer())
                .contains("outside the top 3 at the last reconstitution too");
    }

    @Test
    void aColumnSaysWhereTheBaseDatesConstituentsStood() {
        assertThat(selected(market().constituents("A", "D", "E").from("2025-05-01", "E", "was_top_3=yes")))
                .containsExactly("A", "B", "E");
    }

    @ParameterizedTest
    @CsvSource({"none, common, false", "receipts, common, false", "receipts, adr, true", "all, common, true"})
    void globalSharesFollowALaterSplitWhereTheyAreRead(String read, String type, boolean enters) {
        rules.with("selection", SELECTION + ", 'global_shares': '" + read + "'}");
        // 100 million shares become 200 million at $5: first, where half of that would be fifth.
        TestWorkspace workspace = market().constituents("A")
                .from("2025-05-02", "G", "global_shares=100000000", "security_type=" + type)
                .action("2025-05-12", "G", "split", "ratio=2")
                .price("2025-05-12", "G", 5);

        assertThat(selected(workspace).contains("G")).isEqualTo(enters);
    }

    @Test
    void anInclusionThatFailsAScreenTakesAPlaceAndHasNoRank() {
        rules.screen("{'type': 'threshold', 'measure': 'market_cap', 'at_least': 350000000}");
        TestWorkspace workspace = market().constituents("A").decision("2025-06", "G", "include");

        assertThat(selected(workspace)).containsExactly("A", "B", "G");
        assertThat(workspace.review().review().selection().ranking())
                .last()
                .returns(0, SelectionResult.Candidate::rank);
    }

    @Test
    void aRankReviewSparesIncumbentsTheNewcomersScreensAndDropsThoseBeyondTheBuffer() {
        rules.with("selection", SELECTION + ", 'rank_reviews': true}")
                .with("schedule", "{'reconstitution_months': [12], 'rebalance_months': [6]}")
                .screen("{'type': 'threshold', 'measure': 'market_cap', 'at_least': 550000000}");

        assertThat(selected(market().constituents("E", "F", "D"))).containsExactly("A", "D", "E");
    }

    @Test
    void theWatchListGivesThePriceAtWhichACompanyPassesItsRival() {
        TestWorkspace workspace = market().constituents("A");

        // D's 60 million shares pass C's $700M at $11.67.
        assertThat(WatchList.of(workspace.review().review()).rows())
                .filteredOn(row -> row.security().symbols().contains("D"))
                .singleElement()
                .satisfies(row -> assertThat(row.flipPrice()).isCloseTo(70.0 / 6, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"2025-02-28, true", "2025-03-01, false"})
    void threeFullMonthsCountFromTheMonthOfListing(String listed, boolean passes) {
        rules.screen("{'type': 'full_months', 'months': 3}");

        assertThat(selected(market().constituents("A").from("2025-05-02", "B", "listed_on=" + listed))
                        .contains("B"))
                .isEqualTo(passes);
    }

    private TestWorkspace market() {
        TestWorkspace workspace = rules.in(folder).days("2025-05-01", "2025-06-06");
        "ABCDEFG"
                .chars()
                .forEach(letter -> workspace.stock(Character.toString(letter), 10, (9 - (letter - 'A')) * 1e7));
        return workspace;
    }

    private static List<String> selected(TestWorkspace workspace) {
        return ResultsBySymbol.basket(workspace.review());
    }

    @Test
    void theBufferWarnsWhileNoColumnSaysWhoWasInTheTopBefore() {
        assertThat(market().constituents("C", "E", "F").review().review().warnings())
                .extracting(Problem::message)
                .singleElement()
                .asString()
                .contains("The buffer keeps E,", "was_top_3");
        assertThat(market().constituents("A", "B", "C").review().review().warnings())
                .isEmpty();
    }

    @Test
    void aCountThatIsKnownOnlyAfterTheScreeningDateIsEnough() {
        rules.with(
                "schedule",
                "{'reconstitution_months': [6], 'screening_date': {'day': 'last_trading_day', 'month_offset': -1, 'trading_day_offset': -10}}");
        TestWorkspace workspace = market().constituents("A")
                .stock("ADR", 10, Double.NaN)
                .from("2025-05-28", "ADR", "shares_outstanding=85000000");

        assertThat(selected(workspace)).containsExactly("A", "ADR", "B");
    }
}
