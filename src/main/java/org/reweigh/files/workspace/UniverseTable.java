package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.UniverseRow;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;

/** The universe files, with every cell checked and in its clean form. */
record UniverseTable(List<UniverseRow> rows, Set<String> columns) {
    private static final String SYMBOL = "symbol";
    private static final String AS_OF = "as_of";

    private enum SecurityType {
        COMMON,
        ORDINARY,
        ADR,
        REIT,
        BENEFICIAL_INTEREST,
        LIMITED_PARTNERSHIP,
        TRACKING,
        PREFERRED,
        ETF,
        CLOSED_END_FUND,
        CONVERTIBLE,
        WARRANT,
        RIGHT,
        UNIT,
        OTHER
    }

    private enum Specialization {
        INTERNATIONAL,
        CREDIT_CARD
    }

    static UniverseTable read(Tables tables) {
        List<UniverseRow> rows = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        for (TableFile file : tables.needed("universe")) {
            columns.addAll(tables.read(file, List.of(SYMBOL), row -> parse(row).ifPresent(rows::add)));
        }
        columns.removeAll(Set.of(SYMBOL, AS_OF));
        return new UniverseTable(rows, columns);
    }

    private static Optional<UniverseRow> parse(Row row) {
        row.require(SYMBOL);
        Optional<LocalDate> asOf = row.marketDate(AS_OF);
        Map<String, String> cells = new HashMap<>();
        for (String column : row.columns()) {
            if (!column.equals(SYMBOL) && !column.equals(AS_OF)) {
                cells.put(column, clean(row, column));
            }
        }
        return row.isSound()
                ? Optional.of(new UniverseRow(row.symbol(SYMBOL), asOf.orElse(null), cells, row.location()))
                : Optional.empty();
    }

    private static String clean(Row row, String column) {
        return switch (ColumnType.of(column)) {
            case YES_NO -> row.flag(column) ? "true" : "";
            case DATE -> row.date(column).map(LocalDate::toString).orElse("");
            case COUNT, DOLLARS -> PlainCells.of(row.notNegative(column));
            case FRACTION -> fraction(row, column);
            case TEXT -> text(row, column);
        };
    }

    private static String fraction(Row row, String column) {
        double value = row.number(column);
        if (column.equals(ColumnType.FREE_FLOAT) && (value < 0 || value > 1)) {
            row.expected(column, "a fraction from 0 to 1, such as 0.2 for 20%");
        }
        return PlainCells.of(value);
    }

    private static String text(Row row, String column) {
        return switch (column) {
            case ColumnType.SECURITY_TYPE ->
                row.word(column, SecurityType.class).map(Words::id).orElse("");
            case "specialization" ->
                row.word(column, Specialization.class).map(Words::id).orElse("");
            // A spreadsheet may have saved the code 8355 as 8355.0.
            case "icb_code" -> row.text(column).replaceFirst("\\.0+$", "");
            default -> row.text(column);
        };
    }
}
