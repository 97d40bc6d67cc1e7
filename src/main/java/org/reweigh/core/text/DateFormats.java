package org.reweigh.core.text;

import java.time.LocalDate;
import java.time.YearMonth;

/** Formats dates for display, in English whatever the locale. */
public final class DateFormats {
    private DateFormats() {}

    /** {@code 23 June 2025} */
    public static String longDate(LocalDate date) {
        return date.getDayOfMonth() + " " + longMonth(YearMonth.from(date));
    }

    /** {@code June 2025}. A formatter would load the locale data, which slows the start of every command. */
    public static String longMonth(YearMonth month) {
        return EnglishText.capitalized(EnglishText.id(month.getMonth())) + " " + month.getYear();
    }
}
