package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;

/**
 * Redistributes weight as little as some limits allow. Uncapped securities keep their proportions, as do the members of
 * a capped group. This minimizes relative entropy from the starting weights, and for a single cap it is the usual
 * pro-rata sharing of the excess. Where groups partly overlap, the solvers alternate until they converge (Dykstra's
 * method).
 */
final class ExcessWeightDistributor {
    private static final int MOST_TURNS = 10_000;
    private static final double SETTLED = 2e-14;

    /** Contradictory limits make a weight or its correction diverge. */
    private static final double RUNAWAY = 1e40;

    private final double[] start;
    private final int kept;
    private final double[] free;
    private final double total;

    /** The first {@code kept} weights are not changed. */
    ExcessWeightDistributor(double[] start, int kept) {
        this.start = start;
        this.kept = kept;
        free = IntStream.range(0, start.length)
                .mapToDouble(place -> place < kept ? 0 : start[place])
                .toArray();
        total = Arrays.stream(free).sum();
    }

    /** The weights that meet the limits; empty if none are found. */
    Optional<double[]> within(List<WeightLimit> limits) {
        return solvers(limits)
                .flatMap(this::iterate)
                .map(weights -> {
                    System.arraycopy(start, 0, weights, 0, kept);
                    // Sets a capped weight to exactly its cap, without a rounding error.
                    limits.stream()
                            .filter(limit ->
                                    limit.positions().size() == 1 && Tolerance.equal(limit.held(weights), limit.max()))
                            .forEach(limit -> weights[limit.positions().get(0)] = limit.max());
                    return weights;
                })
                .filter(weights -> limits.stream().noneMatch(limit -> limit.isBroken(weights)));
    }

    /**
     * The largest total weight, up to 1, that the limits allow. Where groups partly overlap, this is only an upper
     * bound.
     */
    double capacity(List<WeightLimit> limits) {
        return 1
                - total
                + solvers(limits).stream()
                        .flatMap(List::stream)
                        .mapToDouble(solver ->
                                Arrays.stream(solver.fill(free, total)).sum())
                        .min()
                        .orElse(0);
    }

    /**
     * Solvers for the movable securities, with the kept weights deducted from each limit. Empty if that leaves no room.
     */
    private Optional<List<NestedLimitSolver>> solvers(List<WeightLimit> limits) {
        List<WeightLimit> rest = new ArrayList<>();
        for (WeightLimit limit : limits) {
            List<Integer> moving =
                    limit.positions().stream().filter(place -> place >= kept).toList();
            double taken = limit.positions().stream()
                    .filter(place -> place < kept)
                    .mapToDouble(place -> start[place])
                    .sum();
            if (moving.isEmpty() ? limit.isBroken(start) : !Tolerance.below(taken, limit.max())) {
                return Optional.empty();
            }
            rest.add(new WeightLimit(limit.group(), moving, limit.max() - taken));
        }
        return Optional.of(NestedLimitSolver.covering(rest));
    }

    private Optional<double[]> iterate(List<NestedLimitSolver> solvers) {
        double[] weights = free;
        double[][] corrections = new double[solvers.size()][free.length];
        Arrays.stream(corrections).forEach(correction -> Arrays.fill(correction, 1));
        double moved = 1;
        for (int turn = 0; turn < MOST_TURNS && moved > SETTLED; turn++) {
            moved = 0;
            for (int n = 0; n < solvers.size(); n++) {
                double[] wanted = weights.clone();
                double[] correction = corrections[n];
                Arrays.setAll(wanted, place -> wanted[place] * correction[place]);
                double[] next = solvers.get(n).fill(wanted, total);
                if (!Tolerance.equal(Arrays.stream(next).sum(), total)) {
                    return Optional.empty();
                }
                for (int place = kept; place < next.length && solvers.size() > 1; place++) {
                    correction[place] = wanted[place] / next[place];
                    moved = Math.max(moved, Math.abs(next[place] / weights[place] - 1));
                    if (!(correction[place] < RUNAWAY && next[place] > 1 / RUNAWAY)) {
                        return Optional.empty();
                    }
                }
                weights = next;
            }
        }
        return Optional.of(weights);
    }
}
