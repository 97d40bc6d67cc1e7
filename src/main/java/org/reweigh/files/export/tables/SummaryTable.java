package org.reweigh.files.export.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.table.write.OutputTable;

/** Builds an export's summary table: the index, rule book, dates and warnings, as item and value. */
public final class SummaryTable {
    public static final String FILE = "summary";
    private static final String SCENARIO = "scenario";
    private static final String NONE = "none";

    private final List<Map.Entry<String, Object>> items = new ArrayList<>();

    private SummaryTable() {}

    public SummaryTable(String workspace, IndexDefinition index) {
        RuleBook rules = index.ruleBook();
        add("workspace", workspace)
                .add("index", index.id())
                .add("rule_book", rules.id())
                .add("rule_book_title", rules.title())
                .add("rule_book_edition", rules.publication().edition())
                .add("waived_screens", index.waived().isEmpty() ? NONE : String.join(" ", index.waived()));
        add("rule_book_revision", rules.revision());
        index.editions()
                .forEach(edition -> add(
                        "rule_book_from_" + edition.from(), edition.ruleBook().id()));
    }

    /** Copies a summary table, so that more items can be added. */
    public static <T> SummaryTable of(OutputTable<T> table) {
        SummaryTable summary = new SummaryTable();
        table.rows()
                .forEach(row -> summary.add(
                        String.valueOf(table.fields().get(0).cell().apply(row)),
                        Objects.requireNonNullElse(table.fields().get(1).cell().apply(row), "")));
        return summary;
    }

    /** Adds the scenario's name, or "none", unless the summary has that item already. */
    public SummaryTable scenario(String name, List<String> changes) {
        if (find(SCENARIO).isEmpty()) {
            add(SCENARIO, name.isEmpty() ? NONE : name);
            for (int i = 0; i < changes.size(); i++) {
                add("scenario_change_" + (i + 1), changes.get(i));
            }
        }
        return this;
    }

    /** The line for the header of a workbook's printed pages. */
    public DocumentStamp stamp() {
        return new DocumentStamp(
                Stream.of(
                                "index",
                                "review",
                                "status",
                                "as_of",
                                "date",
                                "last_date",
                                "year",
                                "rule_book",
                                "waived_screens")
                        .flatMap(item -> find(item).map(value -> item.replace('_', ' ') + " " + value).stream())
                        .collect(Collectors.joining(" · ")),
                find(SCENARIO)
                        .filter(name ->
                                !name.equals(NONE) || find("scenario_change_1").isPresent())
                        .map(DocumentLabels::alert)
                        .orElse(""),
                "");
    }

    List<Map.Entry<String, Object>> items() {
        return List.copyOf(items);
    }

    private Optional<String> find(String item) {
        return items.stream()
                .filter(each -> each.getKey().equals(item))
                .map(each -> each.getValue().toString())
                .findFirst();
    }

    /** Dates go in as text, since the column has no one format. */
    public SummaryTable add(String item, Object value) {
        items.add(Map.entry(item, value instanceof LocalDate ? value.toString() : value));
        return this;
    }

    public SummaryTable warnings(List<Problem> warnings) {
        for (int i = 0; i < warnings.size(); i++) {
            add("warning_" + (i + 1), warnings.get(i).message());
        }
        return this;
    }

    public OutputTable<?> table() {
        return OutputTable.of(FILE, "Summary", items())
                .text("item", Map.Entry::getKey)
                .text("value", Map.Entry::getValue);
    }
}
