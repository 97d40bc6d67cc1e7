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

/** Takes the running index through each open, under the edition that governs it. */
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

    /** Takes a basket through the opens from one day to a last, and returns it. */
    public Basket replay(Basket basket, int first, int last) {
        for (int day = first; day <= last; day++) {
            applyOpen(basket, day);
        }
        return basket;
    }

    /** Changes the basket as the open of a day requires, and returns the changes in order. */
    public List<BasketChange> applyOpen(Basket basket, int day) {
        BasketMaintenance current = requireNonNull(byFirstDay.floorEntry(day)).getValue();
        if (!byFirstDay.containsKey(day)) {
            return current.applyOpen(basket, day);
        }
        // New screens and a new share policy apply to everyone at once, whether or not their data has changed.
        basket.requireFullCheck();
        List<BasketChange> changes = restate(basket, day);
        changes.addAll(current.applyOpen(basket, day));
        return changes;
    }

    /**
     * An edition that holds one share of each does so from its first open. One that takes over from it and adds daily
     * needs shares outstanding for the constituents too, or its first newcomer would swamp them.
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
