package org.reweigh.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.reweigh.core.market.actions.ActionType;

/** The plan for one invented security. Sizes are in millions of dollars, and dates are ISO. */
final class InventedCompany {
    /** An agreed sale, for the buyer's shares or, without a buyer, for cash. */
    record Deal(int announced, Optional<InventedCompany> buyer) {}

    final String symbol;
    final Industry industry;
    final double firstShares;

    /** The market caps that its price passes through. */
    final NavigableMap<Integer, Double> caps = new TreeMap<>();

    /** Dollars traded a day, from a day on. Before the first entry they follow from its size. */
    final NavigableMap<Integer, Double> tradedValues = new TreeMap<>();

    /** The universe columns that change on a day. Day 0 holds what is true from the start. */
    final NavigableMap<Integer, Map<String, String>> facts = new TreeMap<>();

    final NavigableMap<Integer, String> renames = new TreeMap<>();
    final List<PlannedAction> events = new ArrayList<>();

    double beta;
    double ownVolatility;
    double dividendYield;
    int firstDay;
    int haltedFrom = SampleCalendar.COUNT;
    int goneFrom = SampleCalendar.COUNT;
    Optional<Deal> deal = Optional.empty();

    InventedCompany(String symbol, String name, Industry industry, double shares) {
        this.symbol = symbol;
        this.industry = industry;
        this.firstShares = shares;
        is("name", name);
    }

    String symbolOn(int day) {
        Map.Entry<Integer, String> renamed = renames.floorEntry(day);
        return renamed == null ? symbol : renamed.getValue();
    }

    /** The first day on which it no longer trades. */
    int silentFrom() {
        return Math.min(haltedFrom, goneFrom);
    }

    InventedCompany is(String column, Object value) {
        return from(0, column, value);
    }

    InventedCompany from(String date, String column, Object value) {
        return from(SampleCalendar.of(date), column, value);
    }

    InventedCompany from(int day, String column, Object value) {
        facts.computeIfAbsent(day, key -> new HashMap<>()).put(column, value.toString());
        return this;
    }

    InventedCompany worth(String date, double millions) {
        caps.put(SampleCalendar.of(date), millions * 1e6);
        return this;
    }

    InventedCompany trades(double millions) {
        tradedValues.put(0, millions * 1e6);
        return this;
    }

    InventedCompany trades(String from, double millions) {
        tradedValues.put(SampleCalendar.of(from), millions * 1e6);
        return this;
    }

    InventedCompany moves(double newBeta, double newOwnVolatility) {
        beta = newBeta;
        ownVolatility = newOwnVolatility;
        return this;
    }

    InventedCompany yields(double fraction) {
        dividendYield = fraction;
        return this;
    }

    InventedCompany lists(String date) {
        return lists(SampleCalendar.of(date));
    }

    InventedCompany lists(int day) {
        firstDay = day;
        return is("listed_on", SampleCalendar.date(day)).yields(0);
    }

    InventedCompany splits(String date, double ratio) {
        return act(SampleCalendar.of(date), ActionType.SPLIT, ratio, 0);
    }

    InventedCompany paysStock(String date, double ratio) {
        return act(SampleCalendar.of(date), ActionType.STOCK_DIVIDEND, ratio, 0);
    }

    InventedCompany paysSpecial(String date, double partOfPrice) {
        return act(SampleCalendar.of(date), ActionType.SPECIAL_DIVIDEND, 0, partOfPrice);
    }

    InventedCompany spinsOff(String date, double ratio, double partOfPrice) {
        return act(SampleCalendar.of(date), ActionType.SPIN_OFF, ratio, partOfPrice);
    }

    InventedCompany offersRights(String date, double ratio, double partOfPrice) {
        return act(SampleCalendar.of(date), ActionType.RIGHTS, ratio, partOfPrice);
    }

    InventedCompany changesShares(String date, double factor) {
        return changesShares(SampleCalendar.of(date), factor);
    }

    InventedCompany changesShares(int day, double factor) {
        return act(day, ActionType.SHARE_CHANGE, factor, 0);
    }

    InventedCompany becomes(String date, String newSymbol, String newName) {
        renames.put(SampleCalendar.of(date), newSymbol);
        return from(date, "name", newName);
    }

    /** Agrees to be bought for cash, in a deal that is still open when the sample ends. */
    InventedCompany agreesToSell(String announced) {
        deal = Optional.of(new Deal(SampleCalendar.of(announced), Optional.empty()));
        return from(announced, "pending_deal", true);
    }

    InventedCompany sellsForCash(String announced, String closed) {
        goneFrom = SampleCalendar.of(closed);
        return agreesToSell(announced);
    }

    InventedCompany sellsTo(InventedCompany buyer, String announced, String closed) {
        sellsForCash(announced, closed);
        deal = Optional.of(new Deal(SampleCalendar.of(announced), Optional.of(buyer)));
        return this;
    }

    InventedCompany delists(String date) {
        goneFrom = SampleCalendar.of(date);
        return this;
    }

    /** Is halted, and then removed at a price of 0. */
    InventedCompany fails(String halted, String removed) {
        haltedFrom = SampleCalendar.of(halted);
        return delists(removed).yields(0);
    }

    private InventedCompany act(int day, ActionType type, double ratio, double part) {
        events.add(new PlannedAction(day, type, ratio, part));
        return this;
    }
}
