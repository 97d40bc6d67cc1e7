package org.reweigh.core.rules.schedule;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.rules.schedule.ReviewDateRule.DateKind;
import org.reweigh.core.text.EnglishText;

/**
 * The months and dates of a rule book's reviews.
 *
 * @param stated the date rules that the rule book sets; the others have defaults
 * @param reconstitutionScreening a screening date that reconstitutions have of their own
 * @param location where the rule book defines it
 */
public record ReviewSchedule(
        Map<Month, ReviewDates.Kind> months,
        Map<DateKind, ReviewDateRule> stated,
        Optional<ReviewDateRule> reconstitutionScreening,
        FileLocation location) {
    public static final ReviewSchedule NONE =
            new ReviewSchedule(Map.of(), Map.of(), Optional.empty(), FileLocation.NOWHERE);

    public boolean hasReviews() {
        return !months.isEmpty();
    }

    public ReviewDateRule rule(DateKind role) {
        ReviewDateRule rule = stated.get(role);
        return rule != null
                ? rule
                : switch (role) {
                    case SCREENING_DATE -> ReviewDateRule.from(DateKind.REFERENCE_DATE, 0, 0);
                    case REFERENCE_DATE -> ReviewDateRule.from(ReviewDateRule.MonthEnd.LAST_TRADING_DAY, -1, 0);
                    case ANNOUNCEMENT_DATE -> ReviewDateRule.from(DateKind.EFFECTIVE_DATE, 0, -1);
                    case EFFECTIVE_DATE -> ReviewDateRule.from(new ReviewDateRule.Weekday(3, DayOfWeek.FRIDAY), 0, 1);
                };
    }

    /** The review in a month, if any. Throws if its dates are out of order, which a market closure can cause. */
    public Optional<ReviewDates> reviewIn(YearMonth month, TradingCalendar calendar) {
        return Optional.ofNullable(months.get(month.getMonth()))
                .map(kind -> new ReviewDates(
                        month.toString(),
                        kind,
                        day(DateKind.SCREENING_DATE, month, calendar),
                        day(DateKind.REFERENCE_DATE, month, calendar),
                        day(DateKind.ANNOUNCEMENT_DATE, month, calendar),
                        day(DateKind.EFFECTIVE_DATE, month, calendar)))
                .map(review -> ScheduleOrderCheck.checked(review, this, calendar));
    }

    int day(DateKind role, YearMonth month, TradingCalendar calendar) {
        return reconstitutionScreening
                .filter(own -> role == DateKind.SCREENING_DATE
                        && months.get(month.getMonth()) == ReviewDates.Kind.RECONSTITUTION)
                .orElse(rule(role))
                .day(month, calendar, other -> day(other, month, calendar));
    }

    /** The review with a name such as {@code 2026-12}, if there is one. */
    public Optional<ReviewDates> named(String name, TradingCalendar calendar) {
        if (!name.matches("\\d{4}-(0[1-9]|1[0-2])")
                || !TradingCalendar.covers(YearMonth.parse(name).atDay(1))) {
            return Optional.empty();
        }
        return reviewIn(YearMonth.parse(name), calendar);
    }

    public List<ReviewDates> inYear(int year, TradingCalendar calendar) {
        return Arrays.stream(Month.values())
                .flatMap(month -> reviewIn(YearMonth.of(year, month), calendar).stream())
                .toList();
    }

    /** The reviews that take effect after a day's close, in order, to the end of the calendar. */
    public Stream<ReviewDates> effectiveAfter(int day, TradingCalendar calendar) {
        // A review may take effect several months after the month in its name.
        YearMonth first = YearMonth.from(calendar.date(day));
        while (day(DateKind.EFFECTIVE_DATE, first.minusMonths(1), calendar) > day) {
            first = first.minusMonths(1);
        }
        return Stream.iterate(
                        first,
                        month -> month.getYear() <= TradingCalendar.LAST.getYear() + 1,
                        month -> month.plusMonths(1))
                .filter(month ->
                        months.containsKey(month.getMonth()) && day(DateKind.EFFECTIVE_DATE, month, calendar) > day)
                .map(month -> reviewIn(month, calendar).orElseThrow());
    }

    /** {@code March, June, September and December} */
    public String describeMonths() {
        return EnglishText.and(months.keySet().stream()
                .sorted()
                .map(month -> EnglishText.capitalized(EnglishText.id(month)))
                .toList());
    }
}
