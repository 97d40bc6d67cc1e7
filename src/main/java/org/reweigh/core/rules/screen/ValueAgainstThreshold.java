package org.reweigh.core.rules.screen;

import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.measure.MeasureUnit;

/** A measured value with the threshold that it is compared with. */
public record ValueAgainstThreshold(double value, ThresholdOperator comparison, double threshold, MeasureUnit unit) {
    /** How far the value is from the threshold, as a fraction of the threshold. */
    public double margin() {
        return Tolerance.equal(value, threshold) ? 0 : Math.signum(threshold) * (value / threshold - 1);
    }
}
