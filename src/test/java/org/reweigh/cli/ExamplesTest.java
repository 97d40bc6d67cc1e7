package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** Runs each rule book in {@code docs/examples}. */
class ExamplesTest {
    @TempDir
    Path folder;

    private TestWorkspace under(String example) throws IOException {
        new TextWorkspace(folder)
                .put("methodologies/example.json", Files.readString(Path.of("docs/examples", example + ".json")));
        return TestWorkspace.in(folder).index("example", "2025-05-01");
    }

    // D is the largest at May's last close, but the weights are struck at the close of 2 June, where it has doubled
    // again.
    @Test
    void topThreeRanksAtTheMonthsEndAndStrikesADayLater() throws IOException {
        IndexHistory history = under("top-three")
                .index("example", "2025-05-27")
                .days("2025-04-30", "2025-06-03")
                .stock("A", 40, 100)
                .stock("B", 30, 100)
                .stock("C", 20, 100)
                .stock("D", 10, 100)
                .price("2025-05-28", "A", 44)
                .price("2025-05-30", "D", 50)
                .price("2025-06-02", "D", 100)
                .price("2025-06-03", "D", 120)
                .history();

        assertThat(history.levels().stream()
                        .mapToDouble(IndexLevel::priceReturn)
                        .toArray())
                .containsExactly(new double[] {1000, 1050, 1050, 1050, 1050, 1155}, within(1e-9));
    }

    // Technology falls from 40% to 25%, which lifts each giant to 12.5%. Four at 10% fill the sum, so the other 16
    // share 35%.
    @Test
    void ucitsCappedHoldsItsIndustriesAndItsIssuers() throws IOException {
        ReviewWithHistory reviewed = under("ucits-capped")
                .stocks("G", 4, 10, 1000)
                .stocks("T", 5, 10, 800, "industry=Technology")
                .stocks("S", 16, 10, 125)
                .stock("X", 10, 100)
                .review();

        assertThat(reviewed.proForma().rows())
                .hasSize(25)
                .allSatisfy(row -> assertThat(row.targetWeight())
                        .isCloseTo(
                                Map.of('G', 0.1, 'T', 0.05, 'S', 0.35 / 16)
                                        .get(row.security().toString().charAt(0)),
                                within(1e-12)));
    }

    @Test
    void equalWeightBufferKeepsAnIncumbentRankedThirtyThird() throws IOException {
        ReviewWithHistory reviewed = under("equal-weight-buffer")
                .stocks("A", 32, 20, 2000)
                .stock("KEPT", 8, 2000)
                .stock("THIN", 8, 1e6)
                .constituents("KEPT")
                .review();

        assertThat(reviewed.proForma().rows())
                .hasSize(30)
                .allSatisfy(row -> assertThat(row.targetWeight()).isCloseTo(1 / 30.0, within(1e-15)));
        assertThat(reviewed.review().selection().selected())
                .extracting(Object::toString)
                .contains("A29", "KEPT")
                .doesNotContain("A30", "THIN");
    }
}
