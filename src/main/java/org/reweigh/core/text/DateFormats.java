package org.reweigh.core.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Formats dates for display, in English whatever the locale. */
public final class DateFormats {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private DateFormats() {}

    /** {@code 23 June 2025} */
    public static String longDate(LocalDate date) {
        return date.getDayOfMonth() + " " + longMonth(YearMonth.from(date));
    }

    /** {@code June 2025}. A formatter would load the locale data, which slows the start of every command. */
    public static String longMonth(YearMonth month) {
        return EnglishText.capitalized(EnglishText.id(month.getMonth())) + " " + month.getYear();
    }

    /** {@code 2025-06-06 14:05 UTC} */
    public static String time(Instant when) {
        return TIME.format(when);
    }
}
