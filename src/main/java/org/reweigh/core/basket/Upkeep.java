package org.reweigh.core.basket;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Edition;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;

/** Takes the running index through each open, under the edition that governs it. */
public final class Upkeep {
    private final Market market;
    private final IndexDefinition index;
    private final NavigableMap<Integer, Maintenance> byFirstDay = new TreeMap<>();

    public Upkeep(Market market, IndexDefinition index) {
        this.market = market;
        this.index = index;
        byFirstDay.put(-1, Maintenance.under(market, index, index.methodology()));
        for (Edition edition : index.editions()) {
            byFirstDay.put(
                    market.calendar().onOrAfter(edition.from()),
                    Maintenance.under(market, index, edition.methodology()));
        }
    }

    /** Takes a basket through the opens from one day to a last, and returns it. */
    public Basket replay(Basket basket, int first, int last) {
        for (int day = first; day <= last; day++) {
            open(basket, day);
        }
        return basket;
    }

    /** Changes the basket as the open of a day requires, and returns the changes in order. */
    public List<Change> open(Basket basket, int day) {
        Maintenance maintenance = requireNonNull(byFirstDay.floorEntry(day)).getValue();
        if (!byFirstDay.containsKey(day)) {
            return maintenance.open(basket, day);
        }
        // New screens and a new share policy apply to everyone at once, whether or not their data has changed.
        basket.startAfresh();
        List<Change> changes = restate(basket, day);
        changes.addAll(maintenance.open(basket, day));
        return changes;
    }

    /**
     * An edition that holds one share of each does so from its first open. One that takes over from it and adds daily
     * needs shares outstanding for the constituents too, or its first newcomer would swamp them.
     */
    private List<Change> restate(Basket basket, int day) {
        Methodology rules = index.rulesOn(market.date(day));
        boolean toOneShare = !rules.maintenance().needsShareCounts();
        boolean toOutstanding = !toOneShare
                && rules.maintenance().addsDaily()
                && !index.rulesOn(market.date(day - 1)).maintenance().needsShareCounts()
                && basket.members().stream().allMatch(security -> basket.indexShares(security) == 1);
        List<Change> changes = new ArrayList<>();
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
            changes.add(new Change(day, security, Change.Cause.EDITION, detail, before, after, price, price));
        }
        return changes;
    }
}
