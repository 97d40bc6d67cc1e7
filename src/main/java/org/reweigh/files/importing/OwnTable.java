package org.reweigh.files.importing;

import java.util.List;
import org.reweigh.core.market.UniverseRow;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;
import org.reweigh.files.workspace.ActionsTable;
import org.reweigh.files.workspace.Schemas;
import org.reweigh.files.workspace.UniverseTable;

/** A universe, actions or constituents in the workspace's own columns, under whatever names and in whatever form. */
record OwnTable(Schema schema) implements Recipe {
    static final Recipe ACTIONS = new OwnTable(Schemas.ACTIONS);
    static final Recipe CONSTITUENTS = new OwnTable(Schemas.CONSTITUENTS.needing("symbol"));
    static final Recipe UNIVERSE = new OwnTable(Schemas.UNIVERSE);

    @Override
    public boolean claims(Header header) {
        return switch (schema.table()) {
            case "actions" ->
                Column.key(header.written("ex_date")).startsWith("ex") || header.has("ratio") || header.has("amount");
            case "constituents" ->
                header.has("weight")
                        || header.written("index_shares").matches("(?i)index.*")
                        || (header.has("index") && header.fields().size() == 2);
            default -> header.known() > 1;
        };
    }

    @Override
    public String kind(Header header) {
        return switch (schema.table()) {
            case "actions" -> "a table of corporate actions";
            case "constituents" -> "a list of constituents";
            default -> "a universe";
        };
    }

    @Override
    public List<Recognition.Need> needs(Conversion file) {
        return schema.table().equals("constituents") && !file.header.has("index") ? file.needsIndex() : List.of();
    }

    @Override
    public void convert(Conversion file) {
        file.read(row -> {
            switch (schema.table()) {
                case "actions" -> ActionsTable.parse(row).ifPresent(file::addAction);
                case "constituents" -> addConstituent(file, row);
                default ->
                    UniverseTable.parse(row)
                            .ifPresent(read -> file.addUniverse(new UniverseRow(
                                    read.symbol(),
                                    read.asOf() == null ? file.options.asOf() : read.asOf(),
                                    read.cells(),
                                    read.location())));
            }
        });
    }

    private static void addConstituent(Conversion file, Row row) {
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
