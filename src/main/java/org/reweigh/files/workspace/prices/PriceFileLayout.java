package org.reweigh.files.workspace.prices;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * Recognises the four layouts of a price file: a row per price, one symbol's own file, a column per symbol, and
 * yfinance's three header rows. In the last two, a column is named like {@code close of ABC}.
 */
public record PriceFileLayout(TableSchema schema) implements TableLayout {
    static final String CLOSE_OF = "close of ";
    static final String VOLUME_OF = "volume of ";
    private static final String DATE = "date";
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}\\d^$=@+.'/&_:-]{1,24}( [\\p{L}\\d]{1,6}){0,2}");

    @Override
    public String table() {
        return schema.table();
    }

    @Override
    public List<String> missingColumns(TableLine line) {
        return schema.missingColumns(line);
    }

    @Override
    public Optional<TableHeader> headerAt(List<TableLine> head, int index) {
        return stacked(head, index)
                .or(() -> schema.headerAt(head, index))
                .or(() -> schema.requiring(DATE, "close").headerAt(head, index))
                .or(() -> wide(head, index));
    }

    /** Whether the file's closes are the vendor's adjusted ones. */
    public static boolean isAdjusted(TableHeader header) {
        return header.fields().entrySet().stream()
                .anyMatch(field ->
                        (field.getKey().equals("close") || field.getKey().startsWith(CLOSE_OF))
                                && isAdjusted(field.getValue().written()));
    }

    private static boolean isAdjusted(String written) {
        String key = CellText.matchKey(written);
        return WorkspaceSchemas.ADJUSTED.stream().anyMatch(name -> key.startsWith(CellText.matchKey(name)));
    }

    private Optional<TableHeader> wide(List<TableLine> head, int index) {
        TableLine line = head.get(index);
        Optional<TableHeader> dated = schema.requiring(DATE).headerAt(head, index);
        boolean unnamed = line.cell(0).isEmpty()
                && head.get(Math.min(index + 1, head.size() - 1))
                                .nonEmptyCells()
                                .size()
                        > 1;
        if (dated.map(header -> header.has("symbol") || header.has("volume")).orElse(!unnamed)) {
            return Optional.empty();
        }
        int date = dated.map(header -> requireNonNull(header.fields().get(DATE)).index())
                .orElse(0);
        boolean datesFollow = head.subList(index + 1, Math.min(index + (dated.isEmpty() ? 2 : 4), head.size())).stream()
                .anyMatch(row -> DateParser.isDate(row.cell(date)));
        Map<String, TableHeader.Field> fields =
                new LinkedHashMap<>(Map.of(DATE, TableHeader.Field.at(date, line.cell(date), KnownColumn.Kind.DATE)));
        List<String> faults = new ArrayList<>();
        for (int at = 0; at < line.cells().size(); at++) {
            String cell = line.cell(at);
            if (at != date && !cell.isEmpty()) {
                if (!SYMBOL.matcher(cell).matches() || DateParser.isDate(cell.length() < 8 ? "" : cell)) {
                    return Optional.empty();
                }
                add(fields, CLOSE_OF + CellText.symbolOf(cell), at, cell, faults);
            }
        }
        boolean bars = fields.containsKey(CLOSE_OF + "OPEN") && fields.containsKey(CLOSE_OF + "HIGH");
        return datesFollow && !bars && fields.size() > 1
                ? Optional.of(new TableHeader(line, fields, DATE, Math.min(2, fields.size() - 1), faults))
                : Optional.empty();
    }

    private static Optional<TableHeader> stacked(List<TableLine> head, int index) {
        if (index + 1 >= head.size()) {
            return Optional.empty();
        }
        String labels = CellText.matchKey(head.get(index).cell(0)) + " "
                + CellText.matchKey(head.get(index + 1).cell(0));
        boolean priceFirst = labels.equals("price ticker");
        if (!priceFirst && !labels.equals("ticker price")) {
            return Optional.empty();
        }
        TableLine measures = head.get(priceFirst ? index : index + 1);
        TableLine symbols = head.get(priceFirst ? index + 1 : index);
        boolean unadjusted = measures.cells().stream().anyMatch("close"::equalsIgnoreCase);
        Map<String, TableHeader.Field> fields =
                new LinkedHashMap<>(Map.of(DATE, TableHeader.Field.at(0, "Date", KnownColumn.Kind.DATE)));
        List<String> faults = new ArrayList<>();
        for (int at = 1; at < measures.cells().size(); at++) {
            String measure = measures.cell(at);
            boolean close = unadjusted ? measure.equalsIgnoreCase("close") : isAdjusted(measure);
            if (!measure.isEmpty() && !symbols.cell(at).isEmpty()) {
                add(
                        fields,
                        (close ? CLOSE_OF : CellText.customColumnName(measure) + " of ")
                                + CellText.symbolOf(symbols.cell(at)),
                        at,
                        measure,
                        faults);
            }
        }
        // The third row holds only the word Date, so it is given the width of the others.
        boolean third = index + 2 < head.size()
                && CellText.matchKey(head.get(index + 2).cell(0)).startsWith(DATE);
        TableLine last =
                new TableLine(head.get(index + (third ? 2 : 1)).number(), measures.cells(), measures.numeric());
        return fields.keySet().stream().anyMatch(name -> name.startsWith(CLOSE_OF))
                ? Optional.of(new TableHeader(last, fields, DATE, fields.size() + 2, faults))
                : Optional.empty();
    }

    private static void add(
            Map<String, TableHeader.Field> fields, String name, int at, String written, List<String> faults) {
        if (fields.put(name, TableHeader.Field.at(at, written, KnownColumn.Kind.NUMBER)) != null) {
            faults.add("Two columns hold the " + name + ". Keep one.");
        }
    }
}
