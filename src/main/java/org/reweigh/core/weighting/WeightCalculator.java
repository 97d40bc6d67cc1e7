package org.reweigh.core.weighting;

import java.util.List;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.TriggeredCap;

/** Calculates target weights at a close, and converts weights into index shares. */
public final class WeightCalculator {
    private final Market market;
    private final RuleBook ruleBook;

    public WeightCalculator(Market market, RuleBook ruleBook) {
        this.market = market;
        this.ruleBook = ruleBook;
    }

    /** Initial weights, then caps. {@code review} is the context in which the securities were ranked. */
    public WeightingResult weigh(List<Security> selected, ScreeningContext review, int day, ReviewDates.Kind kind) {
        // A halted security that is about to leave at 0 can't take a weight.
        List<Security> securities = largestFirst(
                selected.stream().filter(security -> security.price(day) > 0).toList(), day);
        if (securities.isEmpty()) {
            throw new ProblemException(
                    "empty_index", FileLocation.NOWHERE, "no security is left to weight on " + market.date(day) + ".");
        }
        List<Double> initial = InitialWeights.of(ruleBook, securities, review, day);
        List<TriggeredCap> triggered = ruleBook.weighting().triggeredCaps();
        return triggered.isEmpty()
                ? CapApplier.apply(ruleBook.weighting().caps(), securities, initial, day)
                : TriggeredCapApplier.apply(
                        triggered, kind == ReviewDates.Kind.RECONSTITUTION, securities, initial, day);
    }

    public static List<Security> largestFirst(List<Security> securities, int day) {
        return Security.ranked(securities, security -> security.marketCap(day), true, day);
    }

    /** Index shares = weight × the securities' total market cap / price. */
    public Basket toBasket(List<Security> securities, List<Double> weights, int day) {
        // The total only scales the basket, so the known market caps are enough, or else the sum of the prices.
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
                    ruleBook.maintenance().needsShareCounts() ? weights.get(i) * total / security.price(day) : 1;
            basket.put(security, shares, ruleBook.weighting().count(security, day));
        }
        return basket;
    }
}
