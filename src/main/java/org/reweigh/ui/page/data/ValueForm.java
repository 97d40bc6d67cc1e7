package org.reweigh.ui.page.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateParser;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Sets one universe column of one security, or corrects one close. */
record ValueForm(WorkspaceSnapshot shown) implements EditForm {
    static final String CLOSE = "close";

    static Values start(String symbol, String column, LocalDate day) {
        return Values.of(
                "symbol",
                symbol,
                "column",
                column,
                "day",
                day.toString(),
                "date",
                column.equals(CLOSE) ? day.toString() : "");
    }

    /** The universe's own columns, and the flags that a rule book reads even if no file has them. */
    static List<String> columns(WorkspaceSnapshot shown) {
        return Stream.concat(
                        shown.market().columns().stream(),
                        shown.index().ruleBooks().stream()
                                .flatMap(rules -> Stream.concat(
                                        rules.screens().stream()
                                                .flatMap(screen -> screen.condition().columns().stream()),
                                        rules.selection() instanceof SelectionRule.ByCompany rule
                                                ? rule.optionalColumns().stream()
                                                : Stream.empty())))
                .filter(column -> !List.of(
                                MarketTables.VOLUME, UniverseColumnType.REPORTED_SHARES, UniverseColumnType.SHARES_NOTE)
                        .contains(column))
                .distinct()
                .sorted(Comparator.comparing(UniverseColumnType::label))
                .toList();
    }

    static boolean isYesOrNo(String column) {
        return UniverseColumnType.of(column) == UniverseColumnType.YES_NO
                || column.equals(UniverseColumnType.DEAL_ANNOUNCED)
                || column.matches("was_top_\\d+");
    }

    @Override
    public String title() {
        return "Edit a value";
    }

    @Override
    public String note(Values values) {
        if (!Set.of(UniverseColumnType.DEAL_ANNOUNCED, "pending_deal").contains(values.get("column"))) {
            return "";
        }
        return "A takeover is an Announced deal once it is agreed, and a Pending deal when it is about to close."
                + shown.review()
                        .filter(review -> review.scheduled().kind() == ReviewDates.Kind.RECONSTITUTION)
                        .map(review -> " This review's reference date is "
                                + review.market().date(review.scheduled().referenceDay()) + ".")
                        .orElse("");
    }

    @Override
    public List<EditField> fields(Values values) {
        String column = values.get("column");
        return List.of(
                EditField.text("symbol", "Symbol", ""),
                EditField.of(
                        EditField.Kind.CHOICE,
                        "column",
                        "Column",
                        Stream.concat(Stream.of(CLOSE), columns(shown).stream()).toList(),
                        Function.identity(),
                        UniverseColumnType::label),
                isYesOrNo(column)
                        ? EditField.of(
                                EditField.Kind.CHOICE,
                                "value",
                                "New value",
                                List.of("yes", "no"),
                                Function.identity(),
                                Function.identity())
                        : EditField.text(
                                "value",
                                "New value",
                                UniverseColumnType.of(column) == UniverseColumnType.DATE ? "yyyy-mm-dd" : ""),
                EditField.text(
                        "date",
                        column.equals(CLOSE) ? "On" : "From",
                        column.equals(CLOSE) ? "yyyy-mm-dd" : "yyyy-mm-dd; empty for the start"));
    }

    /** A close or a flag is news of one day, so it starts with a date. */
    @Override
    public Values changed(String key, Values values) {
        String column = values.get("column");
        boolean dated = column.equals(CLOSE) || UniverseColumnType.emptyMeansNone(column);
        return !key.equals("column")
                ? values
                : values.with("value", isYesOrNo(column) ? "yes" : "").with("date", dated ? values.get("day") : "");
    }

    @Override
    public DataEvidence evidence(Values values) {
        EvidenceFinder finder = new EvidenceFinder(shown.workbench(), shown.messages()::describe);
        int day = DateParser.unambiguous(values.get("date"))
                .filter(TradingCalendar::covers)
                .map(shown.market().calendar()::onOrAfter)
                .orElse(shown.asOf());
        return shown.workbench()
                .real()
                .market()
                .find(CellText.symbolOf(values.get("symbol")), day)
                .map(security -> values.get("column").equals(CLOSE)
                        ? finder.closes(security, day)
                        : finder.values(security, values.get("column"), day))
                .orElse(DataEvidence.NONE);
    }

    @Override
    public Optional<PlannedChange> plan(Values values, ProgressListener progress) {
        return Optional.of(values)
                .filter(entered -> entered.has("symbol", "value"))
                .map(entered -> new DataEditor(shown.workbench())
                        .plan(
                                requests -> List.of(requests.set(
                                        values.get("symbol"),
                                        values.get("column"),
                                        values.get("value"),
                                        values.date("date"))),
                                progress));
    }
}
