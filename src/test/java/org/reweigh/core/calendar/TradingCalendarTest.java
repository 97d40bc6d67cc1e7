package org.reweigh.core.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.CALENDAR;
import static org.reweigh.testing.TestWorkspace.day;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TradingCalendarTest {
    @Test
    void theMarketKeepsTenHolidaysAndClosedOnceMoreIn2025() {
        List<String> closed = LocalDate.of(2025, 1, 1)
                .datesUntil(LocalDate.of(2026, 1, 1))
                .filter(date -> date.getDayOfWeek().getValue() <= 5 && !CALENDAR.isOpen(date))
                .map(date -> date.toString().substring(5))
                .toList();

        assertThat(closed)
                .containsExactly(
                        "01-01", "01-09", "01-20", "02-17", "04-18", "05-26", "06-19", "07-04", "09-01", "11-27",
                        "12-25");
        // 52 weeks and a Wednesday are 261 weekdays; less 11.
        assertThat(CALENDAR.daysOf(2025)).hasSize(250);
    }

    // 1981 and 2076, and 2049, are the years in which the rule for Easter has its two exceptions.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1971-04-09",
                "1981-04-17",
                "2000-04-21",
                "2008-03-21",
                "2024-03-29",
                "2038-04-23",
                "2049-04-16",
                "2076-04-17"
            })
    void theMarketIsClosedOnGoodFriday(LocalDate friday) {
        assertThat(CALENDAR.isOpen(friday)).isFalse();
        assertThat(CALENDAR.isOpen(friday.minusWeeks(1))).isTrue();
        assertThat(CALENDAR.isOpen(friday.plusWeeks(1))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1972-12-28",
                "1973-01-25",
                "1977-07-14",
                "1985-09-27",
                "1994-04-27",
                "2001-09-11",
                "2001-09-14",
                "2004-06-11",
                "2007-01-02",
                "2012-10-29",
                "2012-10-30",
                "2018-12-05"
            })
    void unscheduledClosuresAreNotTradingDays(LocalDate date) {
        assertThat(CALENDAR.isOpen(date)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2020-07-03, false", // 4 July on a Saturday
        "2021-07-05, false", // and on a Sunday
        "2021-12-24, false", // Christmas on a Saturday
        "2023-01-02, false", // New Year's Day on a Sunday
        "2021-12-31, true" // but on a Saturday it isn't made up
    })
    void aWeekendHolidayMovesToTheNearestWeekdayOfItsYear(LocalDate date, boolean open) {
        assertThat(CALENDAR.isOpen(date)).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({
        "1997-01-20, 1998-01-19", // Martin Luther King Jr. Day
        "2021-06-18, 2022-06-20", // Juneteenth
        "1984-11-06, 1980-11-04" // presidential elections
    })
    void aHolidayCountsOnlyInTheYearsThatKeptIt(LocalDate open, LocalDate closed) {
        assertThat(CALENDAR.isOpen(open)).isTrue();
        assertThat(CALENDAR.isOpen(closed)).isFalse();
    }

    @Test
    void aWorkspaceCanAddAClosure() {
        TradingCalendar calendar = TradingCalendar.nasdaq(List.of(LocalDate.of(2025, 5, 6)));

        assertThat(calendar.date(calendar.after(LocalDate.of(2025, 5, 5)))).isEqualTo("2025-05-07");
    }

    @Test
    void aClosedDayLiesBetweenTheTradingDaysAroundIt() {
        LocalDate memorialDay = LocalDate.of(2025, 5, 26);

        assertThat(CALENDAR.onOrBefore(memorialDay)).isEqualTo(day("2025-05-23"));
        assertThat(CALENDAR.onOrAfter(memorialDay)).isEqualTo(day("2025-05-27")).isEqualTo(day("2025-05-23") + 1);
    }

    @Test
    void aMonthEndsOnItsLastTradingDay() {
        assertThat(CALENDAR.endsMonth(day("2024-03-28"))).isTrue(); // Good Friday and a weekend follow
        assertThat(CALENDAR.endsMonth(day("2024-03-27"))).isFalse();
    }

    @Test
    void theMarketClosesEarlyAroundThreeHolidays() {
        assertThat(IntStream.of(1992, 2002, 2003, 2021, 2022, 2023, 2024, 2026)
                        .boxed()
                        .flatMap(year -> CALENDAR.daysOf(year).stream())
                        .map(date -> date + " "
                                + CALENDAR.closingTime(CALENDAR.onOrBefore(date))
                                        .getHour())
                        .filter(close -> !close.endsWith(" 16"))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(
                        "1992-11-27 14, 1992-12-24 14, 2002-07-05 13, 2002-11-29 13, 2002-12-24 13, "
                                + "2003-07-03 13, 2003-11-28 13, 2003-12-24 13, 2003-12-26 13, 2021-11-26 13, 2022-11-25 13, "
                                + "2023-07-03 13, 2023-11-24 13, 2024-07-03 13, 2024-11-29 13, 2024-12-24 13, 2026-11-27 13, 2026-12-24 13");
    }
}
