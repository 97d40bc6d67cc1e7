package org.reweigh.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

class SpecialReviewsTest {
    @TempDir
    Path folder;

    private static String special(String reference, String effective) {
        return "[{\"reference_date\": \"" + reference + "\", \"effective_date\": \"" + effective + "\"}]";
    }

    /** Thirty equal banks of $200M, and NEW, which is seasoned in time for June's reconstitution. */
    private TestWorkspace banks(String reference, String effective) {
        return TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-30")
                .setting("special_reviews", special(reference, effective))
                .stocks("S", 30, 20, 10e6)
                .stock("NEW", 20, 10e6, "listed_on=2024-12-02");
    }

    @Test
    void itReweightsTheIncumbentsAndTakesTheDecisionsThatNameItsDate() {
        TestWorkspace workspace = banks("2025-05-16", "2025-05-27")
                .from("2025-05-05", "S01", "shares_outstanding=10500000") // too little for the share policy
                .decision("2025-05-27", "S02", "exclude");
        IndexHistory history = workspace.history();

        assertThat(ResultsBySymbol.indexShares(history, "2025-05-23"))
                .hasSize(30)
                .containsKey("S02");
        assertThat(ResultsBySymbol.indexShares(history, "2025-05-27"))
                .hasSize(29)
                .doesNotContainKeys("S02", "NEW");
        assertThat(ResultsBySymbol.indexShares(history, "2025-05-27").get("S01"))
                .isCloseTo(10.5e6, EXACT);
        assertThat(workspace.review(null, "2025-05-20").review().scheduled().title())
                .isEqualTo("27 May 2025 rebalance");
    }

    @Test
    void oneThatSpansAScheduledReviewHasItsOwnIncumbentsAndWarns() {
        IndexHistory history = banks("2025-05-16", "2025-06-25").history();

        assertThat(ResultsBySymbol.indexShares(history, "2025-06-24")).containsKey("NEW");
        assertThat(ResultsBySymbol.indexShares(history, "2025-06-25"))
                .hasSize(30)
                .doesNotContainKey("NEW");
        assertThat(history.warnings()).singleElement().asString().contains("undoes", "from 2025-06-23 on");
    }

    @Test
    void anIndexWithNoScheduleCanHaveOneAndThenGoesBackToItsNextOpen() {
        TestWorkspace workspace = TestWorkspace.in(folder)
                .setting("special_reviews", special("2025-05-02", "2025-05-08"))
                .stock("AAA", 60, 100)
                .stock("IPO", 10, 100, "as_of=2025-05-05")
                .constituent("AAA", "index_shares=50");

        assertThat(ResultsBySymbol.indexShares(workspace.history(), "2025-05-08"))
                .isEqualTo(Map.of("AAA", 100.0, "IPO", 100.0));
        assertThat(workspace.review().review().scheduled().name()).isEqualTo("next-open");
        assertThat(workspace
                        .review("next-open", "2025-05-07")
                        .review()
                        .scheduled()
                        .name())
                .isEqualTo("2025-05-08");
        assertThat(CommandRun.of("explain", folder, "--review", "2025-05-08", "IPO")
                        .out())
                .contains("It joined on 2025-05-06");
        HeadlessShell app = HeadlessShell.on(workspace);
        app.session.choose("review", new ReviewRequest(null, "2025-05-08", null));
        for (PageId page : PageId.values()) {
            app.shell.goTo(page);
            assertThat(app.shell.filled().get()).contains(page);
        }
        assertThat(CommandRun.of("calendar", folder).out()).containsPattern("2025-05-08 +rebalance");
    }
}
