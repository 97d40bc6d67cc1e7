package org.reweigh.core.rules;

import org.jspecify.annotations.Nullable;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.screen.ThresholdOperator;

/**
 * How index shares are kept up between reviews.
 *
 * @param sharePolicy null if index shares don't follow shares outstanding
 * @param addsDaily whether every security that passes the screens enters at the next open
 */
public record MaintenanceRule(Method method, @Nullable SharePolicy sharePolicy, boolean addsDaily) {

    /** What a corporate action does to index shares. */
    public enum Method {
        /** They follow the share factor, and the divisor takes up any change of value. */
        MARKET_CAP,
        /** They move against the price, so that the weight stays. */
        WEIGHT_NEUTRAL,
        /** Every constituent always has one. */
        ONE_SHARE
    }

    /** How large a change of shares outstanding, as a fraction, moves index shares at once. */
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
