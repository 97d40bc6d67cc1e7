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
 * The sum rule of an aggregate cap. Once it is settled who may be above the lower line, it is plain limits: one on
 * those together, and the line on each of the others.
 *
 * @param holders the issuers or names, each with the lower line as its limit
 */
record AggregateCapLimits(Cap.Aggregate cap, List<WeightLimit> holders) {
    /** What those above the line hold together. */
    double heavySum(double[] weights) {
        return holders.stream()
                .filter(holder -> holder.isBroken(weights))
                .mapToDouble(holder -> holder.held(weights))
                .sum();
    }

    boolean isBroken(double[] weights) {
        return Tolerance.above(heavySum(weights), cap.sumLimit());
    }

    /** The most that so many holders can have under the whole cap. */
    double capacity(int count) {
        return IntStream.rangeClosed(0, Math.min(count, mostHeavy()))
                .mapToDouble(
                        heavy -> Math.min(heavy * cap.limit(), cap.sumLimit()) + (count - heavy) * cap.thoseAbove())
                .max()
                .orElseThrow();
    }

    /**
     * The ways to meet it, best first. The largest stay above the line for as long as their sum fits. If that leaves
     * too little room, more or fewer do; and last, those for whom other limits leave the most room.
     *
     * @param capacity what all names can hold under some limits and the other caps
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
