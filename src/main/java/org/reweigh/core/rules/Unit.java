package org.reweigh.core.rules;

import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.text.Figures;

/** How a measure is shown. */
public enum Unit {
    DOLLARS,
    PRICE,
    COUNT,
    FRACTION,
    /** Of no known kind. */
    NUMBER;

    private static final int MOST_EXTRA_DIGITS = 8;

    /** That of a universe column. */
    public static Unit of(ColumnType type) {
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

    /** With the same decimals and scale for every value, so that a column of them lines up. */
    public String inColumn(double value) {
        return switch (this) {
            case DOLLARS ->
                Double.isFinite(value) ? Figures.dollars(Figures.fixed(value / 1e6, 2)) + "M" : format(value);
            case FRACTION -> Figures.percent(value, 2);
            case PRICE, COUNT -> format(value);
            case NUMBER -> Figures.fixed(value, 4);
        };
    }

    /** With as many digits as it takes to tell the value from a threshold that it doesn't equal. */
    public String formatBeside(double value, double threshold) {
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
            case DOLLARS -> Figures.dollars(Figures.compact(value, 4 + extraDigits));
            case PRICE -> Figures.dollars(Figures.fixed(value, 2 + extraDigits));
            case COUNT -> Figures.trimmed(value, extraDigits);
            case NUMBER -> Figures.trimmed(value, 4 + extraDigits);
            case FRACTION -> Figures.trimmed(value * 100, 2 + extraDigits) + "%";
        };
    }
}
