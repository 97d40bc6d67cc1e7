package org.reweigh.ui.page.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.table.TableContent;

/** The Data page's tables: the universe, prices, actions and problems as of one day. */
final class DataPageTables {
    private static final Set<String> CATEGORIES =
            Set.of(UniverseColumnType.SECURITY_TYPE, "exchange", UniverseColumnType.INDUSTRY);

    private DataPageTables() {}

    private static List<Security> listed(Market market, int day) {
        return market.securities().stream()
                .filter(security -> security.exists(day))
                .sorted(Security.bySymbol(day))
                .toList();
    }

    static TableContent universe(Market market, int day) {
        TableContent.Builder<Security> grid =
                TableContent.of(listed(market, day)).security(security -> security, day);
        for (String column : market.columns()) {
            if (column.equals("name") || column.equals(MarketTables.VOLUME)) {
                continue;
            }
            switch (UniverseColumnType.of(column)) {
                case COUNT -> grid.number(column, security -> security.number(column, day), NumberFormats::count);
                case DOLLARS ->
                    grid.number(
                            column,
                            security -> security.number(column, day),
                            value -> NumberFormats.withDollarSign(NumberFormats.count(value)));
                case FRACTION ->
                    grid.number(
                            column, security -> security.number(column, day), value -> NumberFormats.percent(value, 1));
                case YES_NO ->
                    grid.column(column, TableContent.Kind.TEXT, security -> security.flag(column, day) ? "yes" : "no");
                case DATE, TEXT ->
                    grid.column(
                            column,
                            CATEGORIES.contains(column) ? TableContent.Kind.CATEGORY : TableContent.Kind.TEXT,
                            security -> security.text(column, day));
            }
        }
        return grid.build("No security exists on this date. Choose a later one.");
    }

    static TableContent prices(Market market, int day) {
        ToIntFunction<Security> row = security -> security.prices().rowOnOrBefore(day);
        return TableContent.of(listed(market, day))
                .security(security -> security, day)
                .number("Price", security -> security.price(day), NumberFormats::price)
                .number(
                        "Day's change",
                        security -> security.price(day) / security.adjustedPreviousPrice(day) - 1,
                        value -> NumberFormats.signedPercent(value, 2))
                .number(
                        "Volume",
                        security -> {
                            int last = row.applyAsInt(security);
                            return last >= 0 && security.prices().day(last) == day
                                    ? security.prices().volume(last)
                                    : 0;
                        },
                        NumberFormats::count)
                .number("Market cap", security -> security.marketCap(day), MeasureUnit.DOLLARS::formatAligned)
                .column(
                        "Last trade",
                        TableContent.Kind.TEXT,
                        security -> row.applyAsInt(security) < 0
                                ? "never"
                                : market.date(security.prices().day(row.applyAsInt(security))))
                .build("No security exists on this date. Choose a later one.");
    }

    static TableContent actions(Market market, int day) {
        record Line(Security security, CorporateAction action) {}
        LocalDate last = market.date(day);
        List<Line> lines = market.securities().stream()
                .flatMap(security -> security.actions().stream()
                        .filter(action -> !action.exDate().isAfter(last))
                        .map(action -> new Line(security, action)))
                .sorted(Comparator.comparing((Line line) -> line.action().exDate())
                        .reversed())
                .toList();
        return TableContent.of(lines)
                .selects(line -> Optional.of(line.security()))
                .column("Ex-date", TableContent.Kind.TEXT, line -> line.action().exDate())
                .column("Symbol", TableContent.Kind.KEY, line -> line.action().symbol())
                .column("Name", TableContent.Kind.LONG, line -> line.security().name(day))
                .column(
                        "Type",
                        TableContent.Kind.CATEGORY,
                        line -> line.action().type().label())
                .column("Terms", TableContent.Kind.LONG, line -> line.action().describe())
                .build("There are no corporate actions up to this date. They go in actions.csv.");
    }

    static TableContent problems(List<Problem> problems, Market market, int day) {
        Map<String, Security> bySymbol = new HashMap<>();
        listed(market, day).forEach(security -> bySymbol.put(security.symbol(day), security));
        return TableContent.of(problems)
                .selects(problem -> Optional.ofNullable(bySymbol.get(problem.symbol())))
                .column(
                        "Severity",
                        TableContent.Kind.CATEGORY,
                        problem -> problem.isError()
                                ? new Badge("Error", ColourRole.BAD)
                                : new Badge("Warning", ColourRole.ACTIVE))
                .column("Check", TableContent.Kind.CATEGORY, Problem::check)
                .number(
                        "Points at stake",
                        Problem::impact,
                        points -> Double.isNaN(points) ? "" : NumberFormats.withDecimals(points, 3))
                .column("Problem", TableContent.Kind.PROSE, Problem::toString)
                .build("No problems: every file reads, and every check passes.");
    }
}
