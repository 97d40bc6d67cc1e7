package org.reweigh.core.rules;

import org.reweigh.core.market.Tolerance;

/** A value against its threshold. */
public record Gauge(double value, Comparison comparison, double threshold, Unit unit) {
    /** How far the value is from the threshold, as a fraction of the threshold. */
    public double margin() {
        return Tolerance.equal(value, threshold) ? 0 : Math.signum(threshold) * (value / threshold - 1);
    }
}
