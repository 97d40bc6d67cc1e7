package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.SecurityTypeFromName;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.universe.UniverseTable;

/** Builds universe rows from a vendor's list of securities. */
final class UniverseRowBuilder {
    private static final List<String> WORDED = List.of("name", UniverseColumnType.SECURITY_TYPE);

    private final FileConversion file;
    private final Set<String> used;

    private int untyped;

    /** Columns other than the {@code used} ones are copied to the universe. */
    UniverseRowBuilder(FileConversion file, Set<String> used) {
        this.file = file;
        this.used = used;
    }

    /** The universe's columns and some of a vendor's own. */
    static TableSchema schema(List<String> needed, KnownColumn... own) {
        Set<String> replaced = Stream.of(own).map(KnownColumn::name).collect(Collectors.toSet());
        return TableSchema.of(
                "universe",
                needed,
                Stream.concat(
                                Stream.of(own),
                                WorkspaceSchemas.UNIVERSE.columns().stream()
                                        .filter(column -> !replaced.contains(column.name())))
                        .toArray(KnownColumn[]::new));
    }

    /** The type that a row's name gives; common stock if it gives none. */
    String typeOf(TableRow row) {
        Optional<SecurityType> type = SecurityTypeFromName.typeOf(row.symbol("symbol"), row.text("name"));
        untyped += type.isPresent() ? 0 : 1;
        return EnglishText.id(type.orElse(SecurityType.COMMON));
    }

    /** Adds a row. Vendors word names and types differently, so an existing value for the same date is kept. */
    void add(TableRow row, @Nullable LocalDate asOf, Map<String, String> derived) {
        UniverseTable.parse(row).ifPresent(read -> {
            Map<String, String> cells = new LinkedHashMap<>(read.cells());
            cells.keySet().removeAll(used);
            new TreeMap<>(derived)
                    .forEach((column, value) -> cells.merge(
                            column,
                            value,
                            (own, ours) -> file.options.constants().containsKey(column) ? own : ours));
            for (UniverseRow other : file.workspace.rowsOf(read.symbol())) {
                if (Objects.equals(other.asOf(), asOf)) {
                    WORDED.forEach(column -> cells.computeIfPresent(
                            column, (name, value) -> other.cells().getOrDefault(name, value)));
                }
            }
            file.addUniverse(new UniverseRow(read.symbol(), asOf, cells, read.location()));
        });
    }

    boolean hasUndated(String symbol, String column) {
        return file.workspace.rowsOf(symbol).stream()
                .anyMatch(row -> row.asOf() == null && row.cells().containsKey(column));
    }

    void finish() {
        file.notes.add("Security types are read from the names."
                + (untyped == 0
                        ? ""
                        : " Those that state none (" + NumberFormats.count(untyped) + ") are taken for common stock."));
    }
}
