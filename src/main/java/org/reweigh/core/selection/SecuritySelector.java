package org.reweigh.core.selection;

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
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.selection.SelectionResult.Basis;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Applies a selection rule to the eligible securities: ranking, buffer and group limit. */
public final class SecuritySelector {
    private final ScreeningContext context;
    private final Predicate<Security> included;
    private final Consumer<String> warnings;

    /** The context's passing securities are the candidates: the eligible, and the committee's inclusions. */
    public SecuritySelector(ScreeningContext context, Predicate<Security> included, Consumer<String> warnings) {
        this.context = context;
        this.included = included;
        this.warnings = warnings;
    }

    public SelectionResult select(SelectionRule rule) {
        ToDoubleFunction<Security> value = rule.by().cachedValues(context);
        List<Security> order = Security.ranked(context.passing(), value, rule.highestFirst(), context.columnDay());
        if (!(rule instanceof SelectionRule.Ranked ranked)) {
            List<Candidate> ranking = candidates(
                    order, value, null, security -> included.test(security) ? Basis.COMMITTEE : Basis.ELIGIBLE);
            return new SelectionResult(rule, ranking, List.of(), context.passing());
        }
        SelectionRule.GroupLimit limit = ranked.groupLimit();
        Map<Security, Basis> places = places(ranked, order);
        List<Candidate> ranking =
                candidates(order, value, limit, security -> places.getOrDefault(security, Basis.NO_PLACE));
        if (ranking.size() < ranked.count()) {
            warnings.accept("Only %s eligible for %s places, so all are selected."
                    .formatted(NumberFormats.count(ranking.size(), "security is", "securities are"), ranked.count()));
        }
        List<SelectionResult.Swap> swaps = limit == null ? List.of() : GroupLimitSwapper.make(ranking, limit, warnings);
        List<Candidate> placed = new SelectionResult(rule, ranking, swaps, List.of()).afterSwaps(swaps.size());
        warnOf(placed, candidate -> Double.isNaN(candidate.value()), rule.by().label() + ", and so ranked last");
        if (limit != null) {
            warnOf(placed, candidate -> candidate.group().isEmpty(), limit.column() + ", and so outside its limit");
        }
        return new SelectionResult(
                rule,
                ranking,
                swaps,
                placed.stream()
                        .map(Candidate::security)
                        .sorted(Comparator.comparingInt(Security::id))
                        .toList());
    }

    /** Who has a place before any swap, and why. */
    private Map<Security, Basis> places(SelectionRule.Ranked rule, List<Security> order) {
        Map<Security, Basis> places = new HashMap<>();
        Predicate<Security> incumbent = context.incumbents()::contains;
        order.stream().filter(included).forEach(security -> places.put(security, Basis.COMMITTEE));
        if (rule.incumbentsStay()) {
            order.stream().filter(incumbent).forEach(security -> places.putIfAbsent(security, Basis.INCUMBENT));
        }
        SelectionRule.Buffer buffer = rule.buffer();
        if (buffer != null) {
            fill(places, rule, order.stream().limit(buffer.enterWithin()), Basis.RANK);
            fill(places, rule, order.stream().limit(rule.count()).filter(incumbent), Basis.RANK);
            fill(places, rule, order.stream().limit(buffer.stayWithin()).filter(incumbent), Basis.BUFFER);
        }
        fill(places, rule, order.stream(), Basis.RANK);
        return places;
    }

    private static void fill(
            Map<Security, Basis> places, SelectionRule.Ranked rule, Stream<Security> queue, Basis ground) {
        queue.takeWhile(security -> places.size() < rule.count())
                .forEachOrdered(security -> places.putIfAbsent(security, ground));
    }

    private List<Candidate> candidates(
            List<Security> order,
            ToDoubleFunction<Security> value,
            SelectionRule.@Nullable GroupLimit limit,
            Function<Security, Basis> ground) {
        List<String> groups = limit == null
                ? Collections.nCopies(order.size(), "")
                : limit.grouping().groupNames(order, context.columnDay());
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
                .filter(candidate -> candidate.basis() != Basis.COMMITTEE && lacking.test(candidate))
                .map(candidate -> candidate.security().symbol(context.columnDay()))
                .toList();
        if (!symbols.isEmpty()) {
            warnings.accept("Selected with no known %s: %s. Fill it in, or screen for it."
                    .formatted(what, EnglishText.andMore(symbols, 5)));
        }
    }
}
