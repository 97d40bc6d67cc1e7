package org.reweigh.files.intraday;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.text.DateParser;

/** Parses the time of a trade as feeds and spreadsheets write it, and converts it to New York time. */
final class TradeTimeParser {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    /** The largest digit at each position of the clean form, which also gives that position's base. */
    private static final String LARGEST = "29:59:59.999999999";

    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(?<date>.{6,30}?)(?:T|,? +))??(?<h>\\d\\d?):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?"
                    + "(?: ?(?<half>[AP])\\.?M\\.?)?(?: ?(?:E[SD]?T|(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)))?(?: \\(a time of day\\))?");

    private TradeTimeParser() {}

    /** Empty if the text isn't a time, or has a date other than {@code day}. */
    static Optional<LocalTime> read(String text, LocalDate day) {
        long nanos = plain(text);
        if (nanos >= 0) {
            return Optional.of(LocalTime.ofNanoOfDay(nanos));
        }
        Matcher parts = WRITTEN.matcher(
                text.length() > 80 ? "" : text.replace('\u202F', ' ').replace('\u00A0', ' '));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            LocalTime time = clock(parts);
            String date = parts.group("date");
            String zone = parts.group("zone");
            if (zone == null) {
                return Optional.of(time).filter(any -> date == null || DateParser.couldBe(date, day));
            }
            ZoneId written = ZoneId.of(zone.toUpperCase(Locale.ROOT));
            return Stream.of(day, day.plusDays(1), day.minusDays(1))
                    .filter(there -> date == null || DateParser.couldBe(date, there))
                    .map(there -> ZonedDateTime.of(there, time, written).withZoneSameInstant(NEW_YORK))
                    .filter(here -> here.toLocalDate().equals(day))
                    .map(ZonedDateTime::toLocalTime)
                    .findFirst();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /**
     * Parses the clean form to nanoseconds of the day, or -1. A regular expression would dominate the time to read a
     * file.
     */
    private static long plain(String text) {
        int length = text.length();
        if (length < "00:00:00".length() || length == "00:00:00.".length() || length > LARGEST.length()) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < LARGEST.length(); i++) {
            char most = LARGEST.charAt(i);
            boolean digit = most >= '0' && most <= '9';
            char found = i < length ? text.charAt(i) : digit ? '0' : most;
            if (found > most || found < (digit ? '0' : most)) {
                return -1;
            }
            value = digit ? value * (most - '0' + 1) + (found - '0') : value;
        }
        return value <= LocalTime.MAX.toNanoOfDay() ? value : -1;
    }

    private static LocalTime clock(Matcher parts) {
        int hour = Integer.parseInt(parts.group("h"));
        String half = parts.group("half");
        if (half != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        }
        String part = Objects.requireNonNullElse(parts.group("part"), "");
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("m")),
                Integer.parseInt(Objects.requireNonNullElse(parts.group("s"), "0")),
                Integer.parseInt(part + "0".repeat(9 - part.length())));
    }
}
