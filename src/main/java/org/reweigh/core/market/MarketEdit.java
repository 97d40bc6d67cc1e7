package org.reweigh.core.market;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;

/**
 * Makes the market that would be if the files said something else. Only the securities that change are worked out
 * again; the others are shared with the real market, which stays as it is.
 */
public final class MarketEdit {
    private final Market market;
    private final Problems problems = new Problems();
    private final Map<Integer, Security> changed = new HashMap<>();

    public MarketEdit(Market market) {
        this.market = market;
    }

    /** Sets a close of a security that has a price on that day. Its later closes move in proportion. */
    public void setClose(Security real, int day, double close) {
        Security security = current(real);
        Listing listing = new Listing(security.listing());
        listing.trades = listing.trades.withClose(day, close, close / security.price(day));
        replace(security, listing, security.ledger().issued());
    }

    /** Multiplies every close from a day on. */
    public void moveAll(int day, double factor) {
        for (Security real : market.securities()) {
            Security security = current(real);
            PriceSeries trades = security.trades();
            int row = trades.rowOnOrBefore(day - 1) + 1;
            if (row < trades.size()) {
                Listing listing = new Listing(security.listing());
                listing.trades = trades.withClose(trades.day(row), trades.close(row) * factor, factor);
                replace(security, listing, security.ledger().issued());
            }
        }
    }

    /**
     * Sets a universe column from a day's open on, whatever later rows say. Later share counts move in proportion
     * instead, so that splits and issues still count.
     *
     * @param value in its clean form
     */
    public void setValue(Security real, int day, String column, String value, Location source) {
        Security security = current(real);
        boolean shares = column.equals(ColumnType.SHARES);
        double factor = shares && !value.isEmpty() ? Double.parseDouble(value) / security.shares(day) : Double.NaN;
        Listing listing = new Listing(security.listing());
        listing.rows.clear();
        int place = 0;
        for (UniverseRow row : security.rows()) {
            int from = Listing.dayOf(row, market.calendar());
            place += from <= day ? 1 : 0;
            String stated = row.cells().get(column);
            if (from < day || stated == null) {
                listing.rows.add(row);
            } else {
                listing.rows.add(row.with(column, shares && from > day ? times(stated, factor) : value));
            }
        }
        listing.rows.add(place, new UniverseRow(security.symbol(day), market.date(day), Map.of(column, value), source));
        if (Double.isFinite(factor)) {
            listing.actions = ActionList.of(listing.actions.stream()
                    .map(action -> action.exDate().isAfter(market.date(day))
                            ? action.withShares(action.shares() * factor)
                            : action)
                    .toList());
        }
        replace(security, listing, security.ledger().issued());
    }

    /** Refuses if a change makes an action impossible, such as a special dividend above the new price. */
    public Market market() {
        problems.refuseOnError();
        return changed.isEmpty() ? market : market.with(changed.values());
    }

    private static String times(String count, double factor) {
        return count.isEmpty() || !Double.isFinite(factor)
                ? count
                : BigDecimal.valueOf(Double.parseDouble(count) * factor).toPlainString();
    }

    /** A security with the changes so far. */
    public Security current(Security real) {
        return changed.getOrDefault(real.id(), real);
    }

    private void replace(Security old, Listing listing, Map<Integer, Double> issued) {
        TradingCalendar calendar = market.calendar();
        Security fresh = new Security(
                old.id(),
                listing,
                old.listing().firstDay(calendar),
                new Description(listing.rows, calendar, problems),
                new Ledger(listing, issued, calendar, problems));
        changed.put(old.id(), fresh);

        CorporateAction merger = listing.mergerForShares();
        int day = listing.goneDay;
        if (merger != null && paid(merger, fresh, day) != paid(merger, old, day)) {
            market.find(merger.otherSymbol(), day)
                    .map(this::current)
                    .filter(buyer -> !buyer.isGone(day))
                    .ifPresent(buyer -> {
                        Map<Integer, Double> more = new HashMap<>(buyer.ledger().issued());
                        more.merge(day, paid(merger, fresh, day) - paid(merger, old, day), Double::sum);
                        replace(buyer, buyer.listing(), more);
                    });
        }
    }

    private static double paid(CorporateAction merger, Security target, int day) {
        double shares = merger.ratio() * target.shares(day - 1);
        return Double.isNaN(shares) ? 0 : shares;
    }
}
