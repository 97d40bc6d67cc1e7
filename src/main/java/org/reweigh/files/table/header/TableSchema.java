package org.reweigh.files.table.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.source.TableLine;

/**
 * The layout of a table with one header line: its known and required columns, and the user's mapping.
 *
 * @param required the columns that it must have; the first tells data rows from titles and footers
 * @param mapping our name for each header that the user mapped; an empty name drops the column
 * @param constants values for columns that the file lacks
 */
public record TableSchema(
        String table,
        List<KnownColumn> columns,
        List<String> required,
        Map<String, String> mapping,
        Map<String, String> constants)
        implements TableLayout {

    public static TableSchema of(String table, List<String> needed, KnownColumn... columns) {
        return new TableSchema(table, List.of(columns), needed, Map.of(), Map.of());
    }

    public TableSchema with(Map<String, String> mapped, Map<String, String> supplied) {
        return new TableSchema(table, columns, required, mapped, supplied);
    }

    public TableSchema requiring(String... names) {
        return new TableSchema(table, columns, List.of(names), mapping, constants);
    }

    @Override
    public Optional<TableHeader> headerAt(List<TableLine> head, int index) {
        TableLine line = head.get(index);
        List<String> faults = new ArrayList<>();
        Map<String, Integer> found = find(line, faults);
        Optional<String> key = required.stream().filter(found::containsKey).findFirst();
        if (key.isEmpty() || !lacks(found).isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, String> names = new HashMap<>();
        found.forEach((name, at) -> names.put(at, name));
        Map<String, TableHeader.Field> fields = new LinkedHashMap<>();
        for (int at = 0; at < line.cells().size(); at++) {
            String written = line.cell(at);
            String name = names.get(at);
            if (name == null) {
                name = CellText.customColumnName(written);
                if (found.containsKey(name) || fields.containsKey(name)) {
                    name += "_" + (at + 1);
                }
            }
            if (!written.isEmpty() && !"".equals(mapped(written))) {
                TableHeader.Field field = TableHeader.Field.at(at, written, kindOf(name));
                fields.put(name, field.kind().isNumber() ? field.in(UnitParser.suffixOf(written)) : field);
            }
        }
        constants.forEach((name, value) -> {
            if (fields.putIfAbsent(name, TableHeader.Field.at(-1, value, kindOf(name))) != null) {
                faults.add("It has a column " + name + " already, so no value can be set for it.");
            }
        });
        return Optional.of(new TableHeader(line, fields, key.get(), found.size(), faults));
    }

    @Override
    public List<String> missingColumns(TableLine line) {
        return lacks(positions(line));
    }

    /** The position of each known column in a line. */
    public Map<String, Integer> positions(TableLine line) {
        return find(line, new ArrayList<>());
    }

    private List<String> lacks(Map<String, Integer> found) {
        return required.stream()
                .filter(name -> !found.containsKey(name) && !constants.containsKey(name))
                .toList();
    }

    /** Finds each known column: by the user's mapping, then by its name, then by its aliases. */
    private Map<String, Integer> find(TableLine line, List<String> faults) {
        Map<String, Integer> found = new HashMap<>();
        Map<String, List<Integer>> places = new HashMap<>();
        for (int at = 0; at < line.cells().size(); at++) {
            String cell = line.cell(at);
            String ours = mapped(cell);
            if (ours != null) {
                if (!ours.isEmpty() && found.put(ours, at) != null) {
                    faults.add("Two columns are mapped to " + ours + ". Map one.");
                }
            } else if (!cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && cell.length() < 100) {
                places.computeIfAbsent(
                                CellText.matchKey(cell.substring(
                                        0,
                                        cell.length()
                                                - UnitParser.suffixOf(cell).length())),
                                key -> new ArrayList<>())
                        .add(at);
            }
        }
        if (places.isEmpty()) {
            return found;
        }
        BiConsumer<KnownColumn, List<String>> match = (column, names) -> {
            for (String name : names) {
                List<Integer> at = found.containsKey(column.name()) ? null : places.remove(CellText.matchKey(name));
                if (at != null) {
                    found.put(column.name(), choose(column.name(), at, line, faults));
                }
            }
        };
        columns.forEach(column -> match.accept(column, List.of(column.name())));
        boolean clean = found.keySet().containsAll(required);
        columns.forEach(column -> match.accept(column, column.aliases()));
        if (!clean) {
            columns.forEach(column -> match.accept(column, column.looseAliases()));
        }
        return found;
    }

    private static int choose(String name, List<Integer> places, TableLine line, List<String> faults) {
        List<Integer> exact = places.stream()
                .filter(at -> CellText.customColumnName(line.cell(at)).equals(name))
                .toList();
        if (exact.size() == 1) {
            return exact.get(0);
        }
        if (places.size() > 1) {
            faults.add("Two columns are named " + name + ". Name each column once.");
        }
        return places.get(0);
    }

    private @Nullable String mapped(String written) {
        for (Map.Entry<String, String> pair : mapping.entrySet()) {
            if (CellText.customColumnName(pair.getKey().strip()).equals(CellText.customColumnName(written))) {
                return pair.getValue();
            }
        }
        return null;
    }

    private KnownColumn.Kind kindOf(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .map(KnownColumn::kind)
                .findFirst()
                .orElse(KnownColumn.Kind.TEXT);
    }
}
