package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.text.NumberFormats;

/** Applies a rule book's caps in order, and records each pass. Every stage also keeps the limits of earlier stages. */
final class CapApplier {
    private final List<Security> securities;
    private final int day;
    private final List<WeightLimit> limits = new ArrayList<>();
    private final List<AggregateCapLimits> sums = new ArrayList<>();
    private final List<Cap> inForce = new ArrayList<>();
    private final List<CappingPass> passes = new ArrayList<>();
    private List<WeightLimit> binding = List.of();
    private double[] weights;
    private int stage;

    private CapApplier(List<Security> securities, List<Double> initial, int day) {
        this.securities = securities;
        this.day = day;
        weights = initial.stream().mapToDouble(Double::doubleValue).toArray();
        passes.add(CappingPass.initial(initial));
    }

    /** The securities must be sorted largest first. Their groups are read on {@code day}. */
    static WeightingResult apply(List<Cap> caps, List<Security> securities, List<Double> initial, int day) {
        CapApplier applier = new CapApplier(securities, initial, day);
        Optional<CapTriggerResult> test = Optional.empty();
        for (Cap cap : caps) {
            if (cap instanceof Cap.TwoStage two && two.trigger() != null) {
                test = Optional.of(CapTriggerResult.of(two.trigger(), initial));
                if (!test.get().fires()) {
                    applier.stage += 2;
                    continue;
                }
            }
            applier.apply(cap);
        }
        return new WeightingResult(day, securities, test, List.copyOf(applier.passes));
    }

    private void apply(Cap cap) {
        inForce.add(cap);
        if (cap instanceof Cap.Single single) {
            names(single.limit(), 0);
        } else if (cap instanceof Cap.TwoStage two) {
            names(two.first(), 0);
            names(two.second(), Math.min(two.keptLargest(), weights.length));
        } else if (cap instanceof Cap.Group group) {
            groups(group);
        } else if (cap instanceof Cap.Aggregate aggregate) {
            aggregate(aggregate);
        }
    }

    private void names(double most, int kept) {
        ImpossibleCapErrors.checkRoom(
                weights.length - kept,
                "name",
                most,
                Arrays.stream(weights).skip(kept).sum(),
                kept);
        String who = kept == 0 ? "every weight" : "all but the " + kept + " largest,";
        stage(
                who + " at most " + NumberFormats.percent(most),
                most,
                WeightLimit.onNames(kept, weights.length, most),
                kept);
    }

    private void groups(Cap.Group cap) {
        List<WeightLimit> groups = limitsOf(cap);
        if (cap.values().isEmpty()) {
            ImpossibleCapErrors.checkRoom(
                    groups.size(),
                    cap.by().equals(ColumnGrouping.ISSUER) ? "issuer" : cap.by().label() + " group",
                    cap.limit(),
                    1,
                    0);
        }
        stage(cap.requirement(), cap.limit(), groups, 0);
    }

    private void aggregate(Cap.Aggregate cap) {
        Cap.Group issuers = new Cap.Group(ColumnGrouping.ISSUER, cap.limit(), List.of());
        List<WeightLimit> each =
                cap.perIssuer() ? limitsOf(issuers) : WeightLimit.onNames(0, weights.length, cap.limit());
        AggregateCapLimits sum = new AggregateCapLimits(
                cap, each.stream().map(limit -> limit.withMax(cap.thoseAbove())).toList());
        ImpossibleCapErrors.checkRoom(sum);
        stage("no " + cap.unit() + " above " + NumberFormats.percent(cap.limit()), cap.limit(), each, 0);
        sums.add(sum);
        stage(
                "those over " + NumberFormats.percent(cap.thoseAbove()) + " hold at most "
                        + NumberFormats.percent(cap.sumLimit()),
                cap.thoseAbove(),
                List.of(),
                0);
    }

