package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.NumberFormats;

/** Applies caps with a trigger and a target in order, and records each test and each pass. A cap's stage is its place in the rule book. */
final class TriggeredCapApplier {
    private static final int MOST_ROUNDS = 100;

    private final List<TriggeredCap> caps;
    private final List<Security> securities;
    private final int day;
    private final List<CappingPass> passes = new ArrayList<>();
    private final List<TriggeredCapResult> tests = new ArrayList<>();

    private TriggeredCapApplier(List<TriggeredCap> caps, List<Security> securities, List<Double> initial, int day) {
        this.caps = caps;
        this.securities = securities;
        this.day = day;
        passes.add(CappingPass.initial(initial));
    }

    static WeightingResult apply(
            List<TriggeredCap> caps, boolean reconstitution, List<Security> securities, List<Double> initial, int day) {
        TriggeredCapApplier applier = new TriggeredCapApplier(caps, securities, initial, day);
        List<TriggeredCap> due = caps.stream()
                .filter(cap -> reconstitution || !cap.scope().reconstitutionsOnly())
                .toList();
        for (int from = 0; from < due.size(); ) {
            int until = from + 1;
            while (due.get(from).scope().repeats()
                    && until < due.size()
                    && due.get(until).scope().repeats()) {
                until++;
            }
            applier.applyTogether(due.subList(from, until));
            from = until;
        }
        return new WeightingResult(
                day,
                securities,
                Optional.empty(),
                List.copyOf(applier.passes),
                List.copyOf(applier.tests),
                WeightingResult.Start.SCHEME);
    }

    private void applyTogether(List<TriggeredCap> together) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean fired = false;
            for (TriggeredCap cap : together) {
                fired |= apply(cap);
            }
            if (!fired || !together.get(0).scope().repeats()) {
                return;
            }
        }
        throw ImpossibleCapErrors.unsettledError(together, MOST_ROUNDS);
    }

    /** Returns whether it fired. */
    private boolean apply(TriggeredCap cap) {
        // Equal weights go to the larger at the start.
        List<List<Integer>> holders = TriggeredCapResult.holdersFor(cap, securities, day).stream()
                .sorted(Comparator.comparingDouble(holder ->
                        -Tolerance.forRanking(sum(holder, passes.get(0).weights()))))
                .toList();
        TriggeredCapResult test = TriggeredCapResult.of(cap, holders, weights());
        tests.add(test);
        if (test.fires() && cap instanceof TriggeredCap.OnGroup group) {
            scale(
                    group,
                    test,
                    holders.stream()
                            .filter(holder -> !test.holders().contains(holder))
                            .toList());
        } else if (test.fires()) {
            cutTo(
                    cap.target(),
                    holders,
                    cap,
                    "no " + cap.scope().unit() + " above " + NumberFormats.percent(cap.target()));
        }
        return test.fires();
    }

    private void scale(TriggeredCap.OnGroup cap, TriggeredCapResult test, List<List<Integer>> others) {
        double lightest =
                test.holders().stream().mapToDouble(this::weight).min().orElseThrow() * cap.target() / test.found();
        double ceiling = Math.min(lightest, cap.ceiling());
        ImpossibleCapErrors.checkRoom(
                others.size(),
                cap.scope().perIssuer() ? "issuer" : "name",
                ceiling,
                1 - cap.target(),
                test.holders().size());
        List<Security> group = members(test.holders());
        CappingPass.Breach breach =
                new CappingPass.Breach("the sum of " + cap.group(), group, test.found(), cap.trigger());
        Set<Integer> places = test.holders().stream().flatMap(List::stream).collect(Collectors.toSet());
        record(
                cap,
                cap.group() + " are scaled to " + NumberFormats.percent(cap.target()),
                cap.target(),
                List.of(breach),
                Set.copyOf(group),
                place -> weights().get(place)
                        * (places.contains(place)
                                ? cap.target() / test.found()
                                : (1 - cap.target()) / (1 - test.found())));
        cutTo(ceiling, others, cap, "no other " + cap.scope().unit() + " above " + NumberFormats.percent(ceiling));
    }

    /** The capping loop, among some holders, whose sum stays. */
    private void cutTo(double limit, List<List<Integer>> holders, TriggeredCap cap, String rule) {
        double total = holders.stream().mapToDouble(this::weight).sum();
        ImpossibleCapErrors.checkRoom(holders.size(), cap.scope().perIssuer() ? "issuer" : "name", limit, total, 0);
        List<List<Integer>> held = new ArrayList<>();
        while (true) {
            List<List<Integer>> over = holders.stream()
                    .filter(holder -> Tolerance.above(weight(holder), limit))
                    .toList();
            if (over.isEmpty()) {
                return;
            }
            held.addAll(over);
            double free = holders.stream()
                    .filter(holder -> !held.contains(holder))
                    .mapToDouble(this::weight)
                    .sum();
            Map<Integer, Double> cut = new HashMap<>();
            for (List<Integer> holder : holders) {
                double sum = weight(holder);
                double wanted = held.contains(holder) ? limit : sum * (total - held.size() * limit) / free;
                holder.forEach(place -> cut.put(place, weights().get(place) / sum * wanted));
            }
            record(
                    cap,
                    rule,
                    limit,
                    over.stream().map(holder -> breach(holder, limit)).toList(),
                    Set.copyOf(members(held)),
                    place -> cut.getOrDefault(place, weights().get(place)));
        }
    }

    private CappingPass.Breach breach(List<Integer> holder, double limit) {
        List<Security> members = members(List.of(holder));
        String name = members.size() == 1
                ? ""
                : members.stream().map(security -> security.symbol(day)).collect(Collectors.joining("+"));
        return new CappingPass.Breach(name, members, weight(holder), limit);
    }

    private void record(
            TriggeredCap cap,
            String rule,
            double limit,
            List<CappingPass.Breach> breaches,
            Set<Security> held,
            IntToDoubleFunction newWeight) {
        List<Double> before = weights();
        List<Double> after =
                IntStream.range(0, before.size()).mapToDouble(newWeight).boxed().toList();
        int stage = caps.indexOf(cap) + 1;
        passes.add(new CappingPass(
                stage,
                (int) passes.stream().filter(pass -> pass.stage() == stage).count() + 1,
                cap,
                rule,
                limit,
                after,
                breaches,
                breaches.stream().flatMap(breach -> breach.members().stream()).toList(),
                held,
                Set.of(),
                IntStream.range(0, after.size())
                        .mapToDouble(i -> Math.max(0, before.get(i) - after.get(i)))
                        .sum(),
                (int) IntStream.range(0, after.size())
                        .filter(i -> Tolerance.above(after.get(i), before.get(i)))
                        .count()));
    }

    private List<Double> weights() {
        return passes.get(passes.size() - 1).weights();
    }

    private double weight(List<Integer> holder) {
        return sum(holder, weights());
    }

    private static double sum(List<Integer> holder, List<Double> weights) {
        return holder.stream().mapToDouble(weights::get).sum();
    }

    private List<Security> members(List<List<Integer>> holders) {
        return holders.stream().flatMap(List::stream).map(securities::get).toList();
    }
}
