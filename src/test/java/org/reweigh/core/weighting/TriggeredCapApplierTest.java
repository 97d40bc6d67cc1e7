package org.reweigh.core.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.review.ProForma;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** Market caps are given in percent of the total. */
class TriggeredCapApplierTest {
    private static final String SINGLE =
            "{'type': 'triggered_single', 'per': 'issuer', 'trigger_above': 0.4, 'target': 0.3";
    private static final String HEAVIEST =
            "{'type': 'triggered_group', 'per': 'security', 'heaviest': 2, 'trigger_above': 0.6, 'target': 0.49";

    @TempDir
    Path folder;

    @Test
    void aWeightBetweenTheTargetAndTheTriggerStays() {
        assertTargets(workspace(SINGLE + "}", 40, 30, 20, 10), 0.4, 0.3, 0.2, 0.1);
    }

    @Test
    void onceOneIsPastTheTriggerAllAreBroughtToTheTarget() {
        // The first is cut to 30%, which lifts the second to 42%. The last two then share 40%.
        assertTargets(workspace(SINGLE + "}", 50, 30, 12, 8), 0.3, 0.3, 0.24, 0.16);
    }

    @Test
    void aCompanysClassesKeepTheirProportions() {
        TestWorkspace workspace = workspace(SINGLE + "}", 30, 20, 20, 15, 15)
                .from("2025-05-02", "S0", "issuer=One")
                .from("2025-05-02", "S1", "issuer=One");

        assertTargets(workspace, 0.18, 0.12, 0.28, 0.21, 0.21);
    }

    @Test
    void aGroupIsScaledAndNoOtherStaysAboveItsLightest() {
        // 40 and 30 become 28 and 21. The others would be 25.5, 17 and 8.5, so the first is cut to 21, and the last two
        // share 30.
        assertTargets(workspace(HEAVIEST + "}", 40, 30, 15, 10, 5), 0.28, 0.21, 0.21, 0.2, 0.1);
    }

    @Test
    void aCeilingBelowTheGroupsLightestHolds() {
        // At 18 the second of the others is cut too, and the last has what is left of 51.
        assertTargets(workspace(HEAVIEST + ", 'ceiling': 0.18}", 40, 30, 15, 10, 5), 0.28, 0.21, 0.18, 0.18, 0.15);
    }

    @Test
    void capsThatRepeatAreTestedAgain() {
        String group =
                "{'type': 'triggered_group', 'per': 'issuer', 'those_above': 0.2, 'trigger_above': 0.5, 'target': 0.4";
        double[] sizes = {35, 35, 15, 5, 5, 5};

        // The two are scaled to 20 each, and the third is held at that. Nobody is then above 20, so a second test finds
        // nothing.
        assertThat(workspace(group + ", 'repeats': true}", sizes)
                        .review()
                        .review()
                        .weighting()
                        .tests())
                .map(TriggeredCapResult::fires)
                .containsExactly(true, false);
        assertThat(workspace(group + "}", sizes).review().review().weighting().tests())
                .map(TriggeredCapResult::fires)
                .containsExactly(true);
    }

    @Test
    void aCapForReconstitutionsIsLeftOutOfARebalance() {
        TestWorkspace workspace = new TestRuleBooks()
                .with("schedule", "{'reconstitution_months': [12], 'rebalance_months': [6]}")
                .with("weighting", "{'scheme': 'market_cap', 'caps': [" + SINGLE + ", 'reconstitutions_only': true}]}")
                .in(folder);

        assertTargets(stocks(workspace, 50, 30, 12, 8), 0.5, 0.3, 0.12, 0.08);
    }

    @Test
    void tooFewForTheTargetIsAnErrorWithTheNumbers() {
        assertThatThrownBy(workspace(SINGLE + "}", 50, 30, 20)::review)
                .hasMessageContaining("3 issuers at 30% each can hold 90%");
    }

    @Test
    void theyCannotBeMixedWithOtherCaps() {
        assertThatThrownBy(
                        new TestRuleBooks()
                                .with(
                                        "weighting",
                                        "{'scheme': 'market_cap', 'caps': [" + SINGLE
                                                + "}, {'type': 'single', 'limit': 0.5}]}")::read)
                .hasMessageContaining("Use only those, or none of them");
    }

    private TestWorkspace workspace(String cap, double... sizes) {
        return stocks(
                new TestRuleBooks()
                        .with("weighting", "{'scheme': 'market_cap', 'caps': [" + cap + "]}")
                        .in(folder),
                sizes);
    }

    private static TestWorkspace stocks(TestWorkspace workspace, double... sizes) {
        IntStream.range(0, sizes.length).forEach(i -> workspace.stock("S" + i, 10, sizes[i] * 1e6));
        return workspace.days("2025-05-01", "2025-06-06");
    }

    private static void assertTargets(TestWorkspace workspace, double... targets) {
        assertThat(workspace.review().proForma().rows().stream()
                        .mapToDouble(ProForma.Row::targetWeight)
                        .toArray())
                .containsExactly(targets, within(1e-12));
    }
}
