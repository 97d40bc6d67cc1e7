package org.reweigh.core.market;

/** Compares with thresholds so that the noise of binary arithmetic never decides an outcome. */
public final class Tolerance {
    private static final double RELATIVE = 1e-12;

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
}
