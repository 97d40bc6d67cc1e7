package org.reweigh.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** Two places, held by A ($900M) and B ($100M) from 1 May. C has $80M, and D $60M. */
class ReplacementAndNoticesTest {
    @TempDir
    Path folder;

    @Test
    void theLargestAtTheLastMonthsEndReplacesOneThatLeaves() {
        TestWorkspace workspace =
                workspace("'replaces': true").price("2025-06-02", "D", 50).action("2025-06-04", "B", "delete");

        assertThat(ResultsBySymbol.indexShares(workspace.history(), "2025-06-04"))
                .containsOnly(Map.entry("A", 9e7), Map.entry("C", 8e6));
        assertThat(workspace.history().eventsOn(TestWorkspace.day("2025-06-04")))
                .last()
                .returns(BasketChange.Cause.REPLACEMENT, event -> event.change().cause());
    }

    @Test
    void oneRemovedByHandDoesNotReplaceItself() {
        assertThat(ResultsBySymbol.indexShares(
                        workspace("'replaces': true")
                                .change("2025-06-04", "B", "remove")
                                .history(),
                        "2025-06-04"))
                .containsOnlyKeys("A", "C");
    }

    @Test
    void anAdditionByHandAtTheSameOpenTakesThePlace() {
        TestWorkspace workspace = workspace("'replaces': true")
                .change("2025-06-04", "B", "remove")
                .change("2025-06-04", "D", "add");

        assertThat(ResultsBySymbol.indexShares(workspace.history(), "2025-06-04"))
                .containsOnlyKeys("A", "D");
    }

    @Test
    void anExclusionKeepsACandidateOutOnceItsReviewHasBegunAlsoInARerun() {
        TestWorkspace workspace = workspace("'replaces': true")
                .action("2025-09-04", "B", "delete")
                .days("2025-05-01", "2025-09-12");
        IndexHistory before = workspace.history();
        IndexDefinition decided = before.index()
                .withConstituentsAndDecisions(
                        before.index().constituents(),
                        List.of(new Decision("2025-09", "C", Decision.Kind.EXCLUDE, "", "", FileLocation.NOWHERE)));

        IndexHistory after =
                before.rerun(before.market(), decided, Integer.MAX_VALUE, before.lastDay(), ProgressListener.NONE);

        assertThat(ResultsBySymbol.indexShares(after, "2025-09-12")).containsOnlyKeys("A", "D");
    }

    @Test
    void eachKindOfNoticeComesOnItsDay() {
        TestWorkspace workspace = workspace(
                        "'notices': {'concentration': true, 'spin_offs': true, 'low_weight': 0.1, 'fast_entry_rank': 2}")
                .days("2025-05-01", "2025-07-01")
                .price("2025-05-06", "A", 30) // 2,700 of 2,800 is above 95%, and B is below 10% from here on
                .price("2025-05-08", "A", 11)
                .price("2025-05-12", "C", 13) // $104M is more than B
                .action("2025-05-14", "A", "spin_off", "ratio=0.1", "price=1")
                .price("2025-05-20", "A", 30);

        assertThat(workspace.history().notices())
                .map(Problem::check, Problem::symbol, notice -> String.valueOf(notice.date()))
                .containsExactly(
                        tuple("concentration", "", "2025-05-06"),
                        tuple("fast_entry", "C", "2025-05-12"),
                        tuple("spin_off", "A", "2025-05-14"),
                        tuple("concentration", "", "2025-05-20"),
                        tuple("low_weight", "B", "2025-06-30"));
    }

    private TestWorkspace workspace(String maintenance) {
        return new TestRuleBooks()
                .with("schedule", "{'reconstitution_months': [12], 'rebalance_months': [9]}")
                .with("selection", "{'type': 'by_company', 'count': 2}")
                .with(
                        "weighting",
                        "{'scheme': 'market_cap', 'caps': [{'type': 'triggered_single', 'per': 'issuer', 'trigger_above': 0.95, 'target': 0.9}]}")
                .with("maintenance", "{'method': 'market_cap', " + maintenance + "}")
                .in(folder)
                .days("2025-05-01", "2025-06-06")
                .stock("A", 10, 9e7)
                .stock("B", 10, 1e7)
                .stock("C", 10, 8e6)
                .stock("D", 10, 6e6)
                .constituents("A", "B");
    }
}
