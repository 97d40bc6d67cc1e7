package org.reweigh.core.market;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.ContinuedPriceSeries;
import org.reweigh.core.problem.ProblemCollector;

/**
 * A market as it stood at one close, which can be continued with invented prices. Later prices, actions and universe rows are left out,
 * but for the screens that read a review's effective date. The markets that it gives are for one review, and not for daily maintenance.
 */
public final class MarketContinuation {
    private final int close;
    private final Market standing;

    public MarketContinuation(Market real, int close, int effectiveDay) {
        this.close = close;
        standing = real.withSecurities(
                real.securities().parallelStream()
                        .map(security -> security.isGone(close + 1)
                                ? security
                                : cut(security, real.calendar(), close, effectiveDay))
                        .toList(),
                close);
    }

    private static Security cut(Security real, TradingCalendar calendar, int close, int effectiveDay) {
        SecurityRows rows = new SecurityRows(real.source());
        rows.rows.removeIf(row -> SecurityRows.dayOf(row, calendar) > close);
        CorporateActionList actions = rows.actions;
        rows.actions = new CorporateActionList();
        for (int row = 0; row < actions.size() && actions.day(row, calendar) <= close; row++) {
            rows.actions.addFrom(actions, row);
        }
        rows.trades = new ContinuedPriceSeries(rows.trades, close);
        rows.goneDay = SecurityRows.NEVER;
        rows.exit = null;
        Map<Integer, Double> issued = new HashMap<>(real.timeline().issued());
        issued.keySet().removeIf(day -> day > close);
        return new Security(
                real.id(),
                rows,
                real.exists(close) ? real.source().firstDay(calendar) : SecurityRows.NEVER,
                new UniverseTimeline(real.universe(), close, effectiveDay),
                new PriceAndShareTimeline(rows, issued, calendar, new ProblemCollector()));
    }

    /** The market with no day after the close. */
    public Market standing() {
        return standing;
    }

    /** Whether a security of the real market has a price that can go on. */
    public boolean goesOn(Security security) {
        return security.exists(close) && !security.isGone(close + 1) && security.price(close) > 0;
    }

    /**
     * The market with more days.
     *
     * @param moving some of the securities that {@link #goesOn go on}. The others keep their prices
     * @param closes for each day, a close for each of {@code moving}
     */
    public Market continued(List<Security> moving, double[][] closes, double[][] volumes) {
        Security[] all = standing.securities().toArray(Security[]::new);
        for (int column = 0; column < moving.size(); column++) {
            int id = moving.get(column).id();
            all[id] = all[id].withLaterTrades(
                    new ContinuedPriceSeries((ContinuedPriceSeries) all[id].prices(), closes, volumes, column));
        }
        return standing.withSecurities(Arrays.asList(all), close + closes.length);
    }
}
