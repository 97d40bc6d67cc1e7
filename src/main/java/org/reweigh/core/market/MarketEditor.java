package org.reweigh.core.market;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;

/**
 * Makes a changed copy of a market, for scenarios. Only the changed securities are rebuilt; the others are shared with
 * the original, which is not modified.
 */
public final class MarketEditor {
    private final Market market;
    private final ProblemCollector problems = new ProblemCollector();
    private final Map<Integer, Security> changed = new HashMap<>();

    public MarketEditor(Market market) {
        this.market = market;
    }

    /** Sets a close of a security that has a price on that day. Its later closes move in proportion. */
    public void setClose(Security real, int day, double close) {
        Security security = current(real);
        SecurityRows source = new SecurityRows(security.source());
        source.trades = source.trades.withClose(day, close, close / security.price(day));
        replace(security, source, security.timeline().issued());
    }

    /** Multiplies every close from a day on. */
    public void scaleAllCloses(int day, double factor) {
        for (Security real : market.securities()) {
            Security security = current(real);
            PriceSeries trades = security.prices();
            int row = trades.rowOnOrBefore(day - 1) + 1;
            if (row < trades.size()) {
                SecurityRows source = new SecurityRows(security.source());
                source.trades = trades.withClose(trades.day(row), trades.close(row) * factor, factor);
                replace(security, source, security.timeline().issued());
            }
        }
    }

    /**
     * Sets a universe column from a day's open on, whatever later rows say. Later share counts move in proportion
     * instead, so that splits and issues still count.
     *
     * @param value in its clean form
     */
    public void setValue(Security real, int day, String column, String value, FileLocation source) {
        Security security = current(real);
        boolean shares = column.equals(UniverseColumnType.SHARES);
        double factor = shares && !value.isEmpty() ? Double.parseDouble(value) / security.shares(day) : Double.NaN;
        SecurityRows rows = new SecurityRows(security.source());
        rows.rows.clear();
        int place = 0;
        for (UniverseRow row : security.universeRows()) {
            int from = SecurityRows.dayOf(row, market.calendar());
            place += from <= day ? 1 : 0;
            String stated = row.cells().get(column);
            if (from < day || stated == null) {
                rows.rows.add(row);
            } else {
                rows.rows.add(row.with(column, shares && from > day ? times(stated, factor) : value));
            }
        }
        rows.rows.add(place, new UniverseRow(security.symbol(day), market.date(day), Map.of(column, value), source));
        if (Double.isFinite(factor)) {
            rows.actions = CorporateActionList.of(rows.actions.stream()
                    .map(action -> action.exDate().isAfter(market.date(day))
                            ? action.withShares(action.shares() * factor)
                            : action)
                    .toList());
        }
        replace(security, rows, security.timeline().issued());
    }

    /**
     * Builds the changed market. Throws if an action has become impossible, such as a special dividend above the price.
     */
    public Market build() {
        problems.throwIfErrors();
        return changed.isEmpty() ? market : market.with(changed.values());
    }

    private static String times(String count, double factor) {
        return count.isEmpty() || !Double.isFinite(factor)
                ? count
                : BigDecimal.valueOf(Double.parseDouble(count) * factor).toPlainString();
    }

    /** The security with the edits made so far. */
    public Security current(Security real) {
        return changed.getOrDefault(real.id(), real);
    }

    private void replace(Security old, SecurityRows source, Map<Integer, Double> issued) {
        TradingCalendar calendar = market.calendar();
        Security fresh = new Security(
                old.id(),
                source,
                old.source().firstDay(calendar),
                new UniverseTimeline(source.rows, calendar, problems),
                new PriceAndShareTimeline(source, issued, calendar, problems));
        changed.put(old.id(), fresh);

        CorporateAction merger = source.mergerForShares();
        int day = source.goneDay;
        if (merger != null && paid(merger, fresh, day) != paid(merger, old, day)) {
            market.find(merger.otherSymbol(), day)
                    .map(this::current)
                    .filter(buyer -> !buyer.isGone(day))
                    .ifPresent(buyer -> {
                        Map<Integer, Double> more =
                                new HashMap<>(buyer.timeline().issued());
                        more.merge(day, paid(merger, fresh, day) - paid(merger, old, day), Double::sum);
                        replace(buyer, buyer.source(), more);
                    });
        }
    }

    private static double paid(CorporateAction merger, Security target, int day) {
        double shares = merger.ratio() * target.shares(day - 1);
        return Double.isNaN(shares) ? 0 : shares;
    }
}
