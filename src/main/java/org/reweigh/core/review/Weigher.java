package org.reweigh.core.review;

import java.util.List;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;

/** Weights securities at a close, and strikes the weights into index shares. */
final class Weigher {
    private final Market market;
    private final Methodology methodology;

    Weigher(Market market, Methodology methodology) {
        this.market = market;
        this.methodology = methodology;
    }

    /** The setting is that in which the review ranked them. */
    Weighting weigh(List<Security> selected, Setting review, int day) {
        // A halted security that is about to leave at 0 can't take a weight.
        List<Security> securities = largestFirst(
                selected.stream().filter(security -> security.price(day) > 0).toList(), day);
        if (securities.isEmpty()) {
            throw new Refusal(
                    "empty_index", Location.NOWHERE, "no security is left to weight on " + market.date(day) + ".");
        }
        return Capping.apply(
                methodology.weighting().caps(),
                securities,
                InitialWeights.of(methodology, securities, review, day),
                day);
    }

    static List<Security> largestFirst(List<Security> securities, int day) {
        return Security.ranked(securities, security -> security.marketCap(day), true, day);
    }

    /** Index shares = weight × the securities' total market cap / price. */
    Basket strike(List<Security> securities, List<Double> weights, int day) {
        // The total only scales the basket, so the market caps that are known serve, and failing those the prices.
        double marketCap = securities.stream()
                .mapToDouble(security -> security.marketCap(day))
                .filter(Double::isFinite)
                .sum();
        double total = marketCap > 0
                ? marketCap
                : securities.stream()
                        .mapToDouble(security -> security.price(day))
                        .sum();
        Basket basket = new Basket(market);
        for (int i = 0; i < securities.size(); i++) {
            Security security = securities.get(i);
            double shares =
                    methodology.maintenance().needsShareCounts() ? weights.get(i) * total / security.price(day) : 1;
            basket.put(security, shares, security.shares(day));
        }
        return basket;
    }
}
