package org.reweigh.ui.page.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Defines a column by ticking the values of others. */
final class DefinitionForm implements EditForm {
    private static final String WHERE = "where ";

    private final WorkspaceSnapshot shown;
    private final Map<String, Map<String, String>> counted = new ConcurrentHashMap<>();

    DefinitionForm(WorkspaceSnapshot shown) {
        this.shown = shown;
    }

    /** It starts from the column's present definition, if it has one. */
    Values start(String column) {
        String likeliest = sources().stream()
                .filter(each -> each.contains("industry"))
                .findFirst()
                .orElse(sources().stream().findFirst().orElse(""));
        return changed("column", Values.of("column", column, "source", likeliest));
    }

    @Override
    public Values changed(String key, Values values) {
        if (!key.equals("column")) {
            return values;
        }
        // The likeliest reason to define an industry is to keep financial companies out.
        Values changed = values.get("column").equals(UniverseColumnType.INDUSTRY)
                ? values.with("value", "Financials")
                        .with("otherwise", "Other")
                        .with("source", sources().contains("sector") ? "sector" : values.get("source"))
                : values.with("value", "yes").with("otherwise", "no");
        for (DataEdit.DefineColumn known : shown.workbench().edits().stream()
                .flatMap(edit -> edit.changes(DataEdit.DefineColumn.class))
                .filter(definition -> definition.column().equals(values.get("column")))
                .reduce((earlier, later) -> later)
                .stream()
                .toList()) {
            for (Map.Entry<String, List<String>> condition : known.where().entrySet()) {
                changed = changed.with(WHERE + condition.getKey(), String.join("\n", condition.getValue()) + "\n");
            }
        }
        return changed;
    }

    /** The columns whose values are words. */
    private List<String> sources() {
        return ValueForm.columns(shown).stream()
                .filter(column -> shown.market().columns().contains(column) && !column.equals("name"))
                .filter(column ->
                        UniverseColumnType.of(column) == UniverseColumnType.TEXT || ValueForm.isYesOrNo(column))
                .toList();
    }

    @Override
    public String title() {
        return "Define a column";
    }

    @Override
    public List<EditField> fields(Values values) {
        String source = values.get("source");
        List<String> targets = Stream.concat(
                        ValueForm.columns(shown).stream()
                                .filter(column -> ValueForm.isYesOrNo(column)
                                        || UniverseColumnType.of(column) == UniverseColumnType.TEXT),
                        Stream.of(""))
                .toList();
        List<EditField> fields = new ArrayList<>(List.of(EditField.of(
                EditField.Kind.CHOICE,
                "column",
                "Column",
                targets,
                Function.identity(),
                column -> column.isEmpty() ? "A new one" : UniverseColumnType.label(column))));
        if (!values.has("column")) {
            fields.add(EditField.text("name", "Its name", ""));
        }
        if (!ValueForm.isYesOrNo(values.get("column"))) {
            fields.addAll(
                    List.of(EditField.text("value", "Where ticked", ""), EditField.text("otherwise", "Elsewhere", "")));
        }
        fields.add(EditField.of(
                EditField.Kind.CHOICE,
                "source",
                "Tick values of",
                sources(),
                Function.identity(),
                UniverseColumnType::label));
        fields.add(new EditField(
                WHERE + source,
                UniverseColumnType.label(source),
                EditField.Kind.TICKS,
                counted.computeIfAbsent(source, this::count),
                ""));
        return fields;
    }

    @Override
    public String note(Values values) {
        return "Tick values in one column or several. A security must have a ticked value in each of those columns.";
    }

    private Map<String, String> count(String column) {
        int day = shown.asOf();
        Map<String, String> labels = new LinkedHashMap<>();
        shown.workbench().real().market().securities().stream()
                .filter(security -> security.exists(day))
                .collect(Collectors.groupingBy(
                        security -> security.text(column, day),
                        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        Collectors.counting()))
                .forEach((value, count) -> labels.put(
                        value, DataEdit.show(column, value) + " (" + NumberFormats.count(count.intValue()) + ")"));
        return labels;
    }

    @Override
    public Optional<PlannedChange> plan(Values values, ProgressListener progress) {
        String column = values.get(values.has("column") ? "column" : "name");
        Map<String, List<String>> where = new LinkedHashMap<>();
        sources().stream()
                .filter(source -> !values.get(WHERE + source).isEmpty())
                .forEach(source ->
                        where.put(source, values.get(WHERE + source).lines().toList()));
        return Optional.of(where)
                .filter(ticked -> !ticked.isEmpty() && !column.isBlank())
                .map(ticked -> new DataEditor(shown.workbench())
                        .plan(
                                requests -> List.of(
                                        requests.define(column, where, values.get("value"), values.get("otherwise"))),
                                progress));
    }
}
