package org.reweigh.core.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.market.Security;

/** Calculates the one-way turnover of the changes at one open. */
final class TurnoverCalculator {
    private TurnoverCalculator() {}

    /**
     * Half the sum of the absolute changes of weight.
     *
     * @param value the basket's value before the changes
     */
    static double of(List<BasketChange> changes, double value) {
        // Each security's value before its first change, and after its last.
        Map<Security, double[]> ends = new LinkedHashMap<>(2 * changes.size());
        double newValue = value;
        for (BasketChange change : changes) {
            double[] both = {change.sharesBefore() * change.priceBefore(), change.sharesAfter() * change.priceAfter()};
            double[] earlier = ends.putIfAbsent(change.security(), both);
            if (earlier != null) {
                earlier[1] = both[1];
            }
            newValue += change.valueAdded();
        }
        double untouched = value;
        double moved = 0;
        for (double[] both : ends.values()) {
            untouched -= both[0];
            moved += Math.abs(both[1] / newValue - both[0] / value);
        }

        return (moved + Math.max(0, untouched) * Math.abs(1 / newValue - 1 / value)) / 2;
    }
}
