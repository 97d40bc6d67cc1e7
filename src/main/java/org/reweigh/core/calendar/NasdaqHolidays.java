package org.reweigh.core.calendar;

import static java.time.DayOfWeek.MONDAY;
import static java.time.temporal.TemporalAdjusters.dayOfWeekInMonth;
import static java.time.temporal.TemporalAdjusters.lastInMonth;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The weekdays on which the Nasdaq Stock Market is closed. The rules follow the federal holidays that the exchanges keep
 * (5 U.S.C. 6103), and were checked against the days without a published Composite close since 1971.
 */
final class NasdaqHolidays {
    static final LocalTime USUAL_CLOSE = LocalTime.of(16, 0);

    private static final List<LocalDate> UNSCHEDULED = List.of(
            LocalDate.of(1972, 12, 28), // mourning for President Truman
            LocalDate.of(1973, 1, 25), // mourning for President Johnson
            LocalDate.of(1977, 7, 14), // New York's blackout
            LocalDate.of(1985, 9, 27), // Hurricane Gloria
            LocalDate.of(1994, 4, 27), // mourning for President Nixon
            LocalDate.of(2001, 9, 11), // the September 11 attacks, and the rest of that week
            LocalDate.of(2001, 9, 12),
            LocalDate.of(2001, 9, 13),
            LocalDate.of(2001, 9, 14),
            LocalDate.of(2004, 6, 11), // mourning for President Reagan
            LocalDate.of(2007, 1, 2), // mourning for President Ford
            LocalDate.of(2012, 10, 29), // Hurricane Sandy, two days
            LocalDate.of(2012, 10, 30),
            LocalDate.of(2018, 12, 5), // mourning for President George H. W. Bush
            LocalDate.of(2025, 1, 9)); // mourning for President Carter

    /** The days that closed at 13:00 by no standing rule. */
    private static final List<LocalDate> SHORTENED =
            List.of(LocalDate.of(1997, 12, 26), LocalDate.of(1999, 12, 31), LocalDate.of(2003, 12, 26));

    private NasdaqHolidays() {}

    /** When regular trading ends on a day that is open. Early closes before 1990 aren't known. */
    static LocalTime closingTime(LocalDate date) {
        int year = date.getYear();
        // With Independence Day on a Thursday, the short day was the Friday until 2013.
        LocalDate july = LocalDate.of(year, Month.JULY, 3);
        july = year < 2013 && july.getDayOfWeek() == DayOfWeek.WEDNESDAY ? july.plusDays(2) : july;
        boolean early = (year >= 1990 && date.equals(LocalDate.of(year, Month.DECEMBER, 24)))
                || (year >= 1992
                        && date.equals(
                                nth(4, DayOfWeek.THURSDAY, year, Month.NOVEMBER).plusDays(1)))
                || (year >= 1995 && date.equals(july))
                || SHORTENED.contains(date);
        return !early ? USUAL_CLOSE : LocalTime.of(year < 1993 ? 14 : 13, 0);
    }

    static Set<LocalDate> between(int firstYear, int lastYear) {
        Set<LocalDate> closed = new HashSet<>(UNSCHEDULED);
        for (int year = firstYear; year <= lastYear; year++) {
            closed.addAll(of(year));
        }
        return closed;
    }

    private static List<LocalDate> of(int year) {
        List<LocalDate> days = new ArrayList<>();
        // New Year's Day on a Saturday is not made up: the Friday before ends an accounting year.
        LocalDate newYear = LocalDate.of(year, 1, 1);
        days.add(newYear.getDayOfWeek() == DayOfWeek.SUNDAY ? newYear.plusDays(1) : newYear);
        if (year >= 1998) {
            days.add(nth(3, MONDAY, year, Month.JANUARY)); // Martin Luther King Jr. Day
        }
        days.add(nth(3, MONDAY, year, Month.FEBRUARY)); // Washington's Birthday
        days.add(easter(year).minusDays(2)); // Good Friday
        days.add(LocalDate.of(year, Month.MAY, 1).with(lastInMonth(MONDAY))); // Memorial Day
        if (year >= 2022) {
            days.add(observed(LocalDate.of(year, Month.JUNE, 19))); // Juneteenth
        }
        days.add(observed(LocalDate.of(year, Month.JULY, 4))); // Independence Day
        days.add(nth(1, MONDAY, year, Month.SEPTEMBER)); // Labor Day
        if (year <= 1980 && year % 4 == 0) {
            days.add(nth(1, MONDAY, year, Month.NOVEMBER).plusDays(1)); // presidential election
        }
        days.add(nth(4, DayOfWeek.THURSDAY, year, Month.NOVEMBER)); // Thanksgiving
        days.add(observed(LocalDate.of(year, Month.DECEMBER, 25))); // Christmas
        return days;
    }

    private static LocalDate nth(int n, DayOfWeek weekday, int year, Month month) {
        return LocalDate.of(year, month, 1).with(dayOfWeekInMonth(n, weekday));
    }

    private static LocalDate observed(LocalDate holiday) {
        return switch (holiday.getDayOfWeek()) {
            case SATURDAY -> holiday.minusDays(1);
            case SUNDAY -> holiday.plusDays(1);
            default -> holiday;
        };
    }

    /** The Sunday after the paschal full moon. The lunar correction of 24 holds from 1900 to 2199. */
    private static LocalDate easter(int year) {
        int cycle = year % 19;
        int age = (19 * cycle + 24) % 30;
        int daysToFullMoon = age == 29 || (age == 28 && cycle > 10) ? age - 1 : age;
        return LocalDate.of(year, Month.MARCH, 21)
                .plusDays(daysToFullMoon)
                .with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
