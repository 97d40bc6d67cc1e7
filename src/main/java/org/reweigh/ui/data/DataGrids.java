package org.reweigh.ui.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Problem;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Tone;

/** The workspace's tables as the engine sees them on one day. */
final class DataGrids {
    private static final Set<String> CATEGORIES = Set.of(ColumnType.SECURITY_TYPE, "exchange", ColumnType.INDUSTRY);

    private DataGrids() {}

    private static List<Security> listed(Market market, int day) {
        return market.securities().stream()
                .filter(security -> security.exists(day))
                .sorted(Security.bySymbol(day))
                .toList();
    }

    static Grid universe(Market market, int day) {
        Grid.Builder<Security> grid = Grid.of(listed(market, day)).security(security -> security, day);
        for (String column : market.columns()) {
            if (column.equals("name") || column.equals(MarketData.VOLUME)) {
                continue;
            }
            switch (ColumnType.of(column)) {
                case COUNT -> grid.number(column, security -> security.number(column, day), Figures::count);
                case DOLLARS ->
                    grid.number(
                            column,
                            security -> security.number(column, day),
                            value -> Figures.dollars(Figures.count(value)));
                case FRACTION ->
                    grid.number(column, security -> security.number(column, day), value -> Figures.percent(value, 1));
                case YES_NO ->
                    grid.column(column, Grid.Kind.TEXT, security -> security.flag(column, day) ? "yes" : "no");
                case DATE, TEXT ->
                    grid.column(
                            column,
                            CATEGORIES.contains(column) ? Grid.Kind.CATEGORY : Grid.Kind.TEXT,
                            security -> security.text(column, day));
            }
        }
        return grid.build("No security exists on this date. Choose a later one.");
    }

    static Grid prices(Market market, int day) {
        ToIntFunction<Security> row = security -> security.trades().rowOnOrBefore(day);
        return Grid.of(listed(market, day))
                .security(security -> security, day)
                .number("Price", security -> security.price(day), Figures::price)
                .number(
                        "Day's change",
                        security -> security.price(day) / security.adjustedPreviousPrice(day) - 1,
                        value -> Figures.signedPercent(value, 2))
                .number(
                        "Volume",
                        security -> {
                            int last = row.applyAsInt(security);
                            return last >= 0 && security.trades().day(last) == day
                                    ? security.trades().volume(last)
                                    : 0;
                        },
                        Figures::count)
                .number("Market cap", security -> security.marketCap(day), Unit.DOLLARS::inColumn)
                .column(
                        "Last trade",
                        Grid.Kind.TEXT,
                        security -> row.applyAsInt(security) < 0
                                ? "never"
                                : market.date(security.trades().day(row.applyAsInt(security))))
                .build("No security exists on this date. Choose a later one.");
    }

    static Grid actions(Market market, int day) {
        record Line(Security security, CorporateAction action) {}
        LocalDate last = market.date(day);
        List<Line> lines = market.securities().stream()
                .flatMap(security -> security.actions().stream()
                        .filter(action -> !action.exDate().isAfter(last))
                        .map(action -> new Line(security, action)))
                .sorted(Comparator.comparing((Line line) -> line.action().exDate())
                        .reversed())
                .toList();
        return Grid.of(lines)
                .selects(line -> Optional.of(line.security()))
                .column("Ex-date", Grid.Kind.TEXT, line -> line.action().exDate())
                .column("Symbol", Grid.Kind.KEY, line -> line.action().symbol())
                .column("Name", Grid.Kind.LONG, line -> line.security().name(day))
                .column("Type", Grid.Kind.CATEGORY, line -> line.action().type().label())
                .column("Terms", Grid.Kind.LONG, line -> line.action().describe())
                .build("There are no corporate actions up to this date. They go in actions.csv.");
    }

    static Grid problems(List<Problem> problems, Market market, int day) {
        Map<String, Security> bySymbol = new HashMap<>();
        listed(market, day).forEach(security -> bySymbol.put(security.symbol(day), security));
        return Grid.of(problems)
                .selects(problem -> Optional.ofNullable(bySymbol.get(problem.symbol())))
                .column(
                        "Severity",
                        Grid.Kind.CATEGORY,
                        problem -> problem.isError() ? new Badge("Error", Tone.BAD) : new Badge("Warning", Tone.ACTIVE))
                .column("Check", Grid.Kind.CATEGORY, Problem::check)
                .column("Problem", Grid.Kind.PROSE, Problem::toString)
                .build("No problems: every file reads, and every check passes.");
    }
}
