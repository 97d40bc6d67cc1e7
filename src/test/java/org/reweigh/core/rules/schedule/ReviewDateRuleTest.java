package org.reweigh.core.rules.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.testing.TestRuleBooks;

class ReviewDateRuleTest {
    // April 2025 starts on a Tuesday, and its third Friday, the 18th, is Good Friday.
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'day': 'first_trading_day'                                          | 2025-04-01
        'day': 'last_trading_day'                                           | 2025-04-30
        'day': 'last_trading_day', 'trading_day_offset': -2                 | 2025-04-28
        'day': 'first_monday'                                               | 2025-04-07
        'day': 'last_friday'                                                | 2025-04-25
        'day': 'third_friday'                                               | 2025-04-21
        'day': 'third_friday', 'if_closed': 'previous'                      | 2025-04-17
        'day': 'third_friday', 'trading_day_offset': 1                      | 2025-04-21
        'day': 'third_friday', 'trading_day_offset': -1                     | 2025-04-17
        'day': 'third_friday', 'if_closed': 'next', 'trading_day_offset': 1 | 2025-04-22
        'day': 'second_friday', 'calendar_day_offset': -2                   | 2025-04-09
        'day': 31                                                           | 2025-04-30
        'day': 26, 'month_offset': 1                                        | 2025-05-27
        'day': 'reference_date', 'trading_day_offset': 3                    | 2025-04-03
        """)
    void aDateFollowsItsConvention(String rule, String date) {
        ReviewSchedule schedule = schedule("'reconstitution_months': [4], 'effective_date': {" + rule + "}");

        assertThat(schedule.named("2025-04", CALENDAR).orElseThrow().effectiveDay())
                .isEqualTo(day(date));
    }

    @Test
    void aReviewThatTakesEffectMonthsLaterIsStillToCome() {
        ReviewSchedule schedule =
                schedule("'reconstitution_months': [1, 2], 'effective_date': {'day': 10, 'month_offset': 3}");

        assertThat(schedule.effectiveAfter(day("2025-04-01"), CALENDAR).limit(3).map(ReviewDates::name))
                .containsExactly("2025-01", "2025-02", "2026-01");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'reference_date': {'day': 'last_friday'}                                 | the reference date on 2024-06-28 and the effective date on 2024-06-24
        'reference_date': {'day': 18}                                            | the reference date on 2029-06-18
        'screening_date': {'day': 1, 'if_closed': 'next'}                        | the screening date on 2024-06-03 and the reference date on 2024-05-31
        'announcement_date': {'day': 28}                                         | the announcement date on 2024-06-28
        'announcement_date': {'day': 1, 'month_offset': -1}                      | and the announcement date on 2024-05-01
        'reference_date': {'day': 'screening_date'}                              | in a circle
        'rebalance_months': [7], 'reference_date': {'day': 1, 'month_offset': -1} | undo the reconstitution 2024-06
        """)
    void datesOutOfOrderAreRefused(String dates, String message) {
        assertThatThrownBy(() -> schedule("'reconstitution_months': [6], " + dates))
                .hasMessageStartingWith("mine.json, line 4, key schedule")
                .hasMessageContaining(message);
    }

    @Test
    void soIsAReviewThatOnlyAHolidayUpsets() {
        ReviewSchedule schedule = schedule(
                "'reconstitution_months': [4], 'reference_date': {'day': 'third_friday', 'calendar_day_offset': -1}, 'effective_date': {'day': 'third_friday', 'if_closed': 'previous'}");

        assertThat(schedule.named("2024-04", CALENDAR)).isPresent();
        assertThatThrownBy(() -> schedule.named("2025-04", CALENDAR))
                .hasMessageContaining("the reference date on 2025-04-17 and the effective date on 2025-04-17");
    }

    private static ReviewSchedule schedule(String keys) {
        return new TestRuleBooks().with("schedule", "{" + keys + "}").read().schedule();
    }
}
