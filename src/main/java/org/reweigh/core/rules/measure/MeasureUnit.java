package org.reweigh.core.rules.measure;

import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.NumberFormats;

/** The unit of a measure, which decides how its values are formatted. */
public enum MeasureUnit {
    DOLLARS,
    PRICE,
    COUNT,
    FRACTION,
    /** A plain number with no known unit. */
    NUMBER;

    private static final int MOST_EXTRA_DIGITS = 8;

    /** The unit for a universe column's type. */
    public static MeasureUnit of(UniverseColumnType type) {
        return switch (type) {
            case DOLLARS -> DOLLARS;
            case FRACTION -> FRACTION;
            case COUNT -> COUNT;
            case TEXT, YES_NO, DATE -> NUMBER;
        };
    }

    public String format(double value) {
        return format(value, 0);
    }

    /** Formats with fixed decimals, for a column of values. */
    public String formatAligned(double value) {
        return switch (this) {
            case DOLLARS -> NumberFormats.moneyInColumn(value);
            case FRACTION -> NumberFormats.percent(value, 2);
            case PRICE, COUNT -> format(value);
            case NUMBER -> NumberFormats.withDecimals(value, 4);
        };
    }

    /** Formats with enough digits to tell the value from a nearby threshold. */
    public String formatDistinctFrom(double value, double threshold) {
        int extra = 0;
        while (extra < MOST_EXTRA_DIGITS
                && !Tolerance.equal(value, threshold)
                && format(value, extra).equals(format(threshold, extra))) {
            extra++;
        }
        return format(value, extra);
    }

    private String format(double value, int extraDigits) {
        return switch (this) {
            case DOLLARS -> NumberFormats.withDollarSign(NumberFormats.compact(value, 4 + extraDigits));
            case PRICE -> NumberFormats.withDollarSign(NumberFormats.withDecimals(value, 2 + extraDigits));
            case COUNT -> NumberFormats.withoutTrailingZeros(value, extraDigits);
            case NUMBER -> NumberFormats.withoutTrailingZeros(value, 4 + extraDigits);
            case FRACTION -> NumberFormats.withoutTrailingZeros(value * 100, 2 + extraDigits) + "%";
        };
    }
}
