package org.reweigh.core.scenario;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketEditor;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.SpellingSuggestions;

/** Applies a scenario's data changes to a copy of a market. */
public final class ScenarioMarket {
    private final Market market;
    private final Scenario scenario;
    private final MarketEditor edit;

    private ScenarioMarket(Market market, Scenario scenario) {
        this.market = market;
        this.scenario = scenario;
        this.edit = new MarketEditor(market);
    }

    public static Market of(Market real, Scenario scenario) {
        ScenarioMarket builder = new ScenarioMarket(real, scenario);
        ProblemCollector problems = new ProblemCollector();
        // Applied in order of date, so that an earlier change doesn't rescale a later one.
        scenario.changes().stream()
                .sorted(Comparator.comparingInt(change -> day(change, real)))
                .forEach(change -> problems.collectFrom(() -> builder.apply(change)));
        problems.throwIfErrors();
        return builder.edit.build();
    }

    /** The first day whose data a scenario changes, or the largest int. */
    public static int firstChangedDay(Market real, Scenario scenario) {
        return scenario.changes().stream()
                .mapToInt(change -> day(change, real))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The first day whose data a change alters, or the largest int. */
    public static int day(ScenarioChange change, Market market) {
        if (change instanceof ScenarioChange.ClosePrice close) {
            return market.calendar().onOrAfter(close.date());
        }
        if (change instanceof ScenarioChange.MarketMove move) {
            return market.calendar().onOrAfter(move.date());
        }
        return change instanceof ScenarioChange.UniverseValue value
                ? market.calendar().onOrAfter(value.date())
                : Integer.MAX_VALUE;
    }

    private void apply(ScenarioChange change) {
        int day = day(change, market);
        if (change instanceof ScenarioChange.ClosePrice close) {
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
        } else if (change instanceof ScenarioChange.MarketMove move) {
            checkPriced(change, day);
            edit.scaleAllCloses(day, 1 + move.by());
        } else if (change instanceof ScenarioChange.UniverseValue value) {
            if (!value.column().equals(UniverseColumnType.SHARES)
                    && !market.columns().contains(value.column())
                    && !UniverseColumnType.emptyMeansNone(value.column())) {
                throw fault(
                        change,
                        "The universe has no column " + value.column() + ". "
                                + SpellingSuggestions.didYouMean(value.column(), columns(market)));
            }
            edit.setValue(
                    security(change, value.symbol(), day), day, value.column(), value.value(), scenario.locate(change));
        }
    }

    /** The universe columns that a scenario can set. */
    public static List<String> columns(Market market) {
        return market.columns().stream()
                .filter(column -> !column.equals(MarketTables.VOLUME))
                .toList();
    }

    private void checkPriced(ScenarioChange change, int day) {
        if (day > market.lastDay()) {
            throw fault(
                    change, "The prices end on " + market.date(market.lastDay()) + ". Use that day or an earlier one.");
        }
    }

    private Security security(ScenarioChange change, String symbol, int day) {
        return market.find(symbol, day)
                .filter(security -> security.exists(day))
                .orElseThrow(() -> fault(
                        change,
                        "No security has the symbol " + symbol + " on " + market.date(day) + "."
                                + market.suggestSymbol(symbol, day)));
    }

    private ProblemException fault(ScenarioChange change, String message) {
        return new ProblemException("scenario", scenario.locate(change), message);
    }
}
