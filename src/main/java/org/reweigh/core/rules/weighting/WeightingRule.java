package org.reweigh.core.rules.weighting;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How the selected securities are weighted.
 *
 * @param caps applied in order
 */
public record WeightingRule(WeightingScheme scheme, StrikeClose strike, List<Cap> caps) {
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
