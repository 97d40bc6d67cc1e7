package org.reweigh.core.rules;

import org.jspecify.annotations.Nullable;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.screen.ThresholdOperator;

/**
 * The rule for maintaining index shares between reviews.
 *
 * @param sharePolicy null if index shares don't follow shares outstanding
 * @param addsDaily whether every security that passes the screens enters at the next open
 * @param replaces whether the largest company outside enters while the index has fewer than its selection counts
 */
public record MaintenanceRule(
        Method method, @Nullable SharePolicy sharePolicy, boolean addsDaily, boolean replaces, Notices notices) {
    /**
     * What a history warns of, for the user to act on by hand.
     *
     * @param concentration that a cap which applies at rebalances would fire
     * @param lowWeight a company's weight below this at two month ends in a row; 0 for no notice
     * @param fastEntryRank an outside company that is larger than the constituent of this rank; 0 for no notice
     */
    public record Notices(boolean concentration, boolean spinOffs, double lowWeight, int fastEntryRank) {
        public static final Notices NONE = new Notices(false, false, 0, 0);
    }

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
