package org.reweigh.core.basket;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.RuleBookEdition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.RuleBook;

/** Applies each day's {@link BasketMaintenance} to the running index, switching rule books when an edition starts. */
public final class MaintenanceByEdition {
    private final Market market;
    private final IndexDefinition index;
    private final NavigableMap<Integer, BasketMaintenance> byFirstDay = new TreeMap<>();

    public MaintenanceByEdition(Market market, IndexDefinition index) {
        this.market = market;
        this.index = index;
        byFirstDay.put(-1, BasketMaintenance.under(market, index, index.ruleBook()));
        for (RuleBookEdition edition : index.editions()) {
            byFirstDay.put(
                    market.calendar().onOrAfter(edition.from()),
                    BasketMaintenance.under(market, index, edition.ruleBook()));
        }
    }

    /** Applies the opens from {@code first} to {@code last} to a basket, and returns the same basket. */
    public Basket replay(Basket basket, int first, int last) {
        for (int day = first; day <= last; day++) {
            applyOpen(basket, day);
        }
        return basket;
    }

    /** Applies the changes due at a day's open, and returns them in order. */
    public List<BasketChange> applyOpen(Basket basket, int day) {
        BasketMaintenance current = requireNonNull(byFirstDay.floorEntry(day)).getValue();
        if (!byFirstDay.containsKey(day)) {
            return current.applyOpen(basket, day);
        }
        // A new edition's screens and share policy apply to every constituent, even one whose data hasn't changed.
        basket.requireFullCheck();
        List<BasketChange> changes = restate(basket, day);
        changes.addAll(current.applyOpen(basket, day));
        return changes;
    }

    /**
     * Resets index shares when an edition changes the method. A price-weighted edition sets them to 1. A daily-adding
     * edition that follows one sets them to shares outstanding, or else its first newcomer would dominate the index.
     */
    private List<BasketChange> restate(Basket basket, int day) {
        RuleBook rules = index.ruleBookOn(market.date(day));
        boolean toOneShare = !rules.maintenance().needsShareCounts();
        boolean toOutstanding = !toOneShare
                && rules.maintenance().addsDaily()
                && !index.ruleBookOn(market.date(day - 1)).maintenance().needsShareCounts()
                && basket.members().stream().allMatch(security -> basket.indexShares(security) == 1);
        List<BasketChange> changes = new ArrayList<>();
        for (Security security : toOneShare || toOutstanding ? basket.members() : List.<Security>of()) {
            double outstanding = security.shares(day - 1);
            double before = basket.indexShares(security);
            double after = toOneShare ? 1 : Double.isNaN(outstanding) ? 0 : outstanding;
            if (after == before) {
                continue;
            }
            if (after == 0) {
                basket.remove(security);
            } else {
                basket.put(security, after, outstanding);
            }
            double price = security.price(day - 1);
            String detail = after == 0
                    ? "No share count, which " + rules.id() + " needs"
                    : "The rule book is now " + rules.id();
            changes.add(
                    new BasketChange(day, security, BasketChange.Cause.EDITION, detail, before, after, price, price));
        }
        return changes;
    }
}
