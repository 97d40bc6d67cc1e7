package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.level;
import static org.reweigh.testing.ResultsBySymbol.outcomes;
import static org.reweigh.testing.ResultsBySymbol.row;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.task.ProgressListener;

/** A workspace as the first version wrote it. Never edit its files: if this fails, users' folders have stopped working. */
class FormatOneTest {
    private static Workbench workbench;

    @BeforeAll
    static void open() throws URISyntaxException {
        workbench = Workbench.open(
                Path.of(FormatOneTest.class.getResource("format-1").toURI()), ProgressListener.NONE);
    }

    @Test
    void itsReviewFollowsItsDecisions() {
        ReviewWithHistory reviewed =
                workbench.review(workbench.index("STRONG"), "2025-07", null, ProgressListener.NONE);

        assertThat(outcomes(reviewed))
                .isEqualTo(Map.of("ALDR", "selected", "BRCH", "selected", "CEDR", "decision", "DOGW", "selected"));
        assertThat(row(reviewed, "DOGW").indexShares()).isCloseTo(8.5e9 / 3 / 10, EXACT); // M = 5.5 + 2 + 1 billion
        assertThat(row(reviewed, "ALDR").currentWeight()).isCloseTo(550.0 / 1050, EXACT);
    }

    @Test
    void itsHistoryStartsFromItsConstituents() {
        IndexHistory history = workbench.history(workbench.index("STRONG"), null, ProgressListener.NONE);

        // ALDR, half the index, gains 10%: 1,050. It pays $1 on 90 million index shares: 10 points, or 7 net.
        // After the review DOGW, a third, gains 30%, which lifts all three by 10%.
        assertThat(level(history, "2025-06-30").divisor()).isCloseTo(9e6, EXACT);
        assertThat(level(history, "2025-07-21").priceReturn()).isCloseTo(1155, EXACT);
        assertThat(level(history, "2025-07-21").totalReturn()).isCloseTo(1166, EXACT);
        assertThat(level(history, "2025-07-21").netTotalReturn()).isCloseTo(1162.7, EXACT);
    }

    @Test
    void itsSecondIndexKeepsItsOwnSettings() {
        IndexLevel last = level(workbench.history(workbench.index("WIDE"), null, ProgressListener.NONE), "2025-07-21");

        // From $10 billion to 10.8. The dividend is 1 point on a level of 105.
        assertThat(last.priceReturn()).isCloseTo(108, EXACT);
        assertThat(last.totalReturn()).isCloseTo(210 * 1.08 * 106 / 105, EXACT);
        assertThat(last.netTotalReturn()).isCloseTo(210 * 1.08 * 105.5 / 105, EXACT);
    }

    @Test
    void oneOfItsTwoIndexesMustBeNamed() {
        assertThatThrownBy(() -> workbench.index(null))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("STRONG or WIDE");
    }
}
