package org.reweigh.core.rules.screen;

import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.EnglishText;

/** How a value is compared with a threshold. */
public enum ThresholdOperator {
    AT_LEAST,
    ABOVE,
    AT_MOST,
    BELOW;

    public boolean holds(double value, double threshold) {
        return switch (this) {
            case AT_LEAST -> value >= threshold || Tolerance.equal(value, threshold);
            case ABOVE -> Tolerance.above(value, threshold);
            case AT_MOST -> value <= threshold || Tolerance.equal(value, threshold);
            case BELOW -> Tolerance.below(value, threshold);
        };
    }

    /** {@code at least} */
    public String words() {
        return EnglishText.phrase(this);
    }

    /** A short form such as {@code min}, for narrow columns. */
    public String shortWords() {
        return switch (this) {
            case AT_LEAST -> "min";
            case AT_MOST -> "max";
            case ABOVE, BELOW -> words();
        };
    }
}
