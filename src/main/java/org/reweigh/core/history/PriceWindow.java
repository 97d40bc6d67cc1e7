package org.reweigh.core.history;

import java.util.BitSet;
import java.util.List;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * The constituents' prices over a few months, side by side. Each security keeps its own far from the others', so to sum a
 * day's straight from there would miss the processor's cache for every one of them.
 */
final class PriceWindow {
    /** An odd number of cache lines: with a power of two, one day's prices would all compete for the same few places. */
    private static final int MOST_DAYS = 72;

    private final List<Security> securities;
    private final int lastDay;
    private final int days;
    private final double[] prices;
    private final BitSet loaded = new BitSet();
    private int first;

    /** For the closes from one day up to a last. */
    PriceWindow(Market market, int firstDay, int lastDay) {
        this.securities = market.securities();
        this.lastDay = lastDay;
        days = Math.max(1, Math.min(MOST_DAYS, lastDay - firstDay + 1));
        prices = new double[days * securities.size()];
        first = firstDay - days;
    }

    /** A basket's value at a close. The days must come in order. */
    double value(Basket basket, int day) {
        if (day >= first + days) {
            first = day;
            loaded.clear();
        }
        BitSet missing = basket.memberIds();
        missing.andNot(loaded);
        int count = Math.min(days, lastDay - first + 1);
        for (int id = missing.nextSetBit(0); id >= 0; id = missing.nextSetBit(id + 1)) {
            securities.get(id).prices(first, count, prices, id * days);
        }
        loaded.or(missing);
        return basket.value(prices, day - first, days);
    }
}
