package org.reweigh.core.analysis;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.market.MarketEdit;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;

/** Lays a scenario's changes of data over a market. */
public final class SupposedMarket {
    private final Market market;
    private final Scenario scenario;
    private final MarketEdit edit;

    private SupposedMarket(Market market, Scenario scenario) {
        this.market = market;
        this.scenario = scenario;
        this.edit = new MarketEdit(market);
    }

    public static Market of(Market real, Scenario scenario) {
        SupposedMarket supposed = new SupposedMarket(real, scenario);
        Problems problems = new Problems();
        // In order of date, so that a later change holds as it is stated, and isn't moved by an earlier one.
        scenario.changes().stream()
                .sorted(Comparator.comparingInt(change -> day(change, real)))
                .forEach(change -> problems.attempt(() -> supposed.apply(change)));
        problems.refuseOnError();
        return supposed.edit.market();
    }

    /** The first day whose data a scenario changes, or the largest int. */
    public static int firstChangedDay(Market real, Scenario scenario) {
        return scenario.changes().stream()
                .mapToInt(change -> day(change, real))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static int day(Supposition change, Market market) {
        if (change instanceof Supposition.Close close) {
            return market.calendar().onOrAfter(close.date());
        }
        if (change instanceof Supposition.MarketMove move) {
            return market.calendar().onOrAfter(move.date());
        }
        return change instanceof Supposition.Value value
                ? market.calendar().onOrAfter(value.date())
                : Integer.MAX_VALUE;
    }

    private void apply(Supposition change) {
        int day = day(change, market);
        if (change instanceof Supposition.Close close) {
            checkPriced(change, day);
            if (!market.date(day).equals(close.date())) {
                throw fault(
                        change,
                        "The market is closed on " + close.date() + ". Use a trading day, such as " + market.date(day)
                                + ".");
            }
            Security security = security(change, close.symbol(), day);
            if (!Double.isNaN(security.deletionPrice(day))) {
                throw fault(
                        change,
                        close.symbol() + "'s deletion price replaces its close on " + close.date()
                                + ". Use an earlier day.");
            }
            if (!(security.price(day) > 0)) {
                throw fault(
                        change,
                        close.symbol() + " has no price on or before " + close.date()
                                + ". Use a day from its first trade on.");
            }
            edit.setClose(security, day, close.close());
        } else if (change instanceof Supposition.MarketMove move) {
            checkPriced(change, day);
            edit.moveAll(day, 1 + move.by());
        } else if (change instanceof Supposition.Value value) {
            if (!value.column().equals(ColumnType.SHARES)
                    && !market.columns().contains(value.column())
                    && !ColumnType.emptyIsAnAnswer(value.column())) {
                throw fault(
                        change,
                        "The universe has no column " + value.column() + ". "
                                + Words.remedy(value.column(), columns(market)));
            }
            edit.setValue(
                    security(change, value.symbol(), day), day, value.column(), value.value(), scenario.locate(change));
        }
    }

    /** The universe columns that a scenario can set. */
    public static List<String> columns(Market market) {
        return market.columns().stream()
                .filter(column -> !column.equals(MarketData.VOLUME))
                .toList();
    }

    private void checkPriced(Supposition change, int day) {
        if (day > market.lastDay()) {
            throw fault(
                    change, "The prices end on " + market.date(market.lastDay()) + ". Use that day or an earlier one.");
        }
    }

    private Security security(Supposition change, String symbol, int day) {
        return market.find(symbol, day)
                .filter(security -> security.exists(day))
                .orElseThrow(() -> fault(
                        change,
                        "No security has the symbol " + symbol + " on " + market.date(day) + "."
                                + market.suggestSymbol(symbol, day)));
    }

    private Refusal fault(Supposition change, String message) {
        return new Refusal("scenario", scenario.locate(change), message);
    }
}
