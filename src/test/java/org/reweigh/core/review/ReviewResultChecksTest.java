package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

class ReviewResultChecksTest {
    private final TestRuleBooks rules = new TestRuleBooks()
            .with(
                    "selection",
                    "{'type': 'ranked', 'count': 4, 'by': 'market_cap', 'group_limit': {'column': 'industry', 'share_of_names': 0.5}}");

    @TempDir
    Path folder;

    private TestWorkspace twoBanksOfFour() {
        return rules.in(folder)
                .days("2025-05-01", "2025-06-20")
                .stocks("B", 2, 10, 100, "industry=Banks")
                .stocks("S", 2, 10, 100);
    }

    @Test
    void aDropOutThatLeavesAGroupOverItsLimitIsAWarning() {
        TestWorkspace workspace = twoBanksOfFour().action("2025-06-10", "S01", "delete");

        assertThat(workspace.review("2025-06", "2025-06-09").warnings()).isEmpty();
        assertThat(workspace.review().warnings())
                .singleElement()
                .asString()
                .contains("Banks has 2 of the 3 names", "limit of 50%");
    }

    @Test
    void aRebalanceThatKeepsSuchABreachWarnsToo() {
        rules.with("schedule", "{'reconstitution_months': [12], 'rebalance_months': [6]}");

        assertThat(twoBanksOfFour()
                        .action("2025-05-12", "S01", "delete")
                        .review()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Banks has 2 of the 3 names", "at a rebalance");
    }

    @Test
    void aBreachOfTheSelectionItselfIsToldOnce() {
        assertThat(twoBanksOfFour()
                        .from("2025-05-12", "S01", "industry=Banks")
                        .review()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Banks keeps 3 of the 4");
    }

    @Test
    void aNameThatEscapesACapForLackOfAGroupIsAWarning() {
        rules.with("selection", "{'type': 'all'}")
                .with(
                        "weighting",
                        "{'scheme': 'equal', 'caps': [{'type': 'group', 'column': 'industry', 'values': ['Banks'], 'limit': 0.4}]}");

        assertThat(twoBanksOfFour()
                        .from("2025-05-12", "S01", "industry=")
                        .review()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no known industry", "S01");
    }
}
