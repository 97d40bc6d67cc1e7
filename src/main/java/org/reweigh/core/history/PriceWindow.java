package org.reweigh.core.history;

import java.util.List;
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
    private int first = -DAYS;

    PriceWindow(Market market) {
        securities = market.securities();
        prices = new double[DAYS][securities.size()];
    }

    /** A close's prices, by id. It is quick when the days come in order. */
    double[] on(int day) {
        if (day < first || day >= first + DAYS) {
            first = day;
            double[] run = new double[DAYS];
            for (Security security : securities) {
                security.prices(first, run);
                for (int i = 0, id = security.id(); i < DAYS; i++) {
                    prices[i][id] = run[i];
                }
            }
        }
        return prices[day - first];
    }
}
