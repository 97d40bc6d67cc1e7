package org.reweigh.core.rules.weighting;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.FloatLimitedCap;

/**
 * How the selected securities are weighted.
 *
 * @param caps applied in order
 * @param carriesRebalances whether a scheduled rebalance only brings index shares up to date with share counts, unless a cap would then fire
 */
public record WeightingRule(WeightingScheme scheme, StrikeClose strike, List<Cap> caps, boolean carriesRebalances) {
    /** The share count on which a security's index shares are based, and which the index remembers. */
    public double count(Security security, int day) {
        return scheme instanceof WeightingScheme.Proportional by && by.by() instanceof FloatLimitedCap limited
                ? limited.count(security, day)
                : security.shares(day);
    }

    /** Its caps with a trigger and a lower target. A rule has only these, or none of them. */
    public List<TriggeredCap> triggeredCaps() {
        return caps.stream()
                .filter(TriggeredCap.class::isInstance)
                .map(TriggeredCap.class::cast)
                .toList();
    }

    /** The columns that it needs, other than the close. */
    public Set<String> columns() {
        Set<String> columns = new TreeSet<>(scheme.columns());
        caps.forEach(cap -> columns.addAll(cap.columns()));
        return columns;
    }

    /** The close at which weights become index shares. */
    public enum StrikeClose {
        REFERENCE_CLOSE,
        EFFECTIVE_CLOSE
    }

    /**
     * The concentration at which caps apply: one weight above {@code largestAbove}; or the weights above
     * {@code heavyAbove} summing to more than {@code heavySumAbove}.
     *
     * @param needsBoth whether it takes both, rather than either
     */
    public record Trigger(double largestAbove, double heavyAbove, double heavySumAbove, boolean needsBoth) {}
}
