package org.reweigh.core.weighting;

import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;

/**
 * The most that some names may weigh together. Every cap comes down to a number of these.
 *
 * @param group the group in words; empty for one name on its own
 * @param positions of the names, in the weighting's order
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

    /** One for each name from a place on. */
    static List<WeightLimit> onNames(int from, int size, double most) {
        return IntStream.range(from, size)
                .mapToObj(place -> new WeightLimit("", List.of(place), most))
                .toList();
    }
}
