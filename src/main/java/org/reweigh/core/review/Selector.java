package org.reweigh.core.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Selection.Candidate;
import org.reweigh.core.review.Selection.Ground;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;

/** Applies a selection rule. */
final class Selector {
    private final Setting setting;
    private final Predicate<Security> included;
    private final Consumer<String> warnings;

    /** The setting's passing securities are the candidates: the eligible, and the committee's inclusions. */
    Selector(Setting setting, Predicate<Security> included, Consumer<String> warnings) {
        this.setting = setting;
        this.included = included;
        this.warnings = warnings;
    }

    Selection select(SelectionRule rule) {
        ToDoubleFunction<Security> value = rule.by().remembered(setting);
        List<Security> order = Security.ranked(setting.passing(), value, rule.highestFirst(), setting.columnDay());
        if (!(rule instanceof SelectionRule.Ranked ranked)) {
            List<Candidate> ranking = candidates(
                    order, value, null, security -> included.test(security) ? Ground.COMMITTEE : Ground.ELIGIBLE);
            return new Selection(rule, ranking, List.of(), setting.passing());
        }
        SelectionRule.GroupLimit limit = ranked.groupLimit();
        Map<Security, Ground> places = places(ranked, order);
        List<Candidate> ranking =
                candidates(order, value, limit, security -> places.getOrDefault(security, Ground.NO_PLACE));
        if (ranking.size() < ranked.count()) {
            warnings.accept("Only %s eligible for %s places, so all are selected."
                    .formatted(Figures.count(ranking.size(), "security is", "securities are"), ranked.count()));
        }
        List<Selection.Swap> swaps = limit == null ? List.of() : GroupSwaps.make(ranking, limit, warnings);
        List<Candidate> placed = new Selection(rule, ranking, swaps, List.of()).afterSwaps(swaps.size());
        warnOf(placed, candidate -> Double.isNaN(candidate.value()), rule.by().label() + ", and so ranked last");
        if (limit != null) {
            warnOf(placed, candidate -> candidate.group().isEmpty(), limit.column() + ", and so outside its limit");
        }
        return new Selection(
                rule,
                ranking,
                swaps,
                placed.stream()
                        .map(Candidate::security)
                        .sorted(Comparator.comparingInt(Security::id))
                        .toList());
    }

    /** Who has a place before any swap, and why. */
    private Map<Security, Ground> places(SelectionRule.Ranked rule, List<Security> order) {
        Map<Security, Ground> places = new HashMap<>();
        Predicate<Security> incumbent = setting.incumbents()::contains;
        order.stream().filter(included).forEach(security -> places.put(security, Ground.COMMITTEE));
        if (rule.incumbentsStay()) {
            order.stream().filter(incumbent).forEach(security -> places.putIfAbsent(security, Ground.INCUMBENT));
        }
        SelectionRule.Buffer buffer = rule.buffer();
        if (buffer != null) {
            fill(places, rule, order.stream().limit(buffer.enterWithin()), Ground.RANK);
            fill(places, rule, order.stream().limit(rule.count()).filter(incumbent), Ground.RANK);
            fill(places, rule, order.stream().limit(buffer.stayWithin()).filter(incumbent), Ground.BUFFER);
        }
        fill(places, rule, order.stream(), Ground.RANK);
        return places;
    }

    private static void fill(
            Map<Security, Ground> places, SelectionRule.Ranked rule, Stream<Security> queue, Ground ground) {
        queue.takeWhile(security -> places.size() < rule.count())
                .forEachOrdered(security -> places.putIfAbsent(security, ground));
    }

    private List<Candidate> candidates(
            List<Security> order,
            ToDoubleFunction<Security> value,
            SelectionRule.@Nullable GroupLimit limit,
            Function<Security, Ground> ground) {
        List<String> groups = limit == null
                ? Collections.nCopies(order.size(), "")
                : limit.grouping().of(order, setting.columnDay());
        return IntStream.range(0, order.size())
                .mapToObj(i -> new Candidate(
                        order.get(i),
                        i + 1,
                        value.applyAsDouble(order.get(i)),
                        groups.get(i),
                        ground.apply(order.get(i))))
                .toList();
    }

    private void warnOf(List<Candidate> placed, Predicate<Candidate> lacking, String what) {
        List<String> symbols = placed.stream()
                .filter(candidate -> candidate.ground() != Ground.COMMITTEE && lacking.test(candidate))
                .map(candidate -> candidate.security().symbol(setting.columnDay()))
                .toList();
        if (!symbols.isEmpty()) {
            warnings.accept("Selected with no known %s: %s. Fill it in, or screen for it."
                    .formatted(what, Words.some(symbols, 5)));
        }
    }
}
