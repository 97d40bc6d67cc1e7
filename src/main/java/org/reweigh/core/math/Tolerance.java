package org.reweigh.core.math;

/** Compares doubles with a small relative tolerance, so that floating-point rounding never decides an outcome. */
public final class Tolerance {
    private static final double RELATIVE = 1e-12;

    /** This leaves 40 of the mantissa's 52 bits, and 2^-40 is just under {@link #RELATIVE}. */
    private static final int NOISE_BITS = 12;

    private Tolerance() {}

    public static boolean equal(double value, double threshold) {
        return Math.abs(value - threshold) <= RELATIVE * Math.max(Math.abs(value), Math.abs(threshold));
    }

    public static boolean above(double value, double threshold) {
        return value > threshold && !equal(value, threshold);
    }

    public static boolean below(double value, double threshold) {
        return above(threshold, value);
    }

    /**
     * A value to sort by, so that 2.9 × 300 million ties with 8.7 × 100 million. Comparing with {@link #equal} would
     * not be transitive, so this rounds the last bits away.
     */
    public static double forRanking(double value) {
        long unit = 1L << NOISE_BITS;
        return Double.isFinite(value)
                ? Double.longBitsToDouble((Double.doubleToLongBits(value) + unit / 2) & -unit)
                : value;
    }
}
