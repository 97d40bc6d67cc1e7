package org.reweigh.core.market;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.ContinuedPriceSeries;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.ProblemCollector;

/**
 * A market as it stood at one close, which can be continued with invented prices. Later prices, actions and universe rows are left out,
 * but for the screens that read a review's effective date. The markets that it gives are for one review, and not for daily maintenance.
 */
public final class MarketContinuation {
    private final int close;
    private final Market standing;
    private final List<Security> moving;

    /** Copies of the moving securities at the close. They lie together in memory, so that a path is made without waiting for it. */
    private final List<Security> starts;

    public MarketContinuation(Market real, int close, int effectiveDay, List<Security> wanted) {
        this.close = close;
        standing = real.withSecurities(
                real.securities().parallelStream()
                        .map(security -> security.isGone(close + 1)
                                ? security
                                : cut(security, real.calendar(), close, effectiveDay))
                        .toList(),
                close);
        moving = wanted.stream()
                .filter(security -> security.exists(close) && !security.isGone(close + 1) && security.price(close) > 0)
                .toList();
        starts = moving.stream()
                .map(security -> new Security(
                        standing.securities().get(security.id()),
                        new ContinuedPriceSeries(security.prices(), close),
                        close,
                        security.price(close)))
                .toList();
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
                real.source().firstDay(calendar),
                new UniverseTimeline(real.universe(), close, effectiveDay),
                new PriceAndShareTimeline(rows, issued, calendar, new ProblemCollector()));
    }

    /** The market with no day after the close. */
    public Market standing() {
        return standing;
    }

    /** Those of the wanted securities that have a price which can go on, as the real market has them. The others keep their prices. */
    public List<Security> moving() {
        return moving;
    }

    /**
     * The market with more days.
     *
     * @param closes for each day, of which there is at least one, a close for each of the {@link #moving} securities
     */
    public Market continued(double[][] closes, double[][] volumes) {
        Security[] all = standing.securities().toArray(Security[]::new);
        double[] last = closes[closes.length - 1];
        for (int column = 0; column < last.length; column++) {
            Security start = starts.get(column);
            PriceSeries trades =
                    new ContinuedPriceSeries((ContinuedPriceSeries) start.prices(), closes, volumes, column);
            all[start.id()] = new Security(start, trades, close + closes.length, last[column]);
        }
        return standing.withSecurities(Arrays.asList(all), close + closes.length);
    }
}
