package org.reweigh.core.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.BaseConstituent;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;

/** Makes the base date's basket from the constituents that the workspace names. */
final class GivenConstituents {
    private static final String CHECK = "constituent";

    private GivenConstituents() {}

    static Basket basket(Market market, IndexDefinition index, Weigher weigher, int day) {
        Map<Security, BaseConstituent> given = resolve(market, index, day);
        BaseConstituent first = index.constituents().get(0);
        if (!Double.isNaN(first.indexShares())) {
            Basket basket = new Basket(market);
            boolean counts = index.methodology().maintenance().needsShareCounts();
            given.forEach(
                    (security, row) -> basket.put(security, counts ? row.indexShares() : 1, security.shares(day)));
            return basket;
        }
        List<Security> securities = List.copyOf(given.keySet());
        if (!Double.isNaN(first.weight())) {
            double total =
                    given.values().stream().mapToDouble(BaseConstituent::weight).sum();
            return weigher.strike(
                    securities,
                    given.values().stream().map(row -> row.weight() / total).toList(),
                    day);
        }
        try {
            Weighting weighting = weigher.weigh(
                    securities, new Setting(market, day, day, day, securities, Set.of(), securities), day);
            return weigher.strike(weighting.securities(), weighting.targets(), day);
        } catch (Refusal refusal) {
            throw refusal.during(index.id() + ", base date");
        }
    }

    private static Map<Security, BaseConstituent> resolve(Market market, IndexDefinition index, int day) {
        Map<String, Security> bySymbol = new HashMap<>();
        market.securities().stream()
                .filter(security -> security.exists(day))
                .forEach(security -> bySymbol.put(security.symbol(day), security));
        Map<Security, BaseConstituent> given = new TreeMap<>(Comparator.comparingInt(Security::id));
        Problems problems = new Problems();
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
        problems.refuseOnError();
        return given;
    }
}
