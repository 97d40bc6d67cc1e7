package org.reweigh.core.basket;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.RuleBook;

/** Sizes the securities that enter a basket whose other index shares stay, from the constituents that it has. */
public final class EntryScale {
    /** A constituent's value in the basket, and its market cap by the share count that the basket remembers. */
    private record Point(double marketCap, double value) {}

    private static final Point ORIGIN = new Point(0, 0);

    private final RuleBook rules;
    private final int day;
    private final ToDoubleFunction<Security> prices;
    private final List<Point> points;

    /** Share counts are those of {@code day}. */
    public EntryScale(Basket basket, RuleBook rules, int day, ToDoubleFunction<Security> prices) {
        this.rules = rules;
        this.day = day;
        this.prices = prices;
        points = basket.members().stream()
                .sorted(Security.bySymbol(day))
                .map(security -> new Point(
                        basket.counted(security) * prices.applyAsDouble(security),
                        basket.indexShares(security) * prices.applyAsDouble(security)))
                .toList();
    }

    public double indexShares(Security security) {
        if (!rules.maintenance().needsShareCounts()) {
            return 1;
        }
        double price = prices.applyAsDouble(security);
        double outstanding = rules.weighting().count(security, day);
        double value = rules.weighting().scheme().isByMarketCap()
                ? interpolate(outstanding * price)
                : points.stream().mapToDouble(Point::value).average().orElse(Double.NaN);
        // A basket with no constituent to go by has no scale yet.
        return Double.isNaN(value) || Tolerance.equal(value / price, outstanding) ? outstanding : value / price;
    }

    /** Capping bends the scale, so it is the line between the nearest constituents below and above. */
    private double interpolate(double marketCap) {
        Comparator<Point> bySize = Comparator.comparingDouble(Point::marketCap);
        Point below = points.stream()
                .filter(point -> point.marketCap() <= marketCap)
                .max(bySize)
                .orElse(ORIGIN);
        Point above = points.stream()
                .filter(point -> point.marketCap() > marketCap)
                .min(bySize)
                .orElse(ORIGIN);
        return below.value()
                + (above.value() - below.value())
                        * (marketCap - below.marketCap())
                        / (above.marketCap() - below.marketCap());
    }
}
