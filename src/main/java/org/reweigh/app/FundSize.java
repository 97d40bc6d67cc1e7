package org.reweigh.app;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a sum of dollars as people type it. */
public final class FundSize {
    private static final Pattern FORM =
            Pattern.compile("\\$?((?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+)(?:\\.\\d+)?(?:e\\d{1,2})?) ?([a-z]*)");
    private static final double MOST = 1e15;

    private FundSize() {}

    /** Takes {@code 2000000000}, {@code $2,000,000,000}, {@code 2e9}, {@code 2B} or {@code 750m}. */
    public static double parse(String typed) {
        Matcher parts = FORM.matcher(typed.strip().toLowerCase(Locale.ROOT));
        int zeros = !parts.matches()
                ? -1
                : switch (parts.group(2)) {
                    case "" -> 0;
                    case "k" -> 3;
                    case "m", "mn", "million" -> 6;
                    case "b", "bn", "billion" -> 9;
                    case "t", "tn", "trillion" -> 12;
                    default -> -1;
                };
        double dollars = zeros < 0
                ? 0
                : new BigDecimal(parts.group(1).replace(",", ""))
                        .movePointRight(zeros)
                        .doubleValue();
        if (dollars <= 0 || dollars > MOST) {
            throw new WrongCall(
                    "\"" + typed + "\" isn't a fund size. Give dollars above zero, such as 2000000000, 2B or 750M.");
        }
        return dollars;
    }
}
