package org.reweigh.core.market;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;

/**
 * Makes a changed copy of a market, for scenarios and edits. Only the changed securities are rebuilt; the others are shared with
 * the original, which is not modified.
 */
public final class MarketEditor {
    private final Market market;
    private final Set<String> columns;
    private final ProblemCollector problems = new ProblemCollector();
    private final Map<Integer, Security> changed = new HashMap<>();

    public MarketEditor(Market market) {
        this.market = market;
        this.columns = new LinkedHashSet<>(market.columns());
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
     * Sets a universe column from a day's open on, whatever later rows say. A share count instead moves in proportion to later
     * counts, so that splits and issues still count.
     *
     * @param day any day before the security's first means from its start
     * @param value in its clean form
     */
    public void setValue(Security real, int day, String column, String value, FileLocation source) {
        Security security = current(real);
        SecurityRows rows = new SecurityRows(security.source());
        UniverseRowEditor editor = new UniverseRowEditor(security, rows, market.calendar(), source);
        if (column.equals(UniverseColumnType.SHARES) && !value.isEmpty()) {
            editor.setShares(day, Double.parseDouble(value));
        } else {
            editor.set(day, column, value);
        }
        replace(security, rows, security.timeline().issued());
    }

    /**
     * Gives a column a value on every day on which no row states one.
     *
     * @param valueOn the value on a day, in its clean form. It may change only on days with a universe row
     */
    public void fillValues(Security real, String column, IntFunction<String> valueOn, FileLocation source) {
        Security security = current(real);
        SecurityRows rows = new SecurityRows(security.source());
        new UniverseRowEditor(security, rows, market.calendar(), source).fill(column, valueOn);
        replace(security, rows, security.timeline().issued());
    }

    public boolean hasColumn(String column) {
        return columns.contains(column);
    }

    /** Makes a column known to rule books, even if no file has it. */
    public void addColumn(String column) {
        columns.add(column);
    }

    /**
     * Builds the changed market. Throws if an action has become impossible, such as a special dividend above the price.
     */
    public Market build() {
        problems.throwIfErrors();
        return changed.isEmpty() && columns.equals(market.columns()) ? market : market.with(changed.values(), columns);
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
            market.buyerOf(old).map(this::current).ifPresent(buyer -> {
                Map<Integer, Double> more = new HashMap<>(buyer.timeline().issued());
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
