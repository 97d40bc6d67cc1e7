package org.reweigh.core.history;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.basket.Change;
import org.reweigh.core.market.Security;

/** Measures what a fund that tracks an index must trade at an open. */
final class Turnover {
    private Turnover() {}

    /**
     * Half the sum of the absolute changes of weight.
     *
     * @param value the basket's value before the changes
     */
    static double of(List<Change> changes, double value) {
        Map<Security, Double> before = new LinkedHashMap<>();
        Map<Security, Double> after = new HashMap<>();
        double newValue = value;
        for (Change change : changes) {
            before.putIfAbsent(change.security(), change.sharesBefore() * change.priceBefore());
            after.put(change.security(), change.sharesAfter() * change.priceAfter());
            newValue += change.valueAdded();
        }
        double untouched = value;
        double moved = 0;
        for (Map.Entry<Security, Double> old : before.entrySet()) {
            untouched -= old.getValue();
            moved += Math.abs(after.getOrDefault(old.getKey(), 0.0) / newValue - old.getValue() / value);
        }
        return (moved + Math.max(0, untouched) * Math.abs(1 / newValue - 1 / value)) / 2;
    }
}
