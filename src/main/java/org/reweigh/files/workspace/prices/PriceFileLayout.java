package org.reweigh.files.workspace.prices;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.cells.NumberParser;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * Recognises the layouts of a price file: a row per price, one symbol's own file, a column per symbol, and a row of
 * measures with a row of symbols. In the last two, a column is named like {@code close of ABC}.
 */
public record PriceFileLayout(TableSchema schema) implements TableLayout {
    static final String CLOSE_OF = "close of ";
    static final String VOLUME_OF = "volume of ";
    /** The name of the vendor's own close, in a file that also has the close as traded. */
    public static final String RESTATED = "restated_close";

    /** The columns in which vendors' histories give each day's dividend and split. */
    public static final TableSchema ACTION_COLUMNS = TableSchema.of(
            "prices",
            List.of(),
            KnownColumn.number(
                    "dividends",
                    "dividend",
                    "div cash",
                    "ex-dividend",
                    "dividend amount",
                    "cash dividend",
                    "divamt",
                    "div"),
            KnownColumn.number(
                    "stock_splits",
                    "split factor",
                    "split ratio",
                    "split coefficient",
                    "stock split",
                    "splits",
                    "split"));

    private static final String DATE = "date";
    private static final Set<String> UNADJUSTED = Set.of(
            "closeunadj",
            "closeunadjusted",
            "unadjclose",
            "unadjustedclose",
            "unadjustedprice",
            "rawclose",
            "closeraw",
            "uclose",
            "astradedclose");
    private static final Set<String> MEASURES = Set.of(
            "CLOSE", "PRICE", "VOLUME", "SYMBOL", "TICKER", "PERMNO", "PERMCO", "GVKEY", "CUSIP", "ISIN", "SHROUT",
            "PRCCD", "CSHTRD", "BIDLO", "ASKHI", "CHANGE", "SHARES", "VWAP");
    private static final Set<String> MEASURES_OR_SYMBOLS = Set.of(
            "OPEN", "HIGH", "LOW", "LAST", "PRC", "VOL", "CVOL", "RET", "BID", "ASK", "CHG", "SYM", "TIC", "NAV");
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
                .or(() -> withSymbolRow(head, index))
                .or(() -> namesSecurities(head.get(index)) ? wide(head, index) : Optional.empty())
                .or(() -> schema.headerAt(head, index)
                        .or(() -> schema.requiring(DATE, "close").headerAt(head, index))
                        .map(PriceFileLayout::preferUnadjusted))
                .or(() -> wide(head, index));
    }

    /** Whether a header is plainly a list of symbols, even if one of them, such as SYM or LAST, is also a column's name. */
    private boolean namesSecurities(TableLine line) {
        List<String> names = line.nonEmptyCells().stream()
                .skip(line.cell(0).isEmpty() ? 0 : 1)
                .toList();
        return schema.mapping().isEmpty()
                && names.size() > 1
                && names.stream()
                        .allMatch(name -> name.length() <= 6
                                && name.equals(name.toUpperCase(Locale.ROOT))
                                && !MEASURES.contains(name))
                && !describesOneSecurity(names, true);
    }

    /** Whether too many headers are measures for them to be symbols. With {@code byMajority}, most of them is too many. */
    private static boolean describesOneSecurity(List<String> names, boolean byMajority) {
        List<String> upper =
                names.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        long measures = upper.stream()
                .filter(name -> MEASURES.contains(name) || MEASURES_OR_SYMBOLS.contains(name))
                .count();
        return measures > 1
                && ((byMajority && 2 * measures > upper.size())
                        || (upper.contains("HIGH") && upper.contains("OPEN") && upper.size() < 20)
                        || upper.stream().anyMatch(MEASURES::contains));
    }

    /** Takes the close as traded, where a vendor gives that beside one restated for splits. */
    private static TableHeader preferUnadjusted(TableHeader header) {
        Map<String, TableHeader.Field> fields = new LinkedHashMap<>(header.fields());
        header.fields().forEach((name, field) -> {
            if (UNADJUSTED.contains(CellText.matchKey(name))) {
                fields.remove(name);
                fields.put(
                        RESTATED,
                        requireNonNull(fields.put(
                                "close",
                                TableHeader.Field.at(field.index(), field.written(), KnownColumn.Kind.NUMBER))));
            }
        });
        return new TableHeader(header.line(), fields, header.key(), header.known(), header.faults());
    }

    /**
     * A header of measures with a row of symbols beside it: below, as pandas writes yfinance's table, or up to two rows above,
     * as in a terminal's sheet of several securities.
     */
    private Optional<TableHeader> withSymbolRow(List<TableLine> head, int index) {
        TableLine measures = head.get(index);
        boolean below = index + 1 < head.size()
                && isSymbolRow(head.get(index + 1), measures)
                && head.get(index + 1).nonEmptyCells().size() == measures.width() - 1;
        Optional<TableLine> symbols = below
                ? Optional.of(head.get(index + 1))
                : head.subList(Math.max(0, index - 2), index).stream()
                        .filter(line -> isSymbolRow(line, measures)
                                && line.nonEmptyCells().size() > 1)
                        .findFirst();
        if (symbols.isEmpty()
                || !schema.positions(new TableLine(0, List.of(measures.cell(0)), null))
                        .containsKey(DATE)) {
            return Optional.empty();
        }
        boolean unadjusted = measures.cells().stream().anyMatch("close"::equalsIgnoreCase);
        Map<String, TableHeader.Field> fields =
                new LinkedHashMap<>(Map.of(DATE, TableHeader.Field.at(0, measures.cell(0), KnownColumn.Kind.DATE)));
        List<String> faults = new ArrayList<>();
        String symbol = "";
        for (int at = 1; at < measures.width(); at++) {
            String written = measures.cell(at);
            symbol = symbols.get().cell(at).isEmpty()
                    ? symbol
                    : CellText.symbolOf(symbols.get().cell(at));
            String measure = schema.requiring().positions(new TableLine(0, List.of(written), null)).keySet().stream()
                    .filter(name -> !(unadjusted && isAdjusted(written)))
                    .findFirst()
                    .orElse(CellText.customColumnName(written));
            if (measure.equals("symbol") || symbol.isEmpty()) {
                return Optional.empty();
            }
            add(fields, measure + " of " + symbol, at, written, faults);
        }
        TableLine last =
                new TableLine((below ? symbols.get() : measures).number(), measures.cells(), measures.numeric());
        return fields.keySet().stream().anyMatch(name -> name.startsWith(CLOSE_OF))
                ? Optional.of(new TableHeader(last, fields, DATE, fields.size() + 2, faults))
                : Optional.empty();
    }

    private static boolean isSymbolRow(TableLine line, TableLine measures) {
        return line.cell(0).isEmpty()
                && line.width() <= measures.width()
                && line.nonEmptyCells().stream()
                        .allMatch(cell -> cell.matches("[A-Z^][A-Z\\d./=^-]{0,11}( [A-Z]{2} Equity| Index)?")
                                && !UnitParser.isUnit(cell.length() > 2 ? cell : "?"));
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
        if (dated.map(header -> isOfOtherLayout(header, head, index)).orElse(!unnamed)) {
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
        return datesFollow && fields.size() > 1
                ? Optional.of(new TableHeader(line, fields, DATE, Math.min(2, fields.size() - 1), faults))
                : Optional.empty();
    }

    /** Whether a header with a date column heads one security's bars, or rows that name their symbols. */
    private boolean isOfOtherLayout(TableHeader header, List<TableLine> head, int index) {
        TableLine line = head.get(index);
        String below = header.has("symbol")
                        && requireNonNull(header.fields().get("symbol")).index() >= 0
                        && index + 1 < head.size()
                ? head.get(index + 1)
                        .cell(requireNonNull(header.fields().get("symbol")).index())
                : "";
        return describesOneSecurity(
                        line.nonEmptyCells().stream()
                                .filter(cell -> !cell.equals(header.written(DATE)))
                                .toList(),
                        false)
                || ((header.has("symbol") || header.has("volume")) && !namesSecurities(line))
                || !(NumberParser.meansNoValue(below)
                        || NumberParser.parse(below).isNumber());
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
