package org.reweigh.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.reweigh.core.market.ActionType;

/** The story of one invented security. Sizes are in millions of dollars, and dates are ISO. */
final class Company {
    /** An agreed sale, for the buyer's shares or, without a buyer, for cash. */
    record Deal(int announced, Optional<Company> buyer) {}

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
    final List<Event> events = new ArrayList<>();

    double beta;
    double ownVolatility;
    double dividendYield;
    int firstDay;
    int haltedFrom = Days.COUNT;
    int goneFrom = Days.COUNT;
    Optional<Deal> deal = Optional.empty();

    Company(String symbol, String name, Industry industry, double shares) {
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

    Company is(String column, Object value) {
        return from(0, column, value);
    }

    Company from(String date, String column, Object value) {
        return from(Days.of(date), column, value);
    }

    Company from(int day, String column, Object value) {
        facts.computeIfAbsent(day, key -> new HashMap<>()).put(column, value.toString());
        return this;
    }

    Company worth(String date, double millions) {
        caps.put(Days.of(date), millions * 1e6);
        return this;
    }

    Company trades(double millions) {
        tradedValues.put(0, millions * 1e6);
        return this;
    }

    Company trades(String from, double millions) {
        tradedValues.put(Days.of(from), millions * 1e6);
        return this;
    }

    Company moves(double newBeta, double newOwnVolatility) {
        beta = newBeta;
        ownVolatility = newOwnVolatility;
        return this;
    }

    Company yields(double fraction) {
        dividendYield = fraction;
        return this;
    }

    Company lists(String date) {
        return lists(Days.of(date));
    }

    Company lists(int day) {
        firstDay = day;
        return is("listed_on", Days.date(day)).yields(0);
    }

    Company splits(String date, double ratio) {
        return act(Days.of(date), ActionType.SPLIT, ratio, 0);
    }

    Company paysStock(String date, double ratio) {
        return act(Days.of(date), ActionType.STOCK_DIVIDEND, ratio, 0);
    }

    Company paysSpecial(String date, double partOfPrice) {
        return act(Days.of(date), ActionType.SPECIAL_DIVIDEND, 0, partOfPrice);
    }

    Company spinsOff(String date, double ratio, double partOfPrice) {
        return act(Days.of(date), ActionType.SPIN_OFF, ratio, partOfPrice);
    }

    Company offersRights(String date, double ratio, double partOfPrice) {
        return act(Days.of(date), ActionType.RIGHTS, ratio, partOfPrice);
    }

    Company changesShares(String date, double factor) {
        return changesShares(Days.of(date), factor);
    }

    Company changesShares(int day, double factor) {
        return act(day, ActionType.SHARE_CHANGE, factor, 0);
    }

    Company becomes(String date, String newSymbol, String newName) {
        renames.put(Days.of(date), newSymbol);
        return from(date, "name", newName);
    }

    /** Agrees to be bought for cash, in a deal that is still open when the sample ends. */
    Company agreesToSell(String announced) {
        deal = Optional.of(new Deal(Days.of(announced), Optional.empty()));
        return from(announced, "pending_deal", true);
    }

    Company sellsForCash(String announced, String closed) {
        goneFrom = Days.of(closed);
        return agreesToSell(announced);
    }

    Company sellsTo(Company buyer, String announced, String closed) {
        sellsForCash(announced, closed);
        deal = Optional.of(new Deal(Days.of(announced), Optional.of(buyer)));
        return this;
    }

    Company delists(String date) {
        goneFrom = Days.of(date);
        return this;
    }

    /** Is halted, and then removed at a price of 0. */
    Company fails(String halted, String removed) {
        haltedFrom = Days.of(halted);
        return delists(removed).yields(0);
    }

    private Company act(int day, ActionType type, double ratio, double part) {
        events.add(new Event(day, type, ratio, part));
        return this;
    }
}
