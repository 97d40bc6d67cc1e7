package org.reweigh.files.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.Table;

/** The table that says what the tables beside it are of. */
final class Summary {
    private final List<Map.Entry<String, Object>> items = new ArrayList<>();

    Summary(String workspace, IndexDefinition index) {
        Methodology rules = index.methodology();
        add("workspace", workspace)
                .add("index", index.id())
                .add("rule_book", rules.id())
                .add("rule_book_title", rules.title())
                .add("rule_book_edition", rules.publication().edition())
                .add("waived_screens", index.waived().isEmpty() ? "none" : String.join(" ", index.waived()));
        index.editions()
                .forEach(edition -> add(
                        "rule_book_from_" + edition.from(),
                        edition.methodology().id()));
    }

    /** Dates go in as text, since the column has no one format. */
    Summary add(String item, Object value) {
        items.add(Map.entry(item, value instanceof LocalDate ? value.toString() : value));
        return this;
    }

    Summary warnings(List<Problem> warnings) {
        for (int i = 0; i < warnings.size(); i++) {
            add("warning_" + (i + 1), warnings.get(i).message());
        }
        return this;
    }

    Table<?> table() {
        return Table.of("summary", "Summary", List.copyOf(items))
                .text("item", Map.Entry::getKey)
                .text("value", Map.Entry::getValue);
    }
}
