package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;

/** Imports an index's history as Nasdaq publishes it. The levels are only for comparison. */
public final class IndexLevelsFormat implements ImportFormat {
    private static final String LEVEL = "index_value";

    @Override
    public TableSchema schema() {
        return TableSchema.of(
                "published", List.of("date", LEVEL), KnownColumn.date("date", "trade date"), KnownColumn.number(LEVEL));
    }

    @Override
    public String description(TableHeader header) {
        return "a Nasdaq index history";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return FileConversion.AMERICAN;
    }

    @Override
    public void convert(FileConversion file) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        file.read(row -> add(row, LEVEL, levels));
        levels.forEach((date, level) -> file.add("published", List.of("date", "level"), date, level));
        file.notes.add(
                "These are published levels, to compare a history with; no calculation uses them. A day with a level of 0 hasn't closed, and is left out.");
    }

    /** Adds a row's level. A 0 or a lone point marks a day with no close. */
    public static void add(TableRow row, String column, Map<LocalDate, Double> levels) {
        row.require("date");
        Optional<LocalDate> date = row.marketDate("date");
        double level = row.text(column).equals(".") ? 0 : row.notNegative(column);
        Double other = row.isValid() && level > 0 ? levels.put(date.orElseThrow(), level) : null;
        if (other != null && other != level) {
            row.reportError(
                    column, "An earlier line has " + CleanFormCodec.format(other) + " for the same day. Keep one.");
        }
    }
}
