package org.reweigh.ui.page.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.reweigh.app.edit.ProblemRemedy;
import org.reweigh.app.edit.RemedyFinder;
import org.reweigh.app.importing.PastImport;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Data page's tables. */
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
            String title = UniverseColumnType.label(column);
            switch (UniverseColumnType.of(column)) {
                case COUNT -> grid.number(title, security -> security.number(column, day), NumberFormats::count);
                case DOLLARS ->
                    grid.number(
                            title,
                            security -> security.number(column, day),
                            value -> NumberFormats.withDollarSign(NumberFormats.count(value)));
                case FRACTION ->
                    grid.number(
                            title, security -> security.number(column, day), value -> NumberFormats.percent(value, 1));
                case YES_NO ->
                    grid.column(title, TableContent.Kind.TEXT, security -> security.flag(column, day) ? "yes" : "no");
                case DATE, TEXT ->
                    grid.column(
                            title,
                            CATEGORIES.contains(column) ? TableContent.Kind.CATEGORY : TableContent.Kind.TEXT,
                            security -> inPlainWords(column, security.text(column, day))
                                    + SeasoningCondition.remarkOn(column, security.text(column, day), security, day));
            }
        }
        return grid.build("No security exists on this date. Choose a later one.");
    }

    /** A cell that can't be read is shown as it is, so that the mistake can be seen. */
    private static String inPlainWords(String column, String text) {
        if (ValueForm.isYesOrNo(column)) {
            return text.matches("(?i)true|yes") ? "yes" : text.matches("(?i)false|no|") ? "no" : text;
        }
        return column.equals(UniverseColumnType.SECURITY_TYPE) || column.equals("specialization")
                ? text.replace('_', ' ')
                : text;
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

    /** A security's action. */
    record ActionRow(Security security, CorporateAction action) {}

    /** Those up to a day, the latest first; or those after it, the next first. */
    static List<ActionRow> actionRows(Market market, int day, boolean coming) {
        LocalDate last = market.date(day);
        Comparator<ActionRow> byDate = Comparator.comparing(row -> row.action().exDate());
        return market.securities().stream()
                .flatMap(security -> security.actions().stream()
                        .filter(action -> action.exDate().isAfter(last) == coming)
                        .map(action -> new ActionRow(security, action)))
                .sorted(coming ? byDate : byDate.reversed())
                .toList();
    }

    static TableContent actions(List<ActionRow> rows, int day, WindowMessages names) {
        return TableContent.of(rows)
                .selects(row -> Optional.of(row.security()))
                .column("Ex-date", TableContent.Kind.TEXT, row -> row.action().exDate())
                .column("Symbol", TableContent.Kind.KEY, row -> row.action().symbol())
                .column("Name", TableContent.Kind.LONG, row -> row.security().name(day))
                .column(
                        "Type",
                        TableContent.Kind.CATEGORY,
                        row -> row.action().type().label())
                .column("Terms", TableContent.Kind.LONG, row -> row.action().describe())
                .column(
                        "Source",
                        TableContent.Kind.LONG,
                        row -> names.describe(row.action().location()))
                .build("The workspace has none. Import them, or press Add action.");
    }

    static TableContent problems(List<Problem> problems, WorkspaceSnapshot shown, String whenEmpty) {
        RemedyFinder finder = new RemedyFinder(shown.workbench());
        Map<Problem, Optional<Security>> securities = new ConcurrentHashMap<>();
        return TableContent.of(problems)
                .selects(problem -> securities.computeIfAbsent(
                        problem,
                        each -> finder.securityOf(each)
                                .map(real -> shown.market().securities().get(real.id()))))
                .column(
                        "Symbol",
                        TableContent.Kind.KEY,
                        problem -> problem.isError() ? new Badge("Error", ColourRole.BAD) : problem.symbol())
                .column(
                        "What looks wrong",
                        TableContent.Kind.PROSE,
                        problem -> shown.messages().reword(problem, finder.summary(problem)))
                .column("Day", TableContent.Kind.TEXT, problem -> Objects.toString(problem.date(), ""))
                .numberWithBar(
                        "At stake",
                        Problem::impact,
                        points -> Double.isNaN(points) ? "" : NumberFormats.withDecimals(points, 3) + " pt")
                .column(
                        "Suggested",
                        TableContent.Kind.LONG,
                        problem -> finder.of(problem).stream()
                                .findFirst()
                                .filter(remedy -> !problem.check().equals(EnglishText.id(DataCheckKind.RECEIPT_COUNT)))
                                .map(ProblemRemedy::summary)
                                .orElse(problem.isError() ? "" : "Check it"))
                .build(whenEmpty);
    }

    static TableContent imports(List<PastImport> imports) {
        return TableContent.of(imports)
                .column("Files", TableContent.Kind.PROSE, PastImport::describeSources)
                .column("Gave", TableContent.Kind.LONG, past -> EnglishText.and(past.tables()))
                .column("On", TableContent.Kind.TEXT, PastImport::date)
                .column("By", TableContent.Kind.TEXT, PastImport::by)
                .build("Nothing has been imported. The workspace's own tables are read as they are.");
    }

    static TableContent edits(List<RecordedEdit> edits, String whenEmpty) {
        return TableContent.of(edits)
                .number("Edit", RecordedEdit::id, NumberFormats::count)
                .column("Change", TableContent.Kind.PROSE, edit -> UniverseColumnType.withLabels(edit.describe()))
                .column("Reason", TableContent.Kind.LONG, RecordedEdit::reason)
                .column("By", TableContent.Kind.TEXT, RecordedEdit::by)
                .build(whenEmpty);
    }
}
