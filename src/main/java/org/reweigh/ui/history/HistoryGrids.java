package org.reweigh.ui.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.analysis.Performance;
import org.reweigh.core.basket.Change;
import org.reweigh.core.history.History;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Grid;

/** The tables of an index's history. */
final class HistoryGrids {
    private HistoryGrids() {}

    /** Latest day first; within a day, the largest move of the divisor first. */
    static Grid events(History history, List<IndexEvent> events, boolean dated, String whenEmpty) {
        Grid.Builder<IndexEvent> grid = Grid.of(events.stream()
                        .sorted(Comparator.comparingInt(
                                        (IndexEvent event) -> -event.change().day())
                                .thenComparingDouble(event -> -Math.abs(event.divisorAfter() - event.divisorBefore())))
                        .toList())
                .selects(event -> Optional.of(event.change().security()));
        if (dated) {
            grid.column(
                    "Date",
                    Grid.Kind.TEXT,
                    event -> history.market().date(event.change().day()));
        }
        return grid.column(
                        "Symbol",
                        Grid.Kind.KEY,
                        event -> event.change().security().symbol(event.change().day()))
                .column(
                        "Cause",
                        Grid.Kind.CATEGORY,
                        event -> event.change().cause().label())
                .column("What happened", Grid.Kind.PROSE, event -> describe(event.change()))
                .number("Value added", event -> event.change().valueAdded(), Unit.DOLLARS::inColumn)
                .number(
                        "Divisor",
                        event -> event.change().valueAdded()
                                / history.level(event.change().day() - 1).marketValue(),
                        move -> Figures.signedPercent(move, 4))
                .build(whenEmpty);
    }

    private static String describe(Change change) {
        if (change.adds() || change.removes()) {
            return (change.adds() ? "Added. " : "Deleted. ") + change.detail();
        }
        double move = change.sharesAfter() / change.sharesBefore() - 1;
        if (change.cause() == Change.Cause.SHARE_POLICY) {
            return change.detail() + " " + Figures.percent(Math.abs(move), 2);
        }
        return change.detail() + (move == 0 ? "" : ", shares " + Figures.signedPercent(move, 2));
    }

    static Grid constituents(History history, int day, boolean byContribution) {
        ToDoubleFunction<Performance.Contribution> size =
                row -> byContribution ? Math.abs(row.points()) : row.holding().weight();
        return Grid.of(Performance.contributions(history, day).stream()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .toList())
                .security(row -> row.holding().security(), day)
                .number("Weight", row -> row.holding().weight(), Figures::weight)
                .number("Index shares", row -> row.holding().indexShares(), Figures::count)
                .number("Price", row -> row.holding().price(), Figures::price)
                .number("Day's return", Performance.Contribution::dayReturn, value -> Figures.signedPercent(value, 2))
                .number("Points", Performance.Contribution::points, value -> Figures.signed(value, 3))
                .build("");
    }

    static Grid quotes(Intraday day, int minute) {
        return Grid.of(day.quotes(minute))
                .security(Intraday.Quote::security, day.opening().day())
                .number("Weight", Intraday.Quote::weight, Figures::weight)
                .number("Previous price", Intraday.Quote::previous, Figures::price)
                .number("Price", Intraday.Quote::price, Figures::price)
                .number(
                        "Return",
                        quote -> quote.price() / quote.previous() - 1,
                        value -> Figures.signedPercent(value, 2))
                .number("Points", Intraday.Quote::points, value -> Figures.signed(value, 3))
                .build("");
    }

    static Grid years(History history) {
        return Grid.lastFirst(Performance.byYear(history))
                .column("Year", Grid.Kind.KEY, Performance.Year::label)
                .number("Price return", Performance.Year::priceReturn, value -> Figures.signedPercent(value, 2))
                .number("Total return", Performance.Year::totalReturn, value -> Figures.signedPercent(value, 2))
                .number("Volatility", Performance.Year::volatility, value -> Figures.percent(value, 2))
                .number("Deepest drawdown", Performance.Year::drawdown, value -> Figures.percent(value, 2))
                .number("One-way turnover", Performance.Year::turnover, value -> Figures.percent(value, 2))
                .build("The history has only its base date so far. Add later prices.");
    }
}
