package org.reweigh.app.error;

import java.time.LocalDate;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.DateParser;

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

    /** Also refuses a day without trading, and names the days on either side. */
    public static void checkOpen(LocalDate date, TradingCalendar calendar) {
        if (!calendar.isOpen(check(date))) {
            throw new InvalidRequestException("The market was closed on %s. Use %s or %s."
                    .formatted(date, calendar.date(calendar.onOrBefore(date)), calendar.date(calendar.after(date))));
        }
    }

    /** Reads a date that was typed into a form's field. */
    public static LocalDate parseField(String field, String text) {
        return check(DateParser.unambiguous(text.strip())
                .orElseThrow(() -> new InvalidRequestException(
                        (text.isBlank() ? "Give" : "\"" + text.strip() + "\" isn't a clear date. Write") + " the "
                                + field + " like 2025-05-30.")));
    }
}
