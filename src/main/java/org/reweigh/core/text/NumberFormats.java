package org.reweigh.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Formats numbers for display, the same in every locale. Calculations never use these rounded values. */
public final class NumberFormats {
    private static final String[] SCALES = {"", "K", "M", "B", "T"};
    private static final String UNKNOWN = "–";

    private NumberFormats() {}

    /** {@code 1,234.50} */
    public static String withDecimals(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
        for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (rounded.signum() < 0 ? "-" : "") + text;
    }

    /** {@code +1.28}, {@code -0.40}, and no sign on what rounds to zero. */
    public static String signed(double value, int decimals) {
        String text = withDecimals(value, decimals);
        return value > 0 && !text.equals(withDecimals(0, decimals)) ? "+" + text : text;
    }

    /** Like {@link #withDecimals}, without trailing zeros. */
    public static String withoutTrailingZeros(double value, int mostDecimals) {
        String text = withDecimals(value, mostDecimals);
        int end = text.length();
        while (mostDecimals > 0 && text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    public static String count(double value) {
        return withDecimals(value, 0);
    }

    /** {@code 1 name}, {@code 2 names} */
    public static String count(int count, String one, String many) {
        return count(count) + " " + (count == 1 ? one : many);
    }

    /** A fraction as {@code 8.000%}. */
    public static String percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? withDecimals(fraction * 100, decimals) + "%" : UNKNOWN;
    }

    /** A cap or a threshold, as its rule book would print it: {@code 8%}, {@code 4.5%}. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? withoutTrailingZeros(fraction * 100, 2) + "%" : UNKNOWN;
    }

    public static String signedPercent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? signed(fraction * 100, decimals) + "%" : UNKNOWN;
    }

    public static String weight(double fraction) {
        return percent(fraction, 3);
    }

    /** {@code $12.36}, with four decimals below a dollar. */
    public static String price(double value) {
        return withDollarSign(withDecimals(value, value != 0 && Math.abs(value) < 1 ? 4 : 2));
    }

    /** {@code $199.9M} */
    public static String money(double value) {
        return withDollarSign(compact(value, 4));
    }

    /** {@code $199.90M}, {@code $3.785T}: trailing zeros are kept, and billions and trillions have three decimals. */
    public static String moneyInColumn(double value) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        int scale = 0;
        while (scale < SCALES.length - 1 && Math.abs(value) >= 999.995 * Math.pow(1000, scale)) {
            scale++;
        }
        return withDollarSign(withDecimals(value / Math.pow(1000, scale), scale > 2 ? 3 : 2)) + SCALES[scale];
    }

    /** {@code 12.36B}, with at most {@code digits} significant digits. */
    public static String compact(double value, int digits) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
        int scale = Math.max(0, Math.min(SCALES.length - 1, (rounded.precision() - rounded.scale() - 1) / 3));
        return rounded.movePointLeft(3 * scale).stripTrailingZeros().toPlainString() + SCALES[scale];
    }

    /** Adds the dollar sign to a formatted number, after any minus sign. */
    public static String withDollarSign(String figure) {
        if (figure.equals(UNKNOWN)) {
            return figure;
        }
        return figure.startsWith("-") ? "-$" + figure.substring(1) : "$" + figure;
    }

    /** A difference of weights: {@code +0.052 points}. */
    public static String points(double difference) {
        return signed(difference * 100, 3) + " points";
    }
}