    private List<WeightLimit> limitsOf(Cap.Group cap) {
        Map<String, List<Integer>> groups = cap.by().positionsByGroup(securities, day);
        if (groups.containsKey("") && cap.values().isEmpty()) {
            throw ImpossibleCapErrors.unknownGroupError(cap, symbols(groups.get("")));
        }
        return groups.entrySet().stream()
                .filter(group -> cap.limits(group.getKey()))
                .map(group -> new WeightLimit(
                        !cap.by().equals(ColumnGrouping.ISSUER)
                                ? group.getKey()
                                : group.getValue().size() == 1 ? "" : String.join("+", symbols(group.getValue())),
                        group.getValue(),
                        cap.limit()))
                .toList();
    }

    private void stage(String rule, double cap, List<WeightLimit> more, int kept) {
        stage++;
        limits.addAll(more);
        ExcessWeightDistributor distributor = new ExcessWeightDistributor(weights, kept);
        List<CappingStageSolver.Pass> made = new CappingStageSolver(distributor, sums)
                .run(new CappingStageSolver.Pass(List.of(), binding, weights), limits)
                .orElseThrow(() -> ImpossibleCapErrors.combinedCapsError(
                        inForce, weights.length, distributor.capacity(limits), standing()));
        for (int i = 0; i < made.size(); i++) {
            passes.add(record(made.get(i), i + 1, rule, cap, kept));
            weights = made.get(i).weights();
            binding = made.get(i).binding();
        }
        // Each stage decides again which holders may exceed an aggregate cap's threshold.
        binding = binding.stream().filter(Set.copyOf(limits)::contains).toList();
    }

    private CappingPass record(CappingStageSolver.Pass pass, int iteration, String rule, double cap, int kept) {
        double[] before = weights;
        double[] after = pass.weights();
        return new CappingPass(
                stage,
                iteration,
                inForce.get(inForce.size() - 1),
                rule,
                cap,
                Arrays.stream(after).boxed().toList(),
                Stream.concat(opensSum(pass) ? brokenSums() : Stream.empty(), breaches(pass.broken().stream()).stream())
                        .toList(),
                members(pass.broken().stream(), kept),
                Set.copyOf(members(pass.binding().stream().filter(limit -> limit.isReached(after)), 0)),
                Set.copyOf(securities.subList(0, kept)),
                IntStream.range(0, after.length)
                        .mapToDouble(i -> Math.max(0, before[i] - after[i]))
                        .sum(),
                (int) IntStream.range(0, after.length)
                        .filter(i -> Tolerance.above(after[i], before[i]))
                        .count());
    }

    /** Whether this is the stage's first pass to enforce an aggregate cap's sum. */
    private boolean opensSum(CappingStageSolver.Pass pass) {
        Set<WeightLimit> standing = Set.copyOf(limits);
        return !standing.containsAll(pass.broken()) && standing.containsAll(binding);
    }

    private Stream<CappingPass.Breach> brokenSums() {
        return sums.stream()
                .filter(sum -> sum.isBroken(weights))
                .map(sum -> new CappingPass.Breach(
                        "the sum of those over "
                                + NumberFormats.percent(sum.cap().thoseAbove()),
                        List.of(),
                        sum.heavySum(weights),
                        sum.cap().sumLimit()));
    }

    /** The names and groups that the current weights put over a limit. */
    private List<CappingPass.Breach> standing() {
        return Stream.concat(breaches(limits.stream().filter(limit -> limit.isBroken(weights))).stream(), brokenSums())
                .toList();
    }

    private List<CappingPass.Breach> breaches(Stream<WeightLimit> broken) {
        return broken.map(limit -> new CappingPass.Breach(
                        limit.group(), members(Stream.of(limit), 0), limit.held(weights), limit.max()))
                .toList();
    }

    private List<Security> members(Stream<WeightLimit> some, int from) {
        return some.flatMap(limit -> limit.positions().stream())
                .filter(place -> place >= from)
                .distinct()
                .sorted()
                .map(securities::get)
                .toList();
    }

    private List<String> symbols(List<Integer> places) {
        return places.stream().map(place -> securities.get(place).symbol(day)).toList();
    }
}
