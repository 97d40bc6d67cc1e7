package org.reweigh.core.rules.weighting;

import java.util.List;
import java.util.Set;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.measure.Measure;

/** What the initial weights are. */
public sealed interface WeightingScheme {
    /** As part of a sentence: {@code weights by market cap}. */
    String label();

    /** The columns that it reads, beyond the close. */
    default Set<String> columns() {
        return Set.of();
    }

    /** The same for all. */
    record Equal() implements WeightingScheme {
        @Override
        public String label() {
            return "equal weights";
        }
    }

    /** In proportion to a measure at the striking close, or to its inverse. */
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

        /** What the listed weights leave for later names. */
        public double rest() {
            double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
            return Tolerance.equal(sum, 1) ? 0 : 1 - sum;
        }
    }
}
