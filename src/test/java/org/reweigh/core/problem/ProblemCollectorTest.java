package org.reweigh.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ProblemCollectorTest {
    private final ProblemCollector problems = new ProblemCollector();

    @Test
    void warningsAloneStopNothing() {
        problems.add(Problem.warning("stale", FileLocation.NOWHERE, "Look."));
        problems.throwIfErrors();

        assertThat(problems.list()).hasSize(1);
    }

    @Test
    void aRefusalNamesFileLineAndColumnAndListsErrorsFirst() {
        problems.add(Problem.warning("stale", FileLocation.NOWHERE, "Look."));
        problems.error("bad_cell", new FileLocation("prices.csv", 7, "close"), "Fix it.");

        assertThatThrownBy(problems::throwIfErrors).hasMessage("prices.csv, line 7, column close: Fix it.");
        assertThat(problems.list()).extracting(Problem::check).containsExactly("bad_cell", "stale");
    }

    @Test
    void pastTwoHundredOfAKindTheRestAreCounted() {
        for (int line = 1; line <= 250; line++) {
            problems.error("bad_cell", new FileLocation("prices.csv", line, "close"), "Fix it.");
        }

        assertThat(problems.list())
                .hasSize(201)
                .last()
                .extracting(Problem::message)
                .isEqualTo("And 50 more of the same kind.");
    }
}
