package org.reweigh.files.importing.screener.inference;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What an exchange's adjustment of the previous close stands for.
 *
 * @param factor what the shares are multiplied by; 1 if they aren't
 * @param cash paid for each share of the evening before; 0 if none
 */
record AdjustmentInference(double factor, boolean isStockDividend, double cash) {
    static final AdjustmentInference NONE = new AdjustmentInference(1, false, 0);

    /** A last sale between cents is rounded by up to this much in the next day's previous close. */
    static final double HALF_CENT = 0.00501;

    private static final double SMALLEST_SPLIT = 1.25;
    private static final double REVERSE_SPLIT = 0.85;
    private static final double SMALLEST_STOCK_DIVIDEND = 1.009;
    private static final double[] FRACTIONS = {5 / 4.0, 4 / 3.0, 3 / 2.0, 5 / 3.0, 7 / 4.0, 5 / 2.0, 7 / 2.0};

    /**
     * Reads a symbol's adjustment from two days in a row.
     *
     * @param last the day before's last sale
     * @param adjusted today's previous close
     * @param growth today's count over the day before's, or NaN
     */
    static AdjustmentInference of(double last, double adjusted, double growth) {
        double step = last / adjusted;
        if (!(adjusted > 0 && Math.abs(last - adjusted) > Math.min(HALF_CENT, 0.1 * last))) {
            return NONE;
        }
        if (step < 1) {
            return step < REVERSE_SPLIT ? new AdjustmentInference(reverseRatio(step), false, 0) : NONE;
        }
        double usual = usualRatio(step);
        if (Math.abs(last / usual - adjusted) <= Math.min(HALF_CENT, 0.002 * adjusted) + 1e-4) {
            return new AdjustmentInference(usual, false, 0);
        }
        // The count confirms a ratio, and whatever the ratio leaves of the step is cash.
        double counted = growth < SMALLEST_SPLIT - 0.01 ? Math.rint(growth * 200) / 200 : usualRatio(growth);
        double rest = last - adjusted * counted;
        if (counted > SMALLEST_STOCK_DIVIDEND
                && Math.abs(growth / counted - 1) < Math.min(0.02, (counted - 1) / 10)
                && rest > -HALF_CENT * counted
                && rest < (last - adjusted) / 2) {
            return new AdjustmentInference(
                    counted, counted < SMALLEST_SPLIT, rest > HALF_CENT * counted ? cents(rest) : 0);
        }
        if (step > 1.02 && Math.abs((growth - 1) / (step - 1) - 1) < 0.1) {
            return new AdjustmentInference(Math.rint(step * 1e4) / 1e4, step < SMALLEST_SPLIT, 0);
        }
        return last - adjusted > HALF_CENT ? new AdjustmentInference(1, false, cents(last - adjusted)) : NONE;
    }

    /** Across a gap the step includes the days not seen, so only a split that both the count and the price show is taken. */
    static AdjustmentInference acrossGap(double last, double price, double growth) {
        double ratio = growth < 1 ? 1 / usualRatio(1 / growth) : usualRatio(growth);
        boolean clear = Math.abs(Math.log(ratio)) > 0.4
                && Math.abs(growth / ratio - 1) < 0.015
                && Math.abs(Math.log(last / price / ratio)) < 0.15;
        return clear ? new AdjustmentInference(ratio, false, 0) : NONE;
    }

    /** The usual ratio nearest to a step above 1. */
    private static double usualRatio(double step) {
        double nearest = Math.max(2, Math.rint(step));
        for (double fraction : FRACTIONS) {
            nearest = Math.abs(fraction - step) < Math.abs(nearest - step) ? fraction : nearest;
        }
        return nearest;
    }

    private static double reverseRatio(double step) {
        double usual = 1 / usualRatio(1 / step);
        return Math.abs(step / usual - 1) < 0.01 ? usual : new BigDecimal(step, new MathContext(6)).doubleValue();
    }

    /** To a hundredth of a cent, which is as fine as the screener is. */
    private static double cents(double amount) {
        return Math.rint(amount * 1e4) / 1e4;
    }
}
