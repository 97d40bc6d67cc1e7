package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.text.NumberFormats;

/**
 * Turns an aggregate cap's sum rule into plain limits. It chooses which holders may exceed the threshold, limits their
 * sum, and limits every other holder to the threshold.
 *
 * @param holders the issuers or securities, each with the threshold as its limit
 */
record AggregateCapLimits(Cap.Aggregate cap, List<WeightLimit> holders) {
    /** The total weight of the holders above the threshold. */
    double heavySum(double[] weights) {
        return holders.stream()
                .filter(holder -> holder.isBroken(weights))
                .mapToDouble(holder -> holder.held(weights))
                .sum();
    }

    boolean isBroken(double[] weights) {
        return Tolerance.above(heavySum(weights), cap.sumLimit());
    }

    /** The largest total weight that {@code count} holders can have under the cap. */
    double capacity(int count) {
        return IntStream.rangeClosed(0, Math.min(count, mostHeavy()))
                .mapToDouble(
                        heavy -> Math.min(heavy * cap.limit(), cap.sumLimit()) + (count - heavy) * cap.thoseAbove())
                .max()
                .orElseThrow();
    }

    /**
     * Candidate sets of limits, best first. First, as many of the largest holders as fit stay above the threshold; then
     * more or fewer of them; last, the holders that leave the most room under the other caps.
     *
     * @param capacity the total weight possible under some limits and the other caps
     */
    List<Supplier<List<WeightLimit>>> choices(double[] weights, ToDoubleFunction<List<WeightLimit>> capacity) {
        List<WeightLimit> largest = holders.stream()
                .sorted(Comparator.comparingDouble(holder -> -Tolerance.forRanking(holder.held(weights))))
                .toList();
        int fit = 0;
        for (double sum = largest.get(0).held(weights);
                !Tolerance.above(sum, cap.sumLimit());
                sum += largest.get(fit).held(weights)) {
            fit++;
        }
        int most = Math.min(mostHeavy(), largest.size());
        List<Supplier<List<WeightLimit>>> choices = new ArrayList<>();
        IntStream.concat(
                        IntStream.rangeClosed(fit, most),
                        IntStream.iterate(fit - 1, count -> count >= 0, count -> count - 1))
                .forEach(count -> choices.add(() -> limits(largest.subList(0, count))));
        IntStream.rangeClosed(1, most).forEach(count -> choices.add(() -> limits(roomiest(largest, count, capacity))));
        return choices;
    }

    private List<WeightLimit> roomiest(
            List<WeightLimit> largest, int count, ToDoubleFunction<List<WeightLimit>> capacity) {
        List<WeightLimit> heavy = new ArrayList<>();
        while (heavy.size() < count) {
            List<WeightLimit> light =
                    largest.stream().filter(holder -> !heavy.contains(holder)).toList();
            WeightLimit best = light.get(0);
            double room = 0;
            for (WeightLimit holder : light) {
                double with = capacity.applyAsDouble(
                        light.stream().filter(other -> !other.equals(holder)).toList());
                if (Tolerance.above(with, room)) {
                    best = holder;
                    room = with;
                }
                if (!Tolerance.below(room, 1)) {
                    break;
                }
            }
            heavy.add(best);
        }
        return heavy;
    }

    private List<WeightLimit> limits(List<WeightLimit> heavy) {
        List<WeightLimit> limits = new ArrayList<>(holders);
        limits.removeAll(heavy);
        if (!heavy.isEmpty()) {
            limits.add(new WeightLimit(
                    "the sum of the " + NumberFormats.count(heavy.size(), cap.unit(), cap.unit() + "s") + " left over "
                            + NumberFormats.percent(cap.thoseAbove()),
                    heavy.stream()
                            .flatMap(holder -> holder.positions().stream())
                            .toList(),
                    cap.sumLimit()));
        }
        return limits;
    }

    private int mostHeavy() {
        return (int) (cap.sumLimit() / cap.thoseAbove());
    }
}
