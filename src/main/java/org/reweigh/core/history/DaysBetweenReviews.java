package org.reweigh.core.history;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.MaintenanceByEdition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/**
 * A run of consecutive days with no review after the first. Maintenance doesn't depend on levels, so the closes are
 * valued afterwards, one security at a time. Valuing day by day would miss the CPU cache at every security.
 */
final class DaysBetweenReviews {
    /**
     * The result of one day's maintenance.
     *
     * @param dividends the cash that the basket receives
     */
    record Open(int day, List<BasketChange> changes, int constituents, double dividends) {}

    private final Market market;
    private final Basket start;
    private final int firstDay;
    private final List<Open> opens = new ArrayList<>();

    /** The basket must be as it is before the first day's maintenance. */
    DaysBetweenReviews(Market market, Basket basket, int firstDay) {
        this.market = market;
        this.start = basket.copy();
        this.firstDay = firstDay;
    }

    void add(Open open) {
        opens.add(open);
    }

    List<Open> opens() {
        return opens;
    }

    /** For each close, Σ index shares × price, summed in order of id like {@link Basket#value}. */
    double[] values() {
        List<Security> securities = market.securities();
        int count = opens.stream().mapToInt(open -> open.changes().size()).sum();
        // Each security's changes form a linked list, from its latest backward. They are numbered from 1.
        int[] latest = new int[securities.size()];
        int[] earlier = new int[count + 1];
        int[] days = new int[count + 1];
        double[] shares = new double[count + 1];
        int number = 0;
        for (Open open : opens) {
            for (BasketChange change : open.changes()) {
                earlier[++number] = latest[change.security().id()];
                latest[change.security().id()] = number;
                days[number] = open.day();
                shares[number] = change.sharesAfter();
            }
        }
        double[] values = new double[opens.size()];
        for (Security security : securities) {
            int until = firstDay + opens.size();
            for (int change = latest[security.id()]; change > 0; change = earlier[change]) {
                security.addValue(shares[change], days[change], until, values, firstDay);
                until = days[change];
            }
            security.addValue(start.indexShares(security), firstDay, until, values, firstDay);
        }
        return values;
    }

    /** The basket after one of its opens. */
    Basket basketAt(int day, MaintenanceByEdition maintenance) {
        return maintenance.replay(start.copy(), firstDay, day);
    }
}
