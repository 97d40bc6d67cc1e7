package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseRow;

/** The universe rows, actions and prices of one security, collected across all the symbols that it has had. */
final class SecurityRows {
    /** The day number of a value that holds from the start. */
    static final int START = -1;

    static final int NEVER = Integer.MAX_VALUE;

    final DatedValues<String> symbols;
    final List<UniverseRow> rows = new ArrayList<>();

    final String firstSymbol;

    /** The day on which an earlier security freed its first symbol, or {@link #START}. */
    final int freedOn;

    CorporateActionList actions = new CorporateActionList();
    PriceSeries trades = PriceSeries.EMPTY;
    int goneDay = NEVER;

    @Nullable
    CorporateAction exit;

    /** The id of the security that issues shares for it, or -1. */
    int buyerId = -1;

    SecurityRows(String symbol, int freedOn) {
        this.firstSymbol = symbol;
        this.freedOn = freedOn;
        this.symbols = new DatedValues<>();
        symbols.set(START, symbol);
    }

    /** A mutable copy. It shares the {@code symbols} object, whose identity makes both the same security. */
    SecurityRows(SecurityRows other) {
        firstSymbol = other.firstSymbol;
        freedOn = other.freedOn;
        symbols = other.symbols;
        rows.addAll(other.rows);
        actions = other.actions;
        trades = other.trades;
        goneDay = other.goneDay;
        exit = other.exit;
        buyerId = other.buyerId;
    }

    String symbolOn(int day) {
        return requireNonNull(symbols.at(day));
    }

    /** The merger that ends it, if the buyer pays in shares. */
    @Nullable
    CorporateAction mergerForShares() {
        return exit != null && exit.type() == ActionType.MERGER && exit.ratio() > 0 ? exit : null;
    }

    static int dayOf(UniverseRow row, TradingCalendar calendar) {
        return row.asOf() == null ? START : calendar.onOrAfter(row.asOf());
    }

    /** Whether these rows make a security. A freed symbol needs new prices: leftover universe rows aren't enough. */
    boolean exists() {
        return !rows.isEmpty() && (freedOn == START || trades.size() > 0);
    }

    int firstDay(TradingCalendar calendar) {
        int described = dayOf(rows.get(0), calendar);
        return freedOn == START ? described : Math.max(described, trades.firstDay());
    }
}
