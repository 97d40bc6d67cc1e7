package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;

/** Caps every weight, then all but the largest at a lower cap, and records each pass. */
final class TwoStageCapping {
    private final List<Security> securities;
    private final double[] weights;
    private final Set<Security> capped = new HashSet<>();
    private final List<CappingPass> passes = new ArrayList<>();

    private TwoStageCapping(List<Security> securities, List<Double> weights) {
        this.securities = securities;
        this.weights = weights.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The passes that the caps take. The securities come largest first. */
    static List<CappingPass> apply(WeightingRule.TwoStageCap cap, List<Security> securities, List<Double> weights) {
        TwoStageCapping capping = new TwoStageCapping(securities, weights);
        capping.stage(1, cap.first(), 0);
        capping.stage(2, cap.second(), Math.min(cap.keptLargest(), securities.size()));
        return capping.passes;
    }

    /** Caps the weights from one place on, among themselves. */
    private void stage(int stage, double cap, int from) {
        List<Integer> free = IntStream.range(from, weights.length).boxed().toList();
        checkRoom(cap, from, sum(free));
        Set<Security> kept = Set.copyOf(securities.subList(0, from));
        for (int iteration = 1; ; iteration++) {
            List<Integer> over =
                    free.stream().filter(i -> Tolerance.above(weights[i], cap)).toList();
            if (over.isEmpty()) {
                return;
            }
            free = free.stream().filter(i -> !Tolerance.above(weights[i], cap)).toList();
            double excess = sum(over) - cap * over.size();
            double growth = 1 + excess / sum(free);
            over.forEach(i -> weights[i] = cap);
            free.forEach(i -> weights[i] *= growth);
            List<Security> cappedNow = over.stream().map(securities::get).toList();
            capped.addAll(cappedNow);
            passes.add(new CappingPass(
                    stage,
                    iteration,
                    cap,
                    Arrays.stream(weights).boxed().toList(),
                    cappedNow,
                    Set.copyOf(capped),
                    kept,
                    excess,
                    free.size()));
        }
    }

    private void checkRoom(double cap, int from, double needed) {
        int names = weights.length - from;
        if (Tolerance.above(needed, names * cap)) {
            throw new Refusal(
                    "impossible_caps",
                    Location.NOWHERE,
                    "the caps can't be met. %s%s at %s each can hold %s, and must hold %s. It takes at least %s there: add securities to the universe, or waive a screen."
                            .formatted(
                                    from == 0 ? "" : "After the " + from + " largest, ",
                                    Figures.count(names, "name", "names"),
                                    Figures.percent(cap),
                                    Figures.percent(names * cap),
                                    Unit.FRACTION.formatBeside(needed, names * cap),
                                    Figures.count(Math.ceil(needed / cap - 1e-9))));
        }
    }

    private double sum(List<Integer> places) {
        return places.stream().mapToDouble(i -> weights[i]).sum();
    }
}
