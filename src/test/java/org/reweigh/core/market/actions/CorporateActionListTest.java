package org.reweigh.core.market.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.CALENDAR;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.reweigh.core.problem.FileLocation;

class CorporateActionListTest {
    private static final CorporateActionList.Source SOURCE = new CorporateActionList.Source("AAA", "actions.csv");

    private final CorporateActionList actions = new CorporateActionList();

    private void add(String date, ActionType type, double number, long line) {
        actions.add(SOURCE, (int) LocalDate.parse(date).toEpochDay(), type, number, line);
    }

    @Test
    void aRowInColumnsComesBackWhole() {
        add("2099-12-31", ActionType.SHARE_CHANGE, 1500, 5_000_000_000L);
        assertThat(actions)
                .containsExactly(new CorporateAction(
                        LocalDate.of(2099, 12, 31),
                        "AAA",
                        ActionType.SHARE_CHANGE,
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        1500,
                        "",
                        new FileLocation("actions.csv", 5_000_000_000L, "")));
    }

    @Test
    void actionsApplyByTradingDayThenByTypeAndARepeatedRowCountsOnce() {
        add("2025-05-03", ActionType.SHARE_CHANGE, 1500, 2); // a Saturday, so at Monday's open
        add("2025-05-05", ActionType.DIVIDEND, 0.5, 3);
        add("2025-05-05", ActionType.DIVIDEND, 0.25, 4);
        add("2025-05-05", ActionType.DIVIDEND, 0.5, 5);
        add("2025-05-02", ActionType.DIVIDEND, 0.5, 6);
        assertThat(actions.sortedWithoutRepeats(CALENDAR))
                .extracting(action -> action.location().line())
                .containsExactly(6L, 4L, 3L, 2L);
    }
}
