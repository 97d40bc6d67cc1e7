package org.reweigh.core.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses dates in the formats that people and spreadsheets write. A time or time zone after the date is ignored. */
public final class DateParser {
    private static final String TIME =
            "(?:(?:T|,? +)(\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?|\\d{6})(?: ?[AP]M)?)?(?: ?(?:Z|UTC|GMT|[ECMP][SD]?T|CES?T)?(?:[+-]\\d\\d:?\\d\\d|(?<=:\\d\\d)[+-]\\d\\d)?)";
    private static final Pattern YEAR_FIRST = dated("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern COMPACT = dated("(\\d{4})(\\d\\d)(\\d\\d)(?:[.,]0+)?");
    private static final Pattern YEAR_LAST = dated("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)");
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern DAY_NAME =
            dated(WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY =
            dated(WEEKDAY + "([a-z]{3,9})\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\\d{4}|\\d\\d)");

    /** A serial within a millisecond of midnight is the next day, as a spreadsheet shows it. */
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,](?:(9{8}\\d*)|\\d+))?");

    /** A text's date if the month comes first and if the day does; null where that reading is invalid. */
    public record Readings(
            @Nullable LocalDate monthFirst, @Nullable LocalDate dayFirst) {
        static Readings either(@Nullable LocalDate date) {
            return new Readings(date, date);
        }

        boolean isDate() {
            return monthFirst != null || dayFirst != null;
        }
    }

    private DateParser() {}

    private static Pattern dated(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** The date, if the text can mean only one. */
    public static Optional<LocalDate> unambiguous(String text) {
        Readings readings = parse(text, false);
        return readings.monthFirst() == null
                        || readings.dayFirst() == null
                        || readings.dayFirst().equals(readings.monthFirst())
                ? Optional.ofNullable(readings.monthFirst() == null ? readings.dayFirst() : readings.monthFirst())
                : Optional.empty();
    }

    /** Whether the text is this date, with the day first or with the month. */
    public static boolean couldBe(String text, LocalDate date) {
        Readings readings = parse(text, false);
        return date.equals(readings.monthFirst()) || date.equals(readings.dayFirst());
    }

    public static boolean isDate(String text) {
        return parse(text, false).isDate();
    }

    public static Readings parse(String written, boolean from1904) {
        String text =
                written.length() > 60 ? "" : written.replace('\u00A0', ' ').replace('\u202F', ' ');
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return Readings.either(date(parts.group(1), parts.group(2), parts.group(3)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return new Readings(
                    date(parts.group(3), parts.group(1), parts.group(2)),
                    date(parts.group(3), parts.group(2), parts.group(1)));
        }
        if (parts.usePattern(DAY_NAME).matches()) {
            return Readings.either(date(parts.group(3), month(parts.group(2)), parts.group(1)));
        }
        if (parts.usePattern(NAME_DAY).matches()) {
            return Readings.either(date(parts.group(3), month(parts.group(1)), parts.group(2)));
        }
        return Readings.either(
                parts.usePattern(SERIAL).matches()
                        ? ofSerial(Long.parseLong(parts.group(1)) + (parts.group(2) == null ? 0 : 1), from1904)
                        : null);
    }

    public static LocalDate ofSerial(long serial, boolean from1904) {
        return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(serial);
    }

    private static String month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return String.valueOf(month.getValue());
            }
        }
        return "0";
    }

    /** Two-digit years from 50 to 70 are rejected: a listing date would be 19xx, and a price date 20xx. */
    private static @Nullable LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        if (year.length() == 2) {
            if (number >= 50 && number <= 70) {
                return null;
            }
            number += number > 70 ? 1900 : 2000;
        }
        try {
            return LocalDate.of(number, Integer.parseInt(month), Integer.parseInt(day));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
