package org.reweigh.app.export;

import java.util.Optional;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.text.NumberInputParser;

/** Parses a fund size in dollars. */
public final class FundSizeParser {
    private static final double MOST = 1e15;

    private FundSizeParser() {}

    /** Takes {@code 2000000000}, {@code $2,000,000,000}, {@code 2e9}, {@code 2B} or {@code 750m}. */
    public static double parse(String typed) {
        // Scripts write exponents, and people don't.
        return (typed.matches("\\d+(\\.\\d+)?[eE]\\+?\\d{1,2}")
                        ? Optional.of(Double.valueOf(typed))
                        : NumberInputParser.parse(typed))
                .filter(dollars -> dollars > 0 && dollars <= MOST && !typed.contains("%"))
                .orElseThrow(() -> new InvalidRequestException("\"" + typed
                        + "\" isn't a fund size. Give dollars above zero, such as 2000000000, 2B or 750M."));
    }
}
