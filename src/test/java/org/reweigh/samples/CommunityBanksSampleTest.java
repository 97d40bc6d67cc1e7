package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reweigh.core.basket.BasketChange;

class CommunityBanksSampleTest {
    private static final SampleReviewResults ABQI = SampleReviewResults.next("community-banks", "ABQI");
    private static final SampleReviewResults OLDER = SampleReviewResults.next("community-banks", "ABQI-2012");

    @Test
    void addsAndDeletesForDifferentReasons() {
        assertThat(ABQI.added()).containsExactly("DRFT", "MPLH", "PNYR", "SGBR", "WLOW");
        assertThat(ABQI.deleted()).containsExactly("CDRF", "IRNW", "STNY");
        assertThat(ABQI.past("2026-06").failing("decision")).containsExactly("DRFT");
        assertThat(ABQI.past("2026-06").failing("seasoning")).contains("PNYR");
        assertThat(OLDER.failing("not_largest")).contains("IRNW");
    }

    @Test
    void hasNearMissesOnBothSides() {
        assertThat(ABQI.justPassing("market_cap")).contains("MPLH");
        assertThat(ABQI.justFailing("market_cap")).contains("CDRF");
        assertThat(ABQI.justPassing("liquidity")).contains("WLOW");
        assertThat(ABQI.justFailing("liquidity")).contains("STNY");
    }

    @Test
    void aLateDealLeavesTheProForma() {
        assertThat(ABQI.symbols(ABQI.review().selection().selected())).contains("LMPL");
        assertThat(ABQI.kept()).doesNotContain("LMPL");
    }

    @Test
    void theTriggerFiresAndBothStagesRepeat() {
        assertThat(ABQI.review().weighting().trigger().orElseThrow().heavySum()).isBetween(0.525, 0.535);
        assertThat(ABQI.passes(1)).hasSize(3).endsWith(List.of("OSGN"));
        assertThat(ABQI.passes(2)).hasSize(2).endsWith(List.of("HDSB"));
    }

    @Test
    void theEditionsDiffer() {
        assertThat(ABQI.kept()).contains("TWNFA", "TWNFB", "QRYH");
        assertThat(OLDER.failing("seasoning")).contains("SGBR");
        assertThat(OLDER.failing("market_cap")).contains("TWNFA", "TWNFB");
        assertThat(OLDER.failing("audit_withdrawn")).contains("QRYH");
        assertThat(ABQI.events("BSWD", "2026-07-14")).isEmpty();
        assertThat(OLDER.events("BSWD", "2026-07-14"))
                .extracting(event -> event.change().cause())
                .containsExactly(BasketChange.Cause.SHARE_POLICY);
    }
}
