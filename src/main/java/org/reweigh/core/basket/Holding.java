package org.reweigh.core.basket;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.market.Security;

/** One constituent at one close. */
public record Holding(Security security, double indexShares, double price, double weight) {
    public static Map<String, Double> weightsBySymbol(List<Holding> holdings, int day) {
        Map<String, Double> weights = new TreeMap<>();
        holdings.forEach(holding -> weights.merge(holding.security().symbol(day), holding.weight(), Double::sum));
        return weights;
    }
}
