package org.reweigh.ui.model.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's sort order and filters. Columns are identified by title, so the settings survive new content.
 *
 * @param sortedBy empty for the content's own order
 * @param hidden the values of category columns that are filtered out
 */
public record SortAndFilter(String sortedBy, boolean descending, String search, Map<String, Set<String>> hidden) {
    static final SortAndFilter NONE = new SortAndFilter("", false, "", Map.of());

    /** The rows that pass the filters, in order. */
    List<TableContentRow> apply(TableContent content) {
        IntStream rows = IntStream.range(0, content.size());
        for (TableContent.Column column : content.columns()) {
            Set<String> out = hidden.getOrDefault(column.title(), Set.of());
            rows = out.isEmpty()
                    ? rows
                    : rows.filter(row -> !out.contains(column.text().apply(row)));
        }
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        List<TableContent.Column> searched = content.columns().stream()
                .filter(column -> column.kind() != TableContent.Kind.NUMBER)
                .toList();
        if (!wanted.isEmpty()) {
            rows = rows.filter(row -> searched.stream()
                    .anyMatch(column ->
                            column.text().apply(row).toLowerCase(Locale.ROOT).contains(wanted)));
        }
        Stream<TableContentRow> kept = rows.mapToObj(row -> new TableContentRow(content, row));
        return content.columns().stream()
                .filter(column -> column.title().equals(sortedBy))
                .findFirst()
                .map(column -> kept.map(row -> Map.entry(column.value().apply(row.index()), row))
                        .sorted(Map.Entry.comparingByKey(this::compare))
                        .map(Map.Entry::getValue))
                .orElse(kept)
                .toList();
    }

    /** Unknown numbers come last either way. */
    private int compare(Object one, Object other) {
        int sign = descending ? -1 : 1;
        return one instanceof Double a && other instanceof Double b
                ? Double.compare(sign * a, sign * b)
                : sign * one.toString().compareToIgnoreCase(other.toString());
    }
}
