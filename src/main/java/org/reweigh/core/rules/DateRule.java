package org.reweigh.core.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;

/**
 * How one of a review's dates is found: a day, moved by calendar days, off a closed day, and then by trading days.
 *
 * @param monthOffset from the review's own month
 * @param ifClosed null if trading days are counted from the day itself, open or not
 */
public record DateRule(
        Anchor anchor,
        int monthOffset,
        int calendarDays,
        @Nullable Roll ifClosed,
        int tradingDays) {
    /** The dates of a review. */
    public enum Role implements Anchor {
        SCREENING_DATE,
        REFERENCE_DATE,
        ANNOUNCEMENT_DATE,
        EFFECTIVE_DATE;

        @Override
        public String words() {
            return "the " + Words.phrase(this);
        }
    }

    /** Which trading day stands in for a closed day. */
    public enum Roll {
        PREVIOUS,
        NEXT
    }

    /** The day that a rule starts from. */
    public sealed interface Anchor {
        String words();
    }

    /** An end of the month. */
    public enum MonthEnd implements Anchor {
        FIRST_TRADING_DAY,
        LAST_TRADING_DAY;

        @Override
        public String words() {
            return "the " + Words.phrase(this);
        }
    }

    /** In a shorter month, its last day. */
    public record DayOfMonth(int day) implements Anchor {
        @Override
        public String words() {
            return "day " + day;
        }
    }

    /** Such as the third Friday. The last is -1. */
    public record Weekday(int nth, DayOfWeek day) implements Anchor {
        @Override
        public String words() {
            return "the "
                    + (nth < 0
                            ? "last"
                            : List.of("first", "second", "third", "fourth").get(nth - 1)) + " "
                    + Words.capitalized(Words.id(day));
        }
    }

    public static DateRule from(Anchor anchor, int monthOffset, int tradingDays) {
        return new DateRule(anchor, monthOffset, 0, tradingDays == 0 ? Roll.PREVIOUS : null, tradingDays);
    }

    int day(YearMonth review, TradingCalendar calendar, ToIntFunction<Role> others) {
        LocalDate date = start(review.plusMonths(monthOffset), calendar, others).plusDays(calendarDays);
        // From a closed day, the first trading day back is the previous one and the first forward is the next.
        boolean next = ifClosed == null ? tradingDays < 0 : ifClosed == Roll.NEXT;
        return calendar.nearest((next ? calendar.onOrAfter(date) : calendar.onOrBefore(date)) + tradingDays);
    }

    private LocalDate start(YearMonth month, TradingCalendar calendar, ToIntFunction<Role> others) {
        if (anchor instanceof DayOfMonth fixed) {
            return month.atDay(Math.min(fixed.day(), month.lengthOfMonth()));
        }
        if (anchor instanceof Weekday weekday) {
            return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(weekday.nth(), weekday.day()));
        }
        int day = anchor instanceof Role role
                ? others.applyAsInt(role)
                : anchor == MonthEnd.FIRST_TRADING_DAY
                        ? calendar.onOrAfter(month.atDay(1))
                        : calendar.onOrBefore(month.atEndOfMonth());
        return calendar.date(calendar.nearest(day));
    }

    /** {@code 1 trading day after the third Friday of the month} */
    public String describe() {
        String day = anchor.words() + (anchor instanceof Role ? "" : " of " + month());
        boolean mayBeClosed = calendarDays != 0 || anchor instanceof DayOfMonth || anchor instanceof Weekday;
        return offset(tradingDays, "trading day")
                + offset(calendarDays, "day")
                + day
                + (ifClosed != null && mayBeClosed ? " (if closed, the " + Words.id(ifClosed) + " trading day)" : "");
    }

    private String month() {
        int months = Math.abs(monthOffset);
        return months == 0
                ? "the month"
                : "the month " + (months == 1 ? "" : months + " months ") + (monthOffset < 0 ? "before" : "after");
    }

    private static String offset(int days, String unit) {
        return days == 0 ? "" : Figures.count(Math.abs(days), unit, unit + "s") + (days < 0 ? " before " : " after ");
    }
}
