package org.reweigh.core.weighting;

import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;

/**
 * The maximum total weight of some securities. Every cap is reduced to a list of these.
 *
 * @param group the group's name; empty for a single security
 * @param positions the securities' indexes in the weights array
 */
record WeightLimit(String group, List<Integer> positions, double max) {
    double held(double[] weights) {
        return positions.stream().mapToDouble(place -> weights[place]).sum();
    }

    boolean isBroken(double[] weights) {
        return Tolerance.above(held(weights), max);
    }

    boolean isReached(double[] weights) {
        return !Tolerance.below(held(weights), max);
    }

    WeightLimit withMax(double other) {
        return new WeightLimit(group, positions, other);
    }

    /** One limit for each security from index {@code from} on. */
    static List<WeightLimit> onNames(int from, int size, double most) {
        return IntStream.range(from, size)
                .mapToObj(place -> new WeightLimit("", List.of(place), most))
                .toList();
    }
}
