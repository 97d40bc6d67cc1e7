package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.WeightingRule;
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

    Weighting weigh(List<Security> selected, int day) {
        // A halted security that is about to leave at 0 can't take a weight.
        List<Security> securities = largestFirst(
                selected.stream().filter(security -> security.price(day) > 0).toList(), day);
        if (securities.isEmpty()) {
            throw new Refusal(
                    "empty_index", Location.NOWHERE, "no security is left to weight on " + market.date(day) + ".");
        }
        double[] sizes =
                securities.stream().mapToDouble(security -> size(security, day)).toArray();
        double total = Arrays.stream(sizes).sum();
        List<CappingPass> passes = new ArrayList<>();
        passes.add(CappingPass.initial(
                Arrays.stream(sizes).mapToObj(size -> size / total).toList()));
        Optional<TriggerTest> test = Optional.empty();
        for (WeightingRule.TwoStageCap cap : methodology.weighting().caps()) {
            List<Double> weights = passes.get(passes.size() - 1).weights();
            test = Optional.ofNullable(cap.trigger()).map(trigger -> TriggerTest.of(trigger, weights));
            if (test.map(TriggerTest::fires).orElse(true)) {
                passes.addAll(TwoStageCapping.apply(cap, securities, weights));
            }
        }
        return new Weighting(day, securities, test, List.copyOf(passes));
    }

    static List<Security> largestFirst(List<Security> securities, int day) {
        return securities.stream()
                .sorted(Comparator.comparingDouble(
                                (Security security) -> -Tolerance.forRanking(security.marketCap(day)))
                        .thenComparing(Security.bySymbol(day)))
                .toList();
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

    private double size(Security security, int day) {
        double size = switch (methodology.weighting().scheme()) {
            case MARKET_CAP -> security.marketCap(day);
            case EQUAL -> 1;
            case PRICE -> security.price(day);
        };
        if (Double.isNaN(size)) {
            throw new Refusal(
                    "no_share_count",
                    Location.NOWHERE,
                    "%s has no share count on %s, so it can't be weighted. Give its shares_outstanding in the universe."
                            .formatted(security.symbol(day), market.date(day)));
        }
        return size;
    }
}
