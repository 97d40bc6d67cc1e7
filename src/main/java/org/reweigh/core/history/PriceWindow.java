package org.reweigh.core.history;

import java.util.BitSet;
import java.util.List;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * Every security's price over a few weeks, laid out by day. Prices are kept by security, so to sum a day's straight
 * from there would miss the processor's cache for each of them.
 */
final class PriceWindow {
    private static final int DAYS = 32;

    private final List<Security> securities;
    private final double[][] prices;
    private final BitSet filled = new BitSet();
    private int first = -DAYS;

    PriceWindow(Market market) {
        securities = market.securities();
        prices = new double[DAYS][securities.size()];
    }

    /** The same as {@link Basket#value}, to the bit. It is quick when the days come in order. */
    double value(Basket basket, int day) {
        if (day < first || day >= first + DAYS) {
            first = day;
            filled.clear();
        }
        double[] closes = prices[day - first];
        return basket.value(id -> {
            if (!filled.get(id)) {
                fill(id);
            }
            return closes[id];
        });
    }

    private void fill(int id) {
        Security security = securities.get(id);
        for (int i = 0; i < DAYS; i++) {
            prices[i][id] = security.price(first + i);
        }
        filled.set(id);
    }
}
