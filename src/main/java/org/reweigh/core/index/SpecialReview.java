package org.reweigh.core.index;

import java.time.LocalDate;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.rules.schedule.ReviewDates;

/** An unscheduled rebalance, which is named by its effective date. */
public record SpecialReview(LocalDate referenceDate, LocalDate effectiveDate, FileLocation location) {
    private static final int NOTICE_DAYS = 5;

    /** Its dates. It is announced five trading days ahead, but never before its reference date. */
    public ReviewDates dates(TradingCalendar calendar) {
        int reference = calendar.onOrBefore(referenceDate);
        int effective = calendar.onOrAfter(effectiveDate);
        return new ReviewDates(
                effectiveDate.toString(),
                ReviewDates.Kind.REBALANCE,
                reference,
                reference,
                Math.max(reference, effective - NOTICE_DAYS),
                effective);
    }
}
