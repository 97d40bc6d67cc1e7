package org.reweigh.app.error;

import java.time.LocalDate;
import org.reweigh.core.calendar.TradingCalendar;

/** Refuses a date that the trading calendar doesn't cover. */
public final class DateRangeCheck {
    private DateRangeCheck() {}

    public static LocalDate check(LocalDate date) {
        if (!TradingCalendar.covers(date)) {
            throw new InvalidRequestException(date + " is past the limit. Use a date from "
                    + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear() + ".");
        }
        return date;
    }
}
