package org.reweigh.core.review;

import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.market.Tolerance;

/**
 * The most that some names may weigh together. Every cap comes down to a number of these.
 *
 * @param who the group in words; empty for one name on its own
 * @param places of the names, in the weighting's order
 */
record Limit(String who, List<Integer> places, double most) {
    double held(double[] weights) {
        return places.stream().mapToDouble(place -> weights[place]).sum();
    }

    boolean isBroken(double[] weights) {
        return Tolerance.above(held(weights), most);
    }

    boolean isReached(double[] weights) {
        return !Tolerance.below(held(weights), most);
    }

    Limit withMost(double other) {
        return new Limit(who, places, other);
    }

    /** One for each name from a place on. */
    static List<Limit> onNames(int from, int size, double most) {
        return IntStream.range(from, size)
                .mapToObj(place -> new Limit("", List.of(place), most))
                .toList();
    }
}
