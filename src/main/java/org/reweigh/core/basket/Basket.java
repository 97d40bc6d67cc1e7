package org.reweigh.core.basket;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;

/** The index shares of an index's constituents. It is mutable, so take a {@link #copy} to keep one. */
public final class Basket {
    private final List<Security> securities;
    private final double[] indexShares;
    private final double[] counted;
    private final BitSet members;
    private final BitSet marked;

    /** Whether the marks are those of the base date's constituents, which count only if a column says so. */
    private boolean marksGiven;

    private boolean maintained;

    public Basket(Market market) {
        securities = market.securities();
        indexShares = new double[securities.size()];
        counted = new double[securities.size()];
        members = new BitSet();
        marked = new BitSet();
    }

    private Basket(Basket other, List<Security> securities) {
        this.securities = securities;
        indexShares = other.indexShares.clone();
        counted = other.counted.clone();
        members = (BitSet) other.members.clone();
        marked = (BitSet) other.marked.clone();
        marksGiven = other.marksGiven;
        maintained = other.maintained;
    }

    public Basket copy() {
        return new Basket(this, securities);
    }

    /** A copy for a market that has the same securities in the same order, with other data. */
    public Basket copyFor(Market market) {
        return new Basket(this, market.securities());
    }

    /**
     * Adds a security, or changes its index shares.
     *
     * @param sharesCounted the shares outstanding on which these index shares are based
     */
    public void put(Security security, double shares, double sharesCounted) {
        members.set(security.id());
        indexShares[security.id()] = shares;
        counted[security.id()] = sharesCounted;
    }

    void remove(Security security) {
        members.clear(security.id());
        indexShares[security.id()] = 0;
        marked.clear(security.id());
    }

    /** Marks those of its constituents that a reconstitution selected from outside its count. */
    public void mark(Set<Security> outside) {
        outside.stream().filter(this::contains).forEach(security -> marked.set(security.id()));
    }

    /** Marks all, as the base date's constituents, of whose last reconstitution the history knows nothing. */
    public void markAsGiven() {
        marked.or(members);
        marksGiven = true;
    }

    /** Takes over the marks of the basket that it replaces at a rebalance. */
    public void keepMarksOf(Basket old) {
        marked.or(old.marked);
        marked.and(members);
        marksGiven = old.marksGiven;
    }

    /** Its constituents, as a review needs to know them. */
    public Incumbents incumbents() {
        Map<Security, Double> ratios = new LinkedHashMap<>();
        members().forEach(security -> ratios.put(security, indexShares(security) / counted(security)));
        return new Incumbents(
                Collections.unmodifiableMap(ratios),
                marked.stream().mapToObj(securities::get).collect(Collectors.toUnmodifiableSet()),
                marksGiven);
    }

    public boolean contains(Security security) {
        return members.get(security.id());
    }

    /** 0 for a security that isn't in it. */
    public double indexShares(Security security) {
        return indexShares[security.id()];
    }

    double counted(Security security) {
        return counted[security.id()];
    }

    public int size() {
        return members.cardinality();
    }

    /** In order of id. */
    public List<Security> members() {
        return members.stream().mapToObj(securities::get).toList();
    }

    /** Σ index shares × price at a close. */
    public double value(int day) {
        double sum = 0;
        for (int id = members.nextSetBit(0); id >= 0; id = members.nextSetBit(id + 1)) {
            if (indexShares[id] != 0) {
                sum += indexShares[id] * securities.get(id).price(day);
            }
        }
        return sum;
    }

    /** The ordinary dividends that the basket receives on an ex-date. Call it after that day's maintenance. */
    public double dividends(List<Security> payers, int day) {
        double cash = 0;
        for (Security security : payers) {
            double dividend = contains(security) ? security.dividend(day) : 0;
            if (dividend > 0) {
                cash += indexShares(security) * dividend / security.shareFactor(day);
            }
        }

        return cash;
    }

    /** The holdings at the given prices, in order of id. */
    public List<Holding> holdings(ToDoubleFunction<Security> price) {
        List<Security> all = members();
        double value = all.stream()
                .mapToDouble(security -> indexShares(security) * price.applyAsDouble(security))
                .sum();
        return all.stream()
                .map(security -> {
                    double each = price.applyAsDouble(security);
                    return new Holding(security, indexShares(security), each, indexShares(security) * each / value);
                })
                .toList();
    }

    /** The holdings at a close, in order of id. */
    public List<Holding> holdings(int day) {
        return holdings(security -> security.price(day));
    }

    /** Makes the next open check every security, not only those with events. */
    void requireFullCheck() {
        maintained = false;
    }

    /** Marks the start of an open, and returns whether that open must check every security. */
    boolean startOpen() {
        boolean first = !maintained;
        maintained = true;
        return first;
    }
}
