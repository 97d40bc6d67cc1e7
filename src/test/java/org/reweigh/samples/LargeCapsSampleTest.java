package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.history.IndexNotices;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.OddsSimulation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.weighting.WeightingResult;

class LargeCapsSampleTest {
    private static final SampleReviewResults NDX = SampleReviewResults.next("large-caps", "NDX");

    @Test
    void threePlacesChangeHands() {
        assertThat(NDX.added()).containsExactlyInAnyOrder("CRYL", "GNTN", "ZNTH");
        assertThat(NDX.deleted()).containsExactlyInAnyOrder("EMBL", "FDNG", "MRKH");
        assertThat(ranked("GNTN").basis()).isEqualTo(SelectionResult.Basis.VACANCY);
        assertThat(ranked("HRRW").rank()).isEqualTo(100);
    }

    @Test
    void theBufferPassesOverTheOneThatItKeptLastYear() {
        assertThat(ranked("BFLD").basis()).isEqualTo(SelectionResult.Basis.BUFFER);
        assertThat(ranked("STLW").basis()).isEqualTo(SelectionResult.Basis.BUFFER);
        assertThat(ranked("MRKH").rank()).isLessThan(ranked("STLW").rank());
        assertThat(ranked(NDX.past("2025-12"), "MRKH").basis()).isEqualTo(SelectionResult.Basis.BUFFER);
    }

    @Test
    void classesRankTogetherAndAReceiptAsItsWholeCompany() {
        assertThat(NDX.review().selection().selected()).hasSize(101);
        assertThat(ranked("ORRYC").value()).isCloseTo(820e9 + 730e9, within(1e8));
        assertThat(ranked("NDLY").value()).isCloseTo(8 * 27e9, within(1e8));
    }

    @ParameterizedTest
    @CsvSource({
        "security_type, PPLN",
        "exchange, GRDR",
        "industry, CFFR",
        "liquidity, SLMB",
        "free_float, CLSH",
        "seasoning, FLDG",
        "deal_announced, TRTH",
        "decision, LDGR"
    })
    void aScreenStopsOneLargeCompany(String screen, String symbol) {
        assertThat(NDX.failing(screen)).containsExactly(symbol);
    }

    /** The six are worth 2,250 + 1,900 + 1,550 + 1,250 + 1,050 + 900 = 8,900 billion. */
    @Test
    void theSixLargestAreScaledToFortyPercent() {
        WeightingResult weighting = NDX.review().weighting();
        List<Double> weights =
                weighting.passes().get(weighting.passes().size() - 1).weights();

        assertThat(weights.get(NDX.symbols(weighting.securities()).indexOf("QVNT")))
                .isCloseTo(0.4 * 2_250 / 8_900, within(1e-5));
    }

    @Test
    void itsHistoryHasCarriedRebalancesAndAReplacement() {
        assertThat(List.of("2025-09", "2026-03", "2026-06", "2026-09"))
                .allSatisfy(
                        name -> assertThat(NDX.past(name).review().weighting().start())
                                .isEqualTo(WeightingResult.Start.CARRIED));
        assertThat(NDX.events("HLXM", "2026-03-23"))
                .singleElement()
                .satisfies(event -> assertThat(
                                event.change().sharesAfter() / event.change().sharesBefore())
                        .isCloseTo(0.97, within(1e-6)));
        assertThat(NDX.changedBy(BasketChange.Cause.MERGER)).containsExactly("TNDL");
        assertThat(NDX.changedBy(BasketChange.Cause.REPLACEMENT)).containsExactly("RPLW");
    }

    @Test
    void givesTwoNotices() {
        assertThat(NDX.reviewed().history().notices())
                .extracting(Problem::check)
                .containsExactly(IndexNotices.CONCENTRATION, IndexNotices.LOW_WEIGHT);
    }

    private static SelectionResult.Candidate ranked(String symbol) {
        return ranked(NDX, symbol);
    }

    private static SelectionResult.Candidate ranked(SampleReviewResults results, String symbol) {
        return results.review().selection().ranking().stream()
                .filter(candidate -> results.symbol(candidate.security()).equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aScaledCompanysReasonGivesTheTargetAndNotTheTrigger() {
        assertThat(NDX.reviewed().explain("QVNT").answer())
                .contains("scaled to 40%")
                .doesNotContain("48%");
    }

    @Test
    void endsThreeWeeksBeforeItsReferenceDateWithNamesInDoubt() {
        Odds odds = OddsSimulation.run(NDX.reviewed().history(), NDX.review(), 100, 1, ProgressListener.NONE);

        assertThat(odds.daysToCome()).isEqualTo(15);
        assertThat(odds.inDoubt()).extracting(row -> NDX.symbol(row.security())).contains("GNTN", "WYPT", "SLMB");
    }
}
