package org.reweigh.core.rules.schedule;

import java.time.YearMonth;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.schedule.ReviewDateRule.DateKind;

/** Checks that a review's dates come in a valid order. */
public final class ScheduleOrderCheck {
    private static final String CHECK = "schedule";

    /** Over these years, every month starts on every day of the week. */
    private static final int FIRST_YEAR = 2024;

    private static final int LAST_YEAR = 2035;

    private static final TradingCalendar WEEKDAYS = TradingCalendar.of(TradingCalendar.Kind.WEEKDAYS, List.of());

    private ScheduleOrderCheck() {}

    /**
     * Throws if the schedule is out of order on a weekday calendar. Faults caused by holidays are found when the review
     * runs.
     */
    public static void checkOnWeekdays(ReviewSchedule schedule) {

        IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR).forEach(year -> schedule.inYear(year, WEEKDAYS));
    }

    static ReviewDates checked(ReviewDates review, ReviewSchedule schedule, TradingCalendar calendar) {
        YearMonth month = YearMonth.parse(review.name());
        BiFunction<DateKind, DateKind, ProblemException> wrong = (early, late) -> new ProblemException(
                CHECK,
                schedule.location(),
                "The dates are out of order: the review %s would have %s on %s and %s on %s. Screening comes by the reference date and by the announcement, the reference date before the effective date, and the announcement by it."
                        .formatted(
                                review.name(),
                                early.words(),
                                calendar.date(schedule.day(early, month, calendar)),
                                late.words(),
                                calendar.date(schedule.day(late, month, calendar))));
        if (review.screeningDay() > review.referenceDay()) {
            throw wrong.apply(DateKind.SCREENING_DATE, DateKind.REFERENCE_DATE);
        } else if (review.referenceDay() >= review.effectiveDay()) {
            throw wrong.apply(DateKind.REFERENCE_DATE, DateKind.EFFECTIVE_DATE);
        } else if (review.screeningDay() > review.announcementDay()) {
            throw wrong.apply(DateKind.SCREENING_DATE, DateKind.ANNOUNCEMENT_DATE);
        } else if (review.announcementDay() > review.effectiveDay()) {
            throw wrong.apply(DateKind.ANNOUNCEMENT_DATE, DateKind.EFFECTIVE_DATE);
        }
        if (review.kind() == ReviewDates.Kind.REBALANCE) {
            checkUndoesNothing(review, month, schedule, calendar);
        }
        return review;
    }

    /** A rebalance reweights the constituents of its reference date, so no reconstitution may come between. */
    private static void checkUndoesNothing(
            ReviewDates rebalance, YearMonth month, ReviewSchedule schedule, TradingCalendar calendar) {
        for (YearMonth earlier = month.minusMonths(1);
                schedule.day(DateKind.EFFECTIVE_DATE, earlier, calendar) > rebalance.referenceDay();
                earlier = earlier.minusMonths(1)) {
            if (schedule.months().get(earlier.getMonth()) == ReviewDates.Kind.RECONSTITUTION) {
                throw new ProblemException(
                        CHECK,
                        schedule.location(),
                        "The rebalance %s would reweight the constituents of %s, and so undo the reconstitution %s, which takes effect on %s. Move the reference date later, or the months further apart."
                                .formatted(
                                        rebalance.name(),
                                        calendar.date(rebalance.referenceDay()),
                                        earlier,
                                        calendar.date(schedule.day(DateKind.EFFECTIVE_DATE, earlier, calendar))));
            }
        }
    }
}
