package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;

/**
 * Moves weights as little as some limits allow: names that no limit holds back keep their proportions, and so do the
 * names of a capped group. That is the least relative entropy from the start, and for a cap on names it is the usual
 * sharing of the excess. Where groups cross, the nests take turns until they agree (Dykstra's method).
 */
final class ExcessWeightDistributor {
    private static final int MOST_TURNS = 10_000;
    private static final double SETTLED = 2e-14;

    /** Limits that contradict each other drive some weight, or its correction, past every bound. */
    private static final double RUNAWAY = 1e40;

    private final double[] start;
    private final int kept;
    private final double[] free;
    private final double total;

    /** The first so many weights are kept as they are. */
    ExcessWeightDistributor(double[] start, int kept) {
        this.start = start;
        this.kept = kept;
        free = IntStream.range(0, start.length)
                .mapToDouble(place -> place < kept ? 0 : start[place])
                .toArray();
        total = Arrays.stream(free).sum();
    }

    /** Empty if no such weights are found. */
    Optional<double[]> within(List<WeightLimit> limits) {
        return solvers(limits)
                .flatMap(this::iterate)
                .map(weights -> {
                    System.arraycopy(start, 0, weights, 0, kept);
                    // A name at its cap has exactly that weight, not its neighbour in binary.
                    limits.stream()
                            .filter(limit ->
                                    limit.positions().size() == 1 && Tolerance.equal(limit.held(weights), limit.max()))
                            .forEach(limit -> weights[limit.positions().get(0)] = limit.max());
                    return weights;
                })
                .filter(weights -> limits.stream().noneMatch(limit -> limit.isBroken(weights)));
    }

    /** The most, up to 1, that all names can hold. Where groups cross, they may be able to hold less. */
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

    /** The limits as they bear on the names that may move. Empty if the kept names leave those no room. */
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
