package org.reweigh.core.rules.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestWorkspace;

class ReviewMonthsTest {
    private static RuleBook sizeTestedIn(String more) {
        return RuleBookLoader.parse("annual.json", """
                {"format": 1, "id": "annual", "title": "Annual size test",
                 "schedule": {"reconstitution_months": [6, 7]},
                 "screens": [{"id": "size", %s,
                              "test": {"type": "threshold", "measure": {"type": "column", "column": "cash"}, "at_least": 5}}],
                 "selection": {"type": "all"}, "weighting": {"scheme": "equal"}, "maintenance": {"method": "market_cap"}}
                """.formatted(more));
    }

    @Test
    void aScreenRunsOnlyAtItsOwnReviewsAndAtTheFirstSelection(@TempDir Path folder) {
        TestWorkspace workspace = TestWorkspace.in(folder)
                .days("2025-05-01", "2025-07-22")
                .stock("AAA", 10, 100)
                .stock("POOR", 10, 100, "cash=4");
        IndexHistory history = workspace
                .open()
                .history(
                        workspace.definition().withRuleBook(sizeTestedIn("\"review_months\": [7]")),
                        null,
                        ProgressListener.NONE);

        assertThat(Stream.of("2025-05-01", "2025-06-23", "2025-07-21")
                        .map(date -> ResultsBySymbol.indexShares(history, date).containsKey("POOR")))
                .containsExactly(false, true, false);
    }

    @Test
    void monthsInWhichItCouldNotRunOrWouldRunAnywayAreRefused() {
        assertThatThrownBy(() -> sizeTestedIn("\"review_months\": [12]"))
                .hasMessageContaining("no reconstitution in December");
        assertThatThrownBy(() -> sizeTestedIn("\"review_months\": [7], \"between_reviews\": true"))
                .hasMessageContaining("runs every day");
    }
}
