package org.reweigh.core.calendar;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Maps between dates and trading days. The engine numbers trading days in order, from 0. */
public final class TradingCalendar {
    /** The first date that data may have. */
    public static final LocalDate FIRST = LocalDate.of(1971, 1, 1);

    /** The last date that data may have. */
    public static final LocalDate LAST = LocalDate.of(2099, 12, 31);

    // A year of margin on each side, for the reference date of the first review and the effective date of the last.
    private static final int ORIGIN = (int) FIRST.minusYears(1).toEpochDay();
    private static final int END = (int) LAST.plusYears(1).toEpochDay();

    /** Which days are open, before a workspace's own closures. */
    public enum Kind {
        /** Those of the Nasdaq Stock Market. */
        NASDAQ,
        /** Every Monday to Friday. */
        WEEKDAYS
    }

    private final Kind kind;
    private final int[] epochDays;
    private final int[] dayOnOrBefore = new int[END - ORIGIN + 1];

    private TradingCalendar(Kind kind, Collection<LocalDate> holidays) {
        this.kind = kind;
        BitSet closed = new BitSet();
        holidays.forEach(date -> closed.set((int) date.toEpochDay() - ORIGIN));
        int[] open = new int[dayOnOrBefore.length];
        int count = 0;
        for (int epochDay = ORIGIN; epochDay <= END; epochDay++) {
            boolean weekday = Math.floorMod(epochDay + 3, 7) < 5; // 1970-01-01 was a Thursday
            if (weekday && !closed.get(epochDay - ORIGIN)) {
                open[count++] = epochDay;
            }
            dayOnOrBefore[epochDay - ORIGIN] = count - 1;
        }
        epochDays = Arrays.copyOf(open, count);
    }

    /** The Nasdaq calendar, with extra closures that the built-in holiday rules don't know. */
    public static TradingCalendar nasdaq(Collection<LocalDate> moreClosures) {

        Set<LocalDate> closed = NasdaqHolidays.between(FIRST.getYear() - 1, LAST.getYear() + 1);
        closed.addAll(moreClosures);
        return new TradingCalendar(Kind.NASDAQ, closed);
    }

    public static TradingCalendar of(Kind kind, Collection<LocalDate> moreClosures) {
        return kind == Kind.NASDAQ ? nasdaq(moreClosures) : new TradingCalendar(kind, moreClosures);
    }

    public Kind kind() {
        return kind;
    }

    /** Clamps a day to the calendar's range, leaving room for one day after it. */
    public int clamp(int day) {
        return Math.max(0, Math.min(epochDays.length - 2, day));
    }

    public static boolean isNasdaqHoliday(LocalDate date) {
        return NasdaqHolidays.between(date.getYear() - 1, date.getYear() + 1).contains(date);
    }

    public static boolean covers(LocalDate date) {
        return !date.isBefore(FIRST) && !date.isAfter(LAST);
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(epochDays[day]);
    }

    /** The number of the trading day with this date, or -1 if the market is closed then. */
    public int dayOf(long epochDay) {
        int day = onOrBefore(epochDay);
        return day >= 0 && epochDays[day] == epochDay ? day : -1;
    }

    public boolean isOpen(LocalDate date) {
        return dayOf(date.toEpochDay()) >= 0;
    }

    public int onOrBefore(LocalDate date) {
        return onOrBefore(date.toEpochDay());
    }

    public int onOrAfter(LocalDate date) {
        return onOrAfter(date.toEpochDay());
    }

    public int onOrAfter(long epochDay) {
        return onOrBefore(epochDay - 1) + 1;
    }

    public int after(LocalDate date) {
        return onOrBefore(date) + 1;
    }

    /** When regular trading ends on a day, in New York. Only the Nasdaq calendar has early closes. */
    public LocalTime closingTime(int day) {
        return kind == Kind.NASDAQ ? NasdaqHolidays.closingTime(date(day)) : NasdaqHolidays.USUAL_CLOSE;
    }

    public boolean endsMonth(int day) {
        return date(day).getMonth() != date(day + 1).getMonth();
    }

    public List<LocalDate> daysOf(int year) {
        return IntStream.range(onOrAfter(LocalDate.of(year, 1, 1)), after(LocalDate.of(year, 12, 31)))
                .mapToObj(this::date)
                .toList();
    }

    private int onOrBefore(long epochDay) {
        return epochDay < ORIGIN ? -1 : dayOnOrBefore[(int) Math.min(epochDay, END) - ORIGIN];
    }
}
