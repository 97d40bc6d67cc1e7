package org.reweigh.core.rules;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Words;

/**
 * When a rule book's reviews happen. Each takes its data at the end of the month before, and takes effect after its own
 * month's third Friday.
 *
 * @param screeningDayOfMonth the day of the month before on which measures are taken, if not on the reference date
 * @param noticeDays trading days from the announcement to the effective date
 */
public record Schedule(Map<Month, ReviewDates.Kind> months, OptionalInt screeningDayOfMonth, int noticeDays) {
    public static final Schedule NONE = new Schedule(Map.of(), OptionalInt.empty(), 0);

    public boolean hasReviews() {
        return !months.isEmpty();
    }

    public Optional<ReviewDates> in(YearMonth month, TradingCalendar calendar) {
        ReviewDates.Kind kind = months.get(month.getMonth());
        if (kind == null) {
            return Optional.empty();
        }
        YearMonth before = month.minusMonths(1);
        int reference = calendar.onOrBefore(before.atEndOfMonth());
        int screening =
                calendar.onOrBefore(before.atDay(Math.min(screeningDayOfMonth.orElse(31), before.lengthOfMonth())));
        int effective = calendar.after(month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY)));
        return Optional.of(
                new ReviewDates(month.toString(), kind, screening, reference, effective - noticeDays, effective));
    }

    /** The review of a name such as {@code 2026-12}, if there is one. */
    public Optional<ReviewDates> named(String name, TradingCalendar calendar) {
        if (!name.matches("\\d{4}-(0[1-9]|1[0-2])")
                || !TradingCalendar.covers(YearMonth.parse(name).atDay(1))) {
            return Optional.empty();
        }
        return in(YearMonth.parse(name), calendar);
    }

    public List<ReviewDates> inYear(int year, TradingCalendar calendar) {
        return Arrays.stream(Month.values())
                .flatMap(month -> in(YearMonth.of(year, month), calendar).stream())
                .toList();
    }

    /** The reviews that take effect after a day's close, in order, to the end of the calendar. */
    public Stream<ReviewDates> effectiveAfter(int day, TradingCalendar calendar) {
        return Stream.iterate(
                        YearMonth.from(calendar.date(day)),
                        month -> month.getYear() <= TradingCalendar.LAST.getYear() + 1,
                        month -> month.plusMonths(1))
                .map(month -> in(month, calendar))
                .flatMap(Optional::stream)
                .filter(review -> review.effectiveDay() > day);
    }

    /** {@code March, June, September and December} */
    public String describeMonths() {
        return Words.and(months.keySet().stream()
                .sorted()
                .map(month -> Words.capitalized(Words.id(month)))
                .toList());
    }
}
