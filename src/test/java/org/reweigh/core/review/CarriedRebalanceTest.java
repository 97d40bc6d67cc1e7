package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** At $10 each, BIG has 60 million shares, of which the index holds 30; MID and LOW have 30 and 20 million, all held. */
class CarriedRebalanceTest {
    @TempDir
    Path folder;

    @Test
    void indexSharesFollowShareCountsAndNothingElse() {
        TestWorkspace workspace = workspace("").from("2025-05-15", "BIG", "shares_outstanding=63000000");

        assertShares(workspace, 31.5e6, 20e6, 30e6);
        assertThat(workspace.review().review().weighting().start()).isEqualTo(WeightingResult.Start.CARRIED);
    }

    @Test
    void aNewcomerEntersBetweenItsNeighboursInSize() {
        // $450M is halfway from MID to BIG, and the index holds $300M of each.
        assertShares(
                workspace("").stock("NEW", 10, 45e6).decision("2025-06", "NEW", "include"), 30e6, 20e6, 30e6, 30e6);
    }

    @Test
    void ifACapWouldFireWeightsStartAfresh() {
        // At $30 BIG would carry 900 of 1,400. Afresh it is cut to 40%, and the others share 60% of $2,300M as 3 to 2.
        TestWorkspace workspace = workspace("").price("2025-05-15", "BIG", 30);

        assertShares(workspace, 920e6 / 30, 55.2e6, 82.8e6);
        assertThat(ReviewSentences.trigger(workspace.review().review()))
                .startsWith(
                        "Weights start afresh, since if they were carried the largest company has 64.29%, above 50%.");
    }

    @Test
    void aSpecialReviewStartsAfresh() {
        // BIG's 600 of 1,100 is cut to 40%.
        TestWorkspace workspace = workspace("")
                .setting(
                        "special_reviews",
                        "[{\"reference_date\": \"2025-06-02\", \"effective_date\": \"2025-06-10\"}]");

        assertShares(workspace, 44e6, 26.4e6, 39.6e6);
    }

    @Test
    void aFloatThatFallsUnderTheLimitCutsTheCount() {
        // Three times a float of 20% is 60% of the shares. The others' floats aren't known.
        assertShares(
                workspace("'float_limit': 3, ").without("free_float").from("2025-05-15", "MID", "free_float=0.2"),
                30e6,
                20e6,
                18e6);
    }

    private TestWorkspace workspace(String more) {
        return new TestRuleBooks()
                .with("schedule", "{'reconstitution_months': [12], 'rebalance_months': [6]}")
                .with(
                        "weighting",
                        "{'scheme': 'modified_market_cap', " + more
                                + "'carried_rebalances': true, 'caps': [{'type': 'triggered_single', 'per': 'issuer', 'trigger_above': 0.5, 'target': 0.4}]}")
                .in(folder)
                .days("2025-05-01", "2025-06-06")
                .stock("BIG", 10, 60e6)
                .stock("MID", 10, 30e6)
                .stock("LOW", 10, 20e6)
                .constituent("BIG", "index_shares=30000000")
                .constituent("MID", "index_shares=30000000")
                .constituent("LOW", "index_shares=20000000");
    }

    /** In order of symbol. */
    private static void assertShares(TestWorkspace workspace, double... shares) {
        assertThat(workspace.review().proForma().rows().stream()
                        .mapToDouble(ProForma.Row::indexShares)
                        .toArray())
                .containsExactly(shares, within(1e-3));
    }
}
