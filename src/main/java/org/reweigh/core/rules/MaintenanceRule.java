package org.reweigh.core.rules;

import org.jspecify.annotations.Nullable;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.screen.ThresholdOperator;

/**
 * The rule for maintaining index shares between reviews.
 *
 * @param sharePolicy null if index shares don't follow shares outstanding
 * @param addsDaily whether every security that passes the screens enters at the next open
 */
public record MaintenanceRule(Method method, @Nullable SharePolicy sharePolicy, boolean addsDaily) {

    /** What a corporate action does to index shares. */
    public enum Method {
        /** Index shares follow the share factor, and the divisor absorbs any change of value. */
        MARKET_CAP,
        /** Index shares move inversely to the price, so the weight doesn't change. */
        WEIGHT_NEUTRAL,
        /** Every constituent has one index share: a price-weighted index. */
        ONE_SHARE
    }

    /** How large a change of shares outstanding, as a fraction, changes index shares immediately. */
    public record SharePolicy(ThresholdOperator comparison, double change) {
        public boolean isTriggered(double counted, double outstanding) {
            return !Tolerance.equal(outstanding, counted)
                    && comparison.holds(Math.abs(outstanding - counted) / counted, change);
        }
    }

    public boolean needsShareCounts() {
        return method != Method.ONE_SHARE;
    }
}
