package org.reweigh.files.workspace;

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
import org.reweigh.files.table.Dates;

/** Reads the time of a trade as feeds and spreadsheets write it, and gives it in New York time. */
final class TradeTimes {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final Pattern PLAIN = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,9})?");
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(?<date>.{6,30}?)(?:T|,? +))??(?<h>\\d\\d?):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?"
                    + "(?: ?(?<half>[AP])\\.?M\\.?)?(?: ?(?:E[SD]?T|(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)))?(?: \\(a time of day\\))?");

    private TradeTimes() {}

    /** Empty if it isn't a time, or if it comes with another date than this one. */
    static Optional<LocalTime> read(String text, LocalDate day) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(LocalTime.parse(text));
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
                return Optional.of(time).filter(any -> date == null || Dates.couldBe(date, day));
            }
            ZoneId written = ZoneId.of(zone.toUpperCase(Locale.ROOT));
            return Stream.of(day, day.plusDays(1), day.minusDays(1))
                    .filter(there -> date == null || Dates.couldBe(date, there))
                    .map(there -> ZonedDateTime.of(there, time, written).withZoneSameInstant(NEW_YORK))
                    .filter(here -> here.toLocalDate().equals(day))
                    .map(ZonedDateTime::toLocalTime)
                    .findFirst();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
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
