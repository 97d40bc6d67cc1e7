package org.reweigh.core.rules.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.files.rulebook.RuleBookLoader;

class ReviewScheduleTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        Juneteenth lengthens the notice,      abqi-2020,    2025-06, 2025-05-30, 2025-05-30, 2025-06-13, 2025-06-23
        the Monday after is closed,           abqi-2020,    2022-06, 2022-05-31, 2022-05-31, 2022-06-13, 2022-06-21
        the third Friday is Good Friday,      nqcapst-2013, 2025-04, 2025-03-31, 2025-03-31, 2025-04-11, 2025-04-21
        the month before ends on Good Friday, nqcapst-2013, 2024-04, 2024-03-28, 2024-03-28, 2024-04-15, 2024-04-22
        January looks back to last year,      nqcapst-2013, 2025-01, 2024-12-31, 2024-12-31, 2025-01-13, 2025-01-21
        the month starts on a Friday,         krx-2023,     2024-03, 2024-02-15, 2024-02-29, 2024-03-08, 2024-03-18
        the 15th is a Saturday,               krx-2023,     2025-12, 2025-11-14, 2025-11-28, 2025-12-12, 2025-12-22
        the 15th is a holiday,                krx-2023,     2021-03, 2021-02-12, 2021-02-26, 2021-03-12, 2021-03-22
        """)
    void aReviewTakesItsDatesFromTheTradingCalendar(
            String when,
            String book,
            String name,
            String screening,
            String reference,
            String announcement,
            String effective) {
        ReviewDates dates = schedule(book).named(name, CALENDAR).orElseThrow();

        assertThat(List.of(dates.screeningDay(), dates.referenceDay(), dates.announcementDay(), dates.effectiveDay()))
                .containsExactly(day(screening), day(reference), day(announcement), day(effective));
    }

    @Test
    void theCommunityBankIndexAlternatesRebalancesAndReconstitutions() {
        assertThat(schedule("abqi-2012").inYear(2025, CALENDAR))
                .extracting(ReviewDates::title)
                .containsExactly(
                        "March 2025 rebalance",
                        "June 2025 reconstitution",
                        "September 2025 rebalance",
                        "December 2025 reconstitution");
    }

    @Test
    void aReviewIsStillToComeUntilItsEffectiveDate() {
        ReviewSchedule schedule = schedule("abqi-2020");

        assertThat(schedule.effectiveAfter(day("2025-06-20"), CALENDAR)
                        .findFirst()
                        .map(ReviewDates::name))
                .contains("2025-06");
        assertThat(schedule.effectiveAfter(day("2025-06-23"), CALENDAR)
                        .findFirst()
                        .map(ReviewDates::name))
                .contains("2025-09");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-05", "2025-13", "2025-6", "1970-12", "2100-03", "June"})
    void onlyAScheduledMonthOfTheCalendarNamesAReview(String name) {
        assertThat(schedule("abqi-2020").named(name, CALENDAR)).isEmpty();
    }

    @Test
    void theAsOfDateStandsInOnlyForTheDatesStillToCome() {
        ReviewDates seen =
                schedule("krx-2023").named("2025-06", CALENDAR).orElseThrow().limitedTo(day("2025-05-20"));

        assertThat(seen.screeningDay()).isEqualTo(day("2025-05-15"));
        assertThat(seen.referenceDay()).isEqualTo(day("2025-05-20"));
        assertThat(seen.effectiveDay()).isEqualTo(day("2025-06-23"));
    }

    private static ReviewSchedule schedule(String book) {
        return RuleBookLoader.builtIn(book).schedule();
    }
}
