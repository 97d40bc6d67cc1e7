package org.reweigh.core.weighting;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.weighting.WeightingScheme;
import org.reweigh.core.text.NumberFormats;

/** Calculates the weights that a weighting scheme gives, before any cap. */
final class InitialWeights {
    private InitialWeights() {}

    /**
     * The weights, in the order of the securities.
     *
     * @param review the context in which the selection ranked them
     * @param day the close at which weights are set
     */
    static List<Double> of(RuleBook rules, List<Security> securities, ScreeningContext review, int day) {
        WeightingScheme scheme = rules.weighting().scheme();
        ToDoubleFunction<Security> size = security -> 1;
        if (scheme instanceof WeightingScheme.Proportional proportional) {
            size = proportional(proportional, securities, review.atClose(day));
        } else if (scheme instanceof WeightingScheme.ByRank fixed) {
            SelectionRule order = rules.selection();
            size = byRank(
                    fixed,
                    securities.stream()
                            .sorted(review.ranking(order.by().cachedValues(review), order.highestFirst()))
                            .toList());
        }
        double[] sizes = securities.stream().mapToDouble(size).toArray();
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).mapToObj(each -> each / total).toList();
    }

    private static ToDoubleFunction<Security> proportional(
            WeightingScheme.Proportional scheme, List<Security> securities, ScreeningContext context) {
        ToDoubleFunction<Security> value = scheme.by().cachedValues(context);
        int day = context.measureDay();
        for (Security security : securities) {
            double found = value.applyAsDouble(security);
            if (found > 0 && Double.isFinite(found)) {
                continue;
            }
            String symbol = security.symbol(day);
            LocalDate date = context.market().date(day);
            throw Double.isNaN(security.shares(day)) && scheme.columns().contains(UniverseColumnType.SHARES)
                    ? new ProblemException(
                            "no_share_count",
                            FileLocation.NOWHERE,
                            "%s has no share count on %s, so it can't be weighted. Give its shares_outstanding in the universe."
                                    .formatted(symbol, date))
                    : new ProblemException(
                            "no_weight",
                            FileLocation.NOWHERE,
                            "%s's %s on %s is %s, so it can't be weighted. Correct its data, or add a screen that asks for a value above 0."
                                    .formatted(
                                            symbol,
                                            scheme.by().label(),
                                            date,
                                            Double.isFinite(found)
                                                    ? scheme.by().unit().format(found)
                                                    : "unknown"));
        }
        return scheme.inverse() ? security -> 1 / value.applyAsDouble(security) : value;
    }

    /** With fewer securities than listed weights, the weights in use keep their proportions. */
    private static ToDoubleFunction<Security> byRank(WeightingScheme.ByRank scheme, List<Security> ranked) {
        int listed = scheme.weights().size();
        if (ranked.size() > listed && scheme.rest() == 0) {
            throw new ProblemException(
                    "no_weight",
                    FileLocation.NOWHERE,
                    "%s are selected, and the weights by rank give everything to the first %s. Select fewer, or list weights that leave a rest."
                            .formatted(NumberFormats.count(ranked.size(), "name", "names"), listed));
        }
        Map<Security, Double> weights = new HashMap<>();
        for (int rank = 0; rank < ranked.size(); rank++) {
            weights.put(
                    ranked.get(rank),
                    rank < listed ? scheme.weights().get(rank) : scheme.rest() / (ranked.size() - listed));
        }
        return security -> requireNonNull(weights.get(security));
    }
}
