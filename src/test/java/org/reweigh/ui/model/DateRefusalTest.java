package org.reweigh.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DateRefusalTest {
    private static String refusal(String day) {
        Set<LocalDate> allowed = Set.of(LocalDate.parse("2025-05-23"), LocalDate.parse("2025-05-27"));
        return DateRefusal.of(LocalDate.parse(day), allowed::contains);
    }

    @Test
    void aRefusalNamesTheNearestDaysThatCanBeUsed() {
        assertThat(refusal("2025-05-26"))
                .isEqualTo(
                        "The market is closed on 2025-05-26, a Monday. The nearest trading days are 2025-05-23 and 2025-05-27.");
        assertThat(refusal("2025-06-02"))
                .isEqualTo("2025-06-02 is too late. The last day that can be used here is 2025-05-27.");
        assertThat(refusal("2024-06-03"))
                .isEqualTo("2024-06-03 is too early. The first day that can be used here is 2025-05-23.");
    }
}
