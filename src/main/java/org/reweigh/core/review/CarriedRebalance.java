package org.reweigh.core.review;

import java.util.List;
import java.util.Optional;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.EntryScale;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.TriggeredCapResult;
import org.reweigh.core.weighting.WeightCalculator;
import org.reweigh.core.weighting.WeightingResult;

/**
 * A rebalance that keeps each incumbent's index shares, but for the change of its share count. Newcomers enter on the scale of those.
 *
 * @param weighting the weights of the basket at the reference close, with the tests of the caps' triggers on them
 */
record CarriedRebalance(Basket basket, WeightingResult weighting) {
    static CarriedRebalance of(Market market, RuleBook rules, List<Security> selected, Incumbents incumbents, int day) {
        List<Security> securities = WeightCalculator.largestFirst(
                selected.stream().filter(security -> security.price(day) > 0).toList(), day);
        Basket basket = new Basket(market);
        for (Security security : securities) {
            double ratio = incumbents.sharesPerCount().getOrDefault(security, Double.NaN);
            if (!Double.isNaN(ratio)) {
                basket.put(
                        security,
                        ratio * rules.weighting().count(security, day),
                        rules.weighting().count(security, day));
            }
        }
        EntryScale scale = new EntryScale(basket, rules, day, security -> security.price(day));
        securities.stream()
                .filter(security -> !basket.contains(security))
                .forEach(security -> basket.put(
                        security, scale.indexShares(security), rules.weighting().count(security, day)));
        double total = basket.value(day);
        List<Double> weights = securities.stream()
                .map(security -> basket.indexShares(security) * security.price(day) / total)
                .toList();
        return new CarriedRebalance(
                basket,
                new WeightingResult(
                        day,
                        securities,
                        Optional.empty(),
                        List.of(CappingPass.initial(weights)),
                        TriggeredCapResult.atRebalance(rules.weighting().triggeredCaps(), securities, weights, day),
                        WeightingResult.Start.CARRIED));
    }

    /** The test by which weights must start afresh, if one fires. */
    Optional<TriggeredCapResult> obstacle() {
        return weighting.tests().stream().filter(TriggeredCapResult::fires).findFirst();
    }
}
