package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;

class CompositeSampleTest {
    private static final SampleReviewResults COMP = SampleReviewResults.next("composite", "COMP");
    private static final List<CorporateAction> ACTIONS = COMP.workbench().market().securities().stream()
            .flatMap(security -> security.actions().stream())
            .toList();

    @Test
    void theNextOpenAddsAndDeletes() {
        assertThat(COMP.added()).containsExactly("COPF", "NVRA", "SKYL");
        assertThat(COMP.deleted()).containsExactly("FLKR", "PXLM", "TRLH");
    }

    @Test
    void onlyAnOldSecondListingPasses() {
        assertThat(COMP.kept()).contains("OLDF");
        assertThat(COMP.failing("exclusive_listing")).containsExactly("TWNP");
    }

    @Test
    void hasEveryTypeOfAction() {
        assertThat(ACTIONS).extracting(CorporateAction::type).contains(ActionType.values());
        assertThat(COMP.changedBy(BasketChange.Cause.DAILY_ADDITION)).contains("RTRW");
    }

    @ParameterizedTest
    @CsvSource({
        "QNTA, 2026-12-10, SPLIT", "BRGW, 2026-12-10, SHARE_CHANGE", "DSKT, 2026-02-02, RENAME",
                "VCTL, 2026-05-04, MERGER",
        "ZPPY, 2026-04-17, DELETE", "TDPL, 2026-05-19, RIGHTS", "ARMT, 2026-09-01, SPIN_OFF",
                "BULK, 2026-01-09, SPECIAL_DIVIDEND",
        "TFFY, 2026-03-06, STOCK_DIVIDEND", "LUMV, 2026-07-20, SPLIT"
    })
    void hasTheActionsThatTheReadmeNames(String symbol, String date, ActionType type) {
        assertThat(ACTIONS)
                .anyMatch(action -> action.symbol().equals(symbol)
                        && action.exDate().toString().equals(date)
                        && action.type() == type);
    }
}
