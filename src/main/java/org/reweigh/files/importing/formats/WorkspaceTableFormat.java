package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.text.CellText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.workspace.actions.ActionRowParser;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.universe.UniverseTable;

/** Imports a universe, actions or constituents table that has the workspace's own columns, under any of their names. */
record WorkspaceTableFormat(TableSchema schema) implements ImportFormat {
    public static final ImportFormat ACTIONS = new WorkspaceTableFormat(WorkspaceSchemas.ACTIONS);
    public static final ImportFormat CONSTITUENTS =
            new WorkspaceTableFormat(WorkspaceSchemas.CONSTITUENTS.requiring("symbol"));
    public static final ImportFormat UNIVERSE = new WorkspaceTableFormat(WorkspaceSchemas.UNIVERSE);

    @Override
    public boolean matches(TableHeader header) {
        return switch (schema.table()) {
            case "actions" ->
                CellText.matchKey(header.written("ex_date")).startsWith("ex")
                        || header.has("ratio")
                        || header.has("amount")
                        || header.has("value");
            case "constituents" ->
                header.has("weight")
                        || header.written("index_shares").matches("(?i)index.*")
                        || (header.has("index") && header.fields().size() == 2);
            default -> header.known() > 1;
        };
    }

    @Override
    public String description(TableHeader header) {
        return switch (schema.table()) {
            case "actions" -> "a table of corporate actions";
            case "constituents" -> "a list of constituents";
            default -> "a universe";
        };
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return schema.table().equals("constituents") && !file.header.has("index") ? file.needsIndex() : List.of();
    }

    @Override
    public void convert(FileConversion file) {
        LocalDate snapshot = schema.table().equals("universe")
                ? file.snapshotDate(file.header.fields().keySet())
                : null;
        file.read(row -> {
            switch (schema.table()) {
                case "actions" -> ActionRowParser.parse(row).ifPresent(file::addAction);
                case "constituents" -> addConstituent(file, row);
                default ->
                    UniverseTable.parse(row)
                            .ifPresent(read -> file.addUniverse(new UniverseRow(
                                    read.symbol(),
                                    read.asOf() == null ? snapshot : read.asOf(),
                                    read.cells(),
                                    read.location())));
            }
        });
        warnOfRestatedDividends(file);
    }

    /** Vendors divide past dividends by later splits, and a list of them doesn't say so. */
    private static void warnOfRestatedDividends(FileConversion file) {
        Map<String, List<CorporateAction>> own = file.actions.stream()
                .collect(Collectors.groupingBy(CorporateAction::symbol, TreeMap::new, Collectors.toList()));
        own.forEach((symbol, actions) -> Stream.concat(
                        file.workspace.actionsOf(symbol).stream(),
                        file.header.has("value") ? actions.stream() : Stream.empty())
                .filter(split -> split.type().splitsShares()
                        && actions.stream()
                                .anyMatch(paid ->
                                        paid.type().paysCash() && paid.exDate().isBefore(split.exDate())))
                .findFirst()
                .ifPresent(split -> file.warn(
                        "%s has dividends here from before \"%s\" on %s. Yahoo and others give such amounts adjusted for later splits, and they are taken as paid: compare one with the company's announcement. A history with its splits is converted back."
                                .formatted(symbol, split.describe(), split.exDate()))));
    }

    private static void addConstituent(FileConversion file, TableRow row) {
        row.require("symbol");
        String index = file.header.has("index")
                ? row.text("index")
                : file.index().orElseThrow().id();
        // Beside a weight, a plain count of shares is a fund's position, and no index shares.
        String measure = file.header.has("weight")
                        && !file.header.written("index_shares").matches("(?i)index.*")
                ? "weight"
                : "index_shares";
        file.add(
                "constituents",
                List.of("index", "symbol", measure),
                index,
                row.symbol("symbol"),
                row.positive(measure));
    }
}
