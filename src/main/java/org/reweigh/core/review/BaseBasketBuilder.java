package org.reweigh.core.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.index.BaseConstituent;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.weighting.WeightCalculator;
import org.reweigh.core.weighting.WeightingResult;

/** Builds the base date's basket from the rows of {@code constituents.csv}. */
final class BaseBasketBuilder {
    private static final String CHECK = "constituent";

    private BaseBasketBuilder() {}

    static Basket basket(Market market, IndexDefinition index, WeightCalculator calculator, int day) {
        Map<Security, BaseConstituent> given = resolve(market, index, day);
        BaseConstituent first = index.constituents().get(0);
        if (!Double.isNaN(first.indexShares())) {
            Basket basket = new Basket(market);
            boolean counts = index.ruleBook().maintenance().needsShareCounts();
            given.forEach((security, row) -> basket.put(
                    security,
                    counts ? row.indexShares() : 1,
                    index.ruleBook().weighting().count(security, day)));
            return basket;
        }
        List<Security> securities = List.copyOf(given.keySet());
        if (!Double.isNaN(first.weight())) {
            double total =
                    given.values().stream().mapToDouble(BaseConstituent::weight).sum();
            return calculator.toBasket(
                    securities,
                    given.values().stream().map(row -> row.weight() / total).toList(),
                    day);
        }
        try {
            WeightingResult weighting = calculator.weigh(
                    securities,
                    new ScreeningContext(market, day, day, day, securities, Set.of(), securities),
                    day,
                    ReviewDates.Kind.RECONSTITUTION);
            return calculator.toBasket(weighting.securities(), weighting.targets(), day);
        } catch (ProblemException refusal) {
            throw refusal.withContext(index.id() + ", base date");
        }
    }

    private static Map<Security, BaseConstituent> resolve(Market market, IndexDefinition index, int day) {
        Map<String, Security> bySymbol = new HashMap<>();
        market.securities().stream()
                .filter(security -> security.exists(day))
                .forEach(security -> bySymbol.put(security.symbol(day), security));
        Map<Security, BaseConstituent> given = new TreeMap<>(Comparator.comparingInt(Security::id));
        ProblemCollector problems = new ProblemCollector();
        for (BaseConstituent row : index.constituents()) {
            Security security = bySymbol.get(row.symbol());
            String when = " on " + index.id() + "'s base date, " + market.date(day) + ".";
            if (security == null) {
                problems.error(
                        CHECK,
                        row.location().inColumn("symbol"),
                        "The universe has no security " + row.symbol() + when + market.suggestSymbol(row.symbol(), day)
                                + " Correct the symbol, or add it to the universe.");
            } else if (Double.isNaN(security.price(day))
                    || (security.price(day) == 0 && Double.isNaN(row.indexShares()))) {
                problems.error(
                        CHECK,
                        row.location(),
                        row.symbol() + " has no price" + when + " Add its close, or remove the row.");
            } else {
                given.put(security, row);
            }
        }
        problems.throwIfErrors();
        return given;
    }
}
