package org.reweigh.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the selected securities are weighted.
 *
 * @param caps applied in order
 */
public record WeightingRule(Scheme scheme, Strike strike, List<TwoStageCap> caps) {

    /** What the initial weights are in proportion to. */
    public enum Scheme {
        MARKET_CAP,
        EQUAL,
        PRICE
    }

    /** The close at which weights become index shares. */
    public enum Strike {
        REFERENCE_CLOSE,
        EFFECTIVE_CLOSE
    }

    /**
     * A cap on every weight, then a lower one on all but the largest.
     *
     * @param keptLargest how many of the largest by market cap keep their weights of the first stage
     * @param trigger null if the caps always apply
     */
    public record TwoStageCap(
            double first,
            double second,
            int keptLargest,
            @Nullable Trigger trigger) {}

    /**
     * The concentration at which caps apply: one weight above {@code largestAbove}; or the weights above
     * {@code heavyAbove} summing to more than {@code heavySumAbove}.
     *
     * @param needsBoth whether it takes both, rather than either
     */
    public record Trigger(double largestAbove, double heavyAbove, double heavySumAbove, boolean needsBoth) {}
}
