package org.reweigh.ui.page.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Adds a corporate action. */
record ActionForm(WorkspaceSnapshot shown) implements EditForm {
    static Values start(String symbol) {
        return Values.of("symbol", symbol, "type", ActionType.SPLIT.name());
    }

    @Override
    public String title() {
        return "Add a corporate action";
    }

    @Override
    public String note(Values values) {
        return "For a takeover that is agreed but hasn't closed, use Edit a value, and choose the column Announced deal.";
    }

    @Override
    public List<EditField> fields(Values values) {
        ActionType type = ActionType.valueOf(values.get("type"));
        return Stream.concat(
                        Stream.of(
                                EditField.text("symbol", "Symbol", ""),
                                EditField.of(
                                        EditField.Kind.CHOICE,
                                        "type",
                                        "Action",
                                        List.of(ActionType.values()),
                                        ActionType::name,
                                        ActionType::label),
                                EditField.text("date", type.endsListing() ? "First day out" : "Ex-date", "yyyy-mm-dd")),
                        type.columns().stream().map(column -> term(type, column)))
                .toList();
    }

    private static EditField term(ActionType type, String column) {
        String optional = type.requiredColumns().contains(column) ? "" : "may be empty";
        return switch (column) {
            case "ratio" ->
                EditField.text(
                        column,
                        "Ratio",
                        type == ActionType.SPLIT ? "new for old, such as 3:2" : "shares given for each one held");
            case "amount" -> EditField.text(column, "Amount", "dollars for each share");
            case "shares" -> EditField.text(column, "New total", "shares outstanding");
            case "other_symbol" -> EditField.text(column, type == ActionType.MERGER ? "Buyer" : "New symbol", optional);
            default -> EditField.text(column, "Price", optional);
        };
    }

    @Override
    public DataEvidence evidence(Values values) {
        return shown.workbench()
                .real()
                .market()
                .find(CellText.symbolOf(values.get("symbol")), shown.asOf())
                .map(security -> new EvidenceFinder(shown.workbench(), shown.messages()::describe)
                        .actions(security, shown.asOf()))
                .orElse(DataEvidence.NONE);
    }

    @Override
    public Optional<PlannedChange> plan(Values values, ProgressListener progress) {
        ActionType type = ActionType.valueOf(values.get("type"));
        Map<String, String> terms = type.columns().stream().collect(Collectors.toMap(Function.identity(), values::get));
        return Optional.of(values)
                .filter(entered -> entered.has("symbol", "date")
                        && type.requiredColumns().stream().allMatch(entered::has))
                .map(entered -> new DataEditor(shown.workbench())
                        .plan(
                                requests -> List.of(requests.actions()
                                        .add(
                                                values.get("symbol"),
                                                EnglishText.id(type),
                                                requireNonNull(values.date("date")),
                                                terms)),
                                progress));
    }
}
