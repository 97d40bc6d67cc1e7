package org.reweigh.core.rules.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * The rule for one of a review's dates. Start at an anchor, add calendar days, move off a closed day, then add trading
 * days.
 *
 * @param monthOffset months from the review's own month
 * @param ifClosed null to count trading days from the date itself, open or not
 */
public record ReviewDateRule(
        Anchor anchor,
        int monthOffset,
        int calendarDays,
        @Nullable Roll ifClosed,
        int tradingDays) {
    /** The dates of a review. */
    public enum DateKind implements Anchor {
        SCREENING_DATE,
        REFERENCE_DATE,
        ANNOUNCEMENT_DATE,
        EFFECTIVE_DATE;

        @Override
        public String words() {
            return "the " + EnglishText.phrase(this);
        }
    }

    /** Whether a closed day moves to the previous or the next trading day. */
    public enum Roll {
        PREVIOUS,
        NEXT
    }

    /** The day that a rule starts from. */
    public sealed interface Anchor {
        String words();
    }

    /** The first or last trading day of the month. */
    public enum MonthEnd implements Anchor {
        FIRST_TRADING_DAY,
        LAST_TRADING_DAY;

        @Override
        public String words() {
            return "the " + EnglishText.phrase(this);
        }
    }

    /** A fixed day of the month; in a shorter month, its last day. */
    public record DayOfMonth(int day) implements Anchor {
        @Override
        public String words() {
            return "day " + day;
        }
    }

    /** The nth weekday of the month, such as the third Friday. The last is -1. */
    public record Weekday(int nth, DayOfWeek day) implements Anchor {
        @Override
        public String words() {
            return "the "
                    + (nth < 0
                            ? "last"
                            : List.of("first", "second", "third", "fourth").get(nth - 1)) + " "
                    + EnglishText.capitalized(EnglishText.id(day));
        }
    }

    public static ReviewDateRule from(Anchor anchor, int monthOffset, int tradingDays) {
        return new ReviewDateRule(anchor, monthOffset, 0, tradingDays == 0 ? Roll.PREVIOUS : null, tradingDays);
    }

    int day(YearMonth review, TradingCalendar calendar, ToIntFunction<DateKind> others) {
        LocalDate date = start(review.plusMonths(monthOffset), calendar, others).plusDays(calendarDays);
        // From a closed day, the first trading day back is the previous one and the first forward is the next.
        boolean next = ifClosed == null ? tradingDays < 0 : ifClosed == Roll.NEXT;
        return calendar.clamp((next ? calendar.onOrAfter(date) : calendar.onOrBefore(date)) + tradingDays);
    }

    private LocalDate start(YearMonth month, TradingCalendar calendar, ToIntFunction<DateKind> others) {
        if (anchor instanceof DayOfMonth fixed) {
            return month.atDay(Math.min(fixed.day(), month.lengthOfMonth()));
        }
        if (anchor instanceof Weekday weekday) {
            return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(weekday.nth(), weekday.day()));
        }
        int day = anchor instanceof DateKind role
                ? others.applyAsInt(role)
                : anchor == MonthEnd.FIRST_TRADING_DAY
                        ? calendar.onOrAfter(month.atDay(1))
                        : calendar.onOrBefore(month.atEndOfMonth());
        return calendar.date(calendar.clamp(day));
    }

    /** {@code 1 trading day after the third Friday of the month} */
    public String describe() {
        String day = anchor.words() + (anchor instanceof DateKind ? "" : " of " + month());
        boolean mayBeClosed = calendarDays != 0 || anchor instanceof DayOfMonth || anchor instanceof Weekday;
        return offset(tradingDays, "trading day")
                + offset(calendarDays, "day")
                + day
                + (ifClosed != null && mayBeClosed
                        ? " (if closed, the " + EnglishText.id(ifClosed) + " trading day)"
                        : "");
    }

    private String month() {
        int months = Math.abs(monthOffset);
        return months == 0
                ? "the month"
                : "the month " + (months == 1 ? "" : months + " months ") + (monthOffset < 0 ? "before" : "after");
    }

    private static String offset(int days, String unit) {
        return days == 0
                ? ""
                : NumberFormats.count(Math.abs(days), unit, unit + "s") + (days < 0 ? " before " : " after ");
    }
}
