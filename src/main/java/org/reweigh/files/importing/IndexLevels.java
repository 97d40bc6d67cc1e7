package org.reweigh.files.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;

/** The history of an index as Nasdaq publishes it. The levels are kept for comparison, and enter no calculation. */
final class IndexLevels implements Recipe {
    private static final String LEVEL = "index_value";

    @Override
    public Schema schema() {
        return Schema.of("published", List.of("date", LEVEL), Column.date("date", "trade date"), Column.number(LEVEL));
    }

    @Override
    public String kind(Header header) {
        return "a Nasdaq index history";
    }

    @Override
    public Notation notation(Header header) {
        return Conversion.AMERICAN;
    }

    @Override
    public void convert(Conversion file) {
        SortedMap<LocalDate, Double> levels = new TreeMap<>();
        file.read(row -> add(row, LEVEL, levels));
        levels.forEach((date, level) -> file.add("published", List.of("date", "level"), date, level));
        file.notes.add(
                "These are published levels, to compare a history with; no calculation uses them. A day with a level of 0 hasn't closed, and is left out.");
    }

    /** Takes a row's level. One of 0, or a lone point, marks a day with no close. */
    static void add(Row row, String column, Map<LocalDate, Double> levels) {
        row.require("date");
        Optional<LocalDate> date = row.marketDate("date");
        double level = row.text(column).equals(".") ? 0 : row.notNegative(column);
        Double other = row.isSound() && level > 0 ? levels.put(date.orElseThrow(), level) : null;
        if (other != null && other != level) {
            row.fault(column, "An earlier line has " + PlainCells.of(other) + " for the same day. Keep one.");
        }
    }
}
