package org.reweigh.core.rules.weighting;

import java.util.List;
import java.util.Set;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.measure.FloatLimitedCap;
import org.reweigh.core.rules.measure.Measure;

/** How the initial weights are set, before any cap. */
public sealed interface WeightingScheme {
    /** As part of a sentence: {@code weights by market cap}. */
    String label();

    /** The columns that it needs, other than the close. */
    default Set<String> columns() {
        return Set.of();
    }

    default boolean isByMarketCap() {
        return this instanceof Proportional scheme
                && !scheme.inverse()
                && (scheme.by().equals(Measure.Size.MARKET_CAP) || scheme.by() instanceof FloatLimitedCap);
    }

    /** Equal weights. */
    record Equal() implements WeightingScheme {
        @Override
        public String label() {
            return "equal weights";
        }
    }

    /** Weights proportional to a measure, or to its inverse, at the close when weights are set. */
    record Proportional(Measure by, boolean inverse) implements WeightingScheme {
        @Override
        public String label() {
            return "weights by " + (inverse ? "inverse " : "") + by.label();
        }

        @Override
        public Set<String> columns() {
            return by.columns();
        }
    }

    /** Fixed weights, in the order of the selection's ranking. Later names share what is left equally. */
    record ByRank(List<Double> weights) implements WeightingScheme {
        @Override
        public String label() {
            return "fixed weights by rank";
        }

        /** The total weight left for names beyond the listed ranks. */
        public double rest() {
            double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
            return Tolerance.equal(sum, 1) ? 0 : 1 - sum;
        }
    }
}
