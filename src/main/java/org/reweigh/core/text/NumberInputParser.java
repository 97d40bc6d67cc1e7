package org.reweigh.core.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a number that a user typed into a field or an option. */
public final class NumberInputParser {
    // A comma only groups thousands: "1,5" is refused, never read as 15.
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)([-+]?)\\$?([1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?|\\d{1,30}(?:\\.\\d*)?|\\.\\d+) ?([%kmbt]?)");

    private NumberInputParser() {}

    /** {@code 1,250.5}, {@code $200M}, {@code 8%} */
    public static Optional<Double> parse(String text) {
        Matcher parts = NUMBER.matcher(text.strip().replace('−', '-'));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = parts.group(3).toLowerCase(Locale.ROOT);
        int power = unit.isEmpty() ? 0 : unit.equals("%") ? -2 : 3 * ("kmbt".indexOf(unit) + 1);
        return Optional.of(new BigDecimal(parts.group(1) + parts.group(2).replace(",", ""))
                .scaleByPowerOfTen(power)
                .doubleValue());
    }
}
