package org.reweigh.samples;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;

/** Numbers the trading days that the samples span, from 0. */
final class SampleCalendar {
    private static final TradingCalendar CALENDAR = TradingCalendar.nasdaq(List.of());
    private static final int ORIGIN = CALENDAR.onOrAfter(LocalDate.of(2024, 8, 1));

    /** How many there are; as a day, it means never. */
    static final int COUNT = of("2027-01-01");

    private SampleCalendar() {}

    /** The first trading day on or after an ISO date. */
    static int of(String date) {
        return CALENDAR.onOrAfter(LocalDate.parse(date)) - ORIGIN;
    }

    static LocalDate date(int day) {
        return CALENDAR.date(ORIGIN + day);
    }

    static boolean endsMonth(int day) {
        return CALENDAR.endsMonth(ORIGIN + day);
    }
}
