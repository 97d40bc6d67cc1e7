package org.reweigh.core.rules;

import org.reweigh.core.market.Tolerance;
import org.reweigh.core.text.Words;

/** How a value must stand to a threshold. */
public enum Comparison {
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
        return Words.phrase(this);
    }

    /** {@code min}, for where there is little room. */
    public String brief() {
        return switch (this) {
            case AT_LEAST -> "min";
            case AT_MOST -> "max";
            case ABOVE, BELOW -> words();
        };
    }
}
