package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves limits that are disjoint or nested, such as securities within issuers within industries. These can be met
 * exactly in one step: all weights grow in proportion, and each group stops at its limit.
 */
final class NestedLimitSolver {
    private final List<WeightLimit> smallestFirst;

    private NestedLimitSolver(List<WeightLimit> limits) {
        smallestFirst = limits.stream()
                .sorted(Comparator.comparingInt(limit -> limit.positions().size()))
                .toList();
    }

    /** Solvers that together cover all the limits. Groups that partly overlap need more than one. */
    static List<NestedLimitSolver> covering(List<WeightLimit> limits) {
        List<WeightLimit> names =
                limits.stream().filter(limit -> limit.positions().size() == 1).toList();
        List<WeightLimit> groups =
                limits.stream().filter(limit -> limit.positions().size() > 1).toList();
        List<NestedLimitSolver> nests = new ArrayList<>();
        Set<WeightLimit> left = new LinkedHashSet<>(groups);
        do {
            Map<WeightLimit, BitSet> chosen = new LinkedHashMap<>();
            for (WeightLimit group :
                    Stream.concat(left.stream(), groups.stream()).toList()) {
                BitSet places = new BitSet();
                group.positions().forEach(places::set);
                if (chosen.values().stream().noneMatch(other -> cross(places, other))) {
                    chosen.put(group, places);
                }
            }
            left.removeAll(chosen.keySet());
            nests.add(new NestedLimitSolver(
                    Stream.concat(names.stream(), chosen.keySet().stream()).toList()));
        } while (!left.isEmpty());
        return nests;
    }

    private static boolean cross(BitSet one, BitSet other) {
        if (!one.intersects(other)) {
            return false;
        }
        long shared = one.stream().filter(other::get).count();
        return shared < one.cardinality() && shared < other.cardinality();
    }

    /** Scales the weights up to a total, as far as the limits allow. A weight of 0 stays 0. */
    double[] fill(double[] weights, double total) {
        double[] growth = new double[weights.length];
        Arrays.fill(growth, Double.POSITIVE_INFINITY);
        smallestFirst.forEach(limit -> stopAt(limit.max(), limit.positions(), weights, growth));
        stopAt(
                total,
                IntStream.range(0, weights.length)
                        .filter(place -> weights[place] > 0)
                        .boxed()
                        .toList(),
                weights,
                growth);
        return IntStream.range(0, weights.length)
                .mapToDouble(place -> weights[place] > 0 ? weights[place] * growth[place] : 0)
                .toArray();
    }

    /** Lowers the growth factors of some securities so that their total weight doesn't exceed {@code most}. */
    private static void stopAt(double most, List<Integer> places, double[] weights, double[] growth) {
        List<Integer> firstFull = new ArrayList<>(places);
        firstFull.sort(Comparator.comparingDouble(place -> growth[place]));
        double[] growing = new double[firstFull.size() + 1];
        for (int i = firstFull.size() - 1; i >= 0; i--) {
            growing[i] = growing[i + 1] + weights[firstFull.get(i)];
        }
        double room = most;
        for (int i = 0; i < firstFull.size(); i++) {
            int place = firstFull.get(i);
            double common = room / growing[i];
            if (common <= growth[place]) {
                firstFull.subList(i, firstFull.size()).forEach(later -> growth[later] = common);
                return;
            }
            room -= weights[place] * growth[place];
        }
    }
}
