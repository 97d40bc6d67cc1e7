package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs one stage of capping. Each pass adds the broken limits to the binding ones, and redistributes weight to meet
 * them all.
 */
final class CappingStageSolver {
    /**
     * One pass.
     *
     * @param broken the limits that it starts to enforce
     * @param binding all the limits that it enforces
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves the package
    record Pass(List<WeightLimit> broken, List<WeightLimit> binding, double[] weights) {}

    /** The passes made so far under one set of limits. */
    private record Attempt(List<WeightLimit> limits, List<Pass> passes) {
        Pass last() {
            return passes.get(passes.size() - 1);
        }
    }

    private final ExcessWeightDistributor distributor;
    private final List<AggregateCapLimits> sums;

    CappingStageSolver(ExcessWeightDistributor distributor, List<AggregateCapLimits> sums) {
        this.distributor = distributor;
        this.sums = sums;
    }

    /** The passes that follow {@code start}; empty if the limits can't be met. */
    Optional<List<Pass>> run(Pass start, List<WeightLimit> limits) {
        return meet(new Attempt(List.of(), List.of(start)), limits)
                .map(done -> done.passes().subList(1, done.passes().size()));
    }

    private Optional<Attempt> meet(Attempt from, List<WeightLimit> more) {
        List<Pass> passes = new ArrayList<>(from.passes());
        Attempt attempt = new Attempt(both(from.limits(), more), passes);
        while (true) {
            Pass last = attempt.last();
            List<WeightLimit> broken = attempt.limits().stream()
                    .filter(limit -> limit.isBroken(last.weights()))
                    .toList();
            if (broken.isEmpty()) {
                return meetSums(attempt);
            }
            List<WeightLimit> binding = both(last.binding(), broken);
            Optional<double[]> weights = distributor.within(binding);
            if (weights.isEmpty()) {
                return Optional.empty();
            }
            passes.add(new Pass(broken, binding, weights.get()));
        }
    }

    private Optional<Attempt> meetSums(Attempt attempt) {
        double[] weights = attempt.last().weights();
        Optional<AggregateCapLimits> broken =
                sums.stream().filter(sum -> sum.isBroken(weights)).findFirst();
        if (broken.isEmpty()) {
            return Optional.of(attempt);
        }
        return broken.get().choices(weights, more -> distributor.capacity(both(attempt.limits(), more))).stream()
                .map(choice -> meet(attempt, choice.get()))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found);
    }

    private static List<WeightLimit> both(List<WeightLimit> some, List<WeightLimit> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
