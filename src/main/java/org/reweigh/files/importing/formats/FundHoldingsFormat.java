package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Imports any fund's holdings: symbols with their weights or their market values. */
public final class FundHoldingsFormat implements ImportFormat {
    private static final TableSchema SCHEMA = TableSchema.of(
            "constituents",
            List.of("symbol"),
            KnownColumn.text(
                    "symbol",
                    "holding ticker",
                    "ticker",
                    "issuer ticker",
                    "stock ticker",
                    "ticker symbol",
                    "security ticker",
                    "security symbol",
                    "trading symbol",
                    "identifier"),
            KnownColumn.text(
                    "name",
                    "security name",
                    "company name",
                    "holding name",
                    "holdings",
                    "holding",
                    "company",
                    "security description",
                    "description",
                    "security"),
            KnownColumn.fraction(FundPositions.WEIGHT, "pro-forma weight", "index weight", "weighting"),
            KnownColumn.number(
                    FundPositions.VALUE,
                    "index market value",
                    "market value held",
                    "base market value",
                    "mkt value",
                    "position value",
                    "holding value"),
            KnownColumn.text(
                    FundPositions.CLASS,
                    "class of shares",
                    "asset type",
                    "asset group",
                    "holding type",
                    "security type",
                    "instrument type",
                    "type"),
            KnownColumn.text("index", "index id", "index symbol"),
            KnownColumn.text("change"),
            KnownColumn.date(
                    "date", "position date", "as of date", "as of", "holdings date", "trade date", "observation date"));

    /** The many ways in which funds head a weight. */
    private static final Pattern WEIGHT = Pattern.compile(
            "(?i)(?!.*\\b(change|chg|prior|previous|current|benchmark|active|avg|average|weighted)\\b)(.*\\bweight(ing)?s?\\b.*|(?=.*(%|percent|\\bpct)).*(assets?|funds?|portfolio|tna|nav|holdings?|market ?value|\\bmv\\b|index).*)");

    /** Finds the weights by the look of their header, and needs them, the market values or, for counts, the shares. */
    private record Layout(TableSchema schema) implements TableLayout {
        @Override
        public String table() {
            return schema.table();
        }

        @Override
        public boolean hasSections() {
            return true;
        }

        @Override
        public Optional<TableHeader> headerAt(List<TableLine> head, int index) {
            return fitted(head.get(index))
                    .headerAt(head, index)
                    .filter(header -> header.has(FundPositions.WEIGHT)
                            || header.has(FundPositions.VALUE)
                            || FundPositions.readsShares(this, header));
        }

        @Override
        public List<String> missingColumns(TableLine line) {
            return fitted(line).requiring("symbol", FundPositions.WEIGHT).missingColumns(line);
        }

        private TableSchema fitted(TableLine line) {
            List<KnownColumn> columns = new ArrayList<>(schema.columns());
            columns.replaceAll(column -> !column.name().equals(FundPositions.WEIGHT)
                    ? column
                    : new KnownColumn(
                            column.name(),
                            column.kind(),
                            Stream.concat(
                                            column.aliases().stream(),
                                            line.cells().stream()
                                                    .filter(cell -> cell.length() < 40
                                                            && WEIGHT.matcher(cell.replace('_', ' '))
                                                                    .matches())
                                                    .map(cell -> cell.substring(
                                                            0,
                                                            cell.length()
                                                                    - UnitParser.suffixOf(cell)
                                                                            .length())))
                                    .toList(),
                            List.of()));
            return new TableSchema(schema.table(), columns, schema.required(), schema.mapping(), schema.constants());
        }
    }

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    @Override
    public TableLayout layout(TableSchema schema) {
        return new Layout(schema);
    }

    /** A table that names its indexes or gives index shares is a workspace's own constituents table. */
    @Override
    public boolean canRead(TableHeader header) {
        return !header.has("index")
                && header.fields().keySet().stream()
                        .noneMatch(name -> CellText.matchKey(name).equals("indexshares"));
    }

    /** A market value is also a company's market cap, in a universe or a table of prices. */
    @Override
    public boolean matches(TableHeader header) {
        if (header.has(FundPositions.WEIGHT)) {
            return true;
        }
        Set<String> described =
                new HashSet<>(WorkspaceSchemas.UNIVERSE.positions(header.line()).keySet());
        described.removeAll(Set.of("symbol", "name", "as_of", "security_type", "exchange", "industry"));
        boolean hasPositions = header.line().cells().stream()
                .anyMatch(cell -> cell.matches("(?i)quantity|shares( held)?|position|par( value)?"));
        return (hasPositions && described.size() <= 1)
                || (described.isEmpty()
                        && !WorkspaceSchemas.PRICES.positions(header.line()).containsKey("close"));
    }

    @Override
    public String description(TableHeader header) {
        return "a fund's holdings";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return header.fields().size() > 3 ? FileConversion.AMERICAN : CellNotation.UNSTATED;
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return file.needsIndex();
    }

    static FundPositions positions(FileConversion file) {
        Map<String, Set<String>> names = new HashMap<>();
        file.workspace
                .universe()
                .forEach((symbol, rows) -> names.put(
                        symbol,
                        rows.stream()
                                .map(row -> row.cells().getOrDefault("name", ""))
                                .collect(Collectors.toSet())));
        return FundPositions.read(file::read, file.layout, file.header, names, file.source.name(), file.problems);
    }

    @Override
    public void convert(FileConversion file) {
        IndexDefinition index = file.index().orElseThrow();
        FundPositions held = positions(file);
        held.weights()
                .forEach((symbol, weight) -> file.add(
                        "constituents", List.of("index", "symbol", FundPositions.WEIGHT), index.id(), symbol, weight));
        file.notes.add("They are " + index.id() + "'s constituents on its base date, weighted by "
                + (held.byValue() ? "their market values." : "the stated weights, scaled to 100%."));
        file.notes.addAll(held.notes());
        file.dates.addAll(held.dates());
        Optional<LocalDate> date = held.dates().contains(index.base().date())
                ? Optional.empty()
                : held.dates().stream().findFirst().or(() -> FileNameDate.of(file.source.name()));
        date.filter(stated -> !stated.equals(index.base().date()))
                .ifPresent(stated -> file.warn(
                        "The holdings are of %s, and %s's base date is %s. Weights drift from day to day: use the same date for both."
                                .formatted(stated, index.id(), index.base().date())));
    }
}
