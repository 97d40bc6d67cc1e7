package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapitalStrengthSampleTest {
    private static final SampleReviewResults CAPST = SampleReviewResults.next("capital-strength", "CAPST");

    @Test
    void threeIndustrialsGiveWay() {
        assertThat(CAPST.review().selection().swaps())
                .allMatch(swap -> swap.removed().group().equals("Industrials"))
                .map(swap -> CAPST.symbol(swap.removed().security()) + " to "
                        + CAPST.symbol(swap.added().security()))
                .containsExactly("ZPHC to GLDH", "ELSL to KLHB", "ELMW to MRLH");
    }

    @ParameterizedTest
    @CsvSource({"liquidity, WXFD, ALPC", "cash, HRVF, CLWM", "debt, BCNA, ORCB", "return_on_equity, LDGS, PNTS"})
    void nearMissesAreAddedAndDeleted(String screen, String passes, String fails) {
        assertThat(CAPST.justPassing(screen)).contains(passes);
        assertThat(CAPST.added()).contains(passes);
        assertThat(CAPST.justFailing(screen)).contains(fails);
        assertThat(CAPST.deleted()).contains(fails);
    }

    @Test
    void sizeAndAShortHistoryKeepSomeOut() {
        assertThat(CAPST.justPassing("top_500")).contains("QNMD");
        assertThat(CAPST.justFailing("top_500")).contains("GRLR");
        assertThat(CAPST.failing("rankable")).containsExactly("QLTH");
    }

    @Test
    void aSpinOffLeavesTheDivisorAlone() {
        assertThat(CAPST.events("ATLW", "2026-03-02")).singleElement().satisfies(event -> {
            assertThat(event.change().sharesAfter())
                    .isGreaterThan(event.change().sharesBefore());
            assertThat(event.movesDivisor()).isFalse();
        });
    }

    @Test
    void theCommitteeChangedAPastReview() {
        assertThat(CAPST.past("2026-04").failing("decision")).containsExactly("VRTH");
    }
}
