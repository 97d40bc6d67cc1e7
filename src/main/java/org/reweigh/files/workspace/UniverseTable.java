package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.OwnColumn;
import org.reweigh.core.market.UniverseRow;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Limits;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;

/** The universe files, with every cell checked and in its clean form. */
public record UniverseTable(List<UniverseRow> rows, Set<String> columns) {
    private static final String SYMBOL = "symbol";
    private static final String AS_OF = "as_of";

    private static final Set<String> NOTHING = Set.of("N/A", "n/a", "#N/A", "null", "NaN", "-");

    static UniverseTable read(Tables tables) {
        List<UniverseRow> rows = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        Set<String> symbols = new HashSet<>();
        for (TableFile file : tables.needed("universe")) {
            Map<String, OwnColumn> own = new HashMap<>();
            Map<String, Integer> places = new LinkedHashMap<>();
            tables.read(file, Schemas.UNIVERSE, row -> {
                        if (symbols.add(row.symbol(SYMBOL)) && symbols.size() > Limits.SECURITIES) {
                            throw Limits.tooManySecurities(row.location());
                        }
                        if (places.isEmpty()) {
                            places.putAll(placesIn(row));
                            own.putAll(RereadColumn.allOf(file, row.columns()));
                        }
                        parse(row, places, own).ifPresent(rows::add);
                    })
                    .ifPresent(header -> columns.addAll(header.fields().keySet()));
        }
        columns.removeAll(Set.of(SYMBOL, AS_OF));
        return new UniverseTable(rows, columns);
    }

    /** Empty if the row has a fault, which is then reported. */
    public static Optional<UniverseRow> parse(Row row) {
        return parse(row, placesIn(row), Map.of());
    }

    private static Map<String, Integer> placesIn(Row row) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (String column : row.columns()) {
            if (!column.equals(SYMBOL) && !column.equals(AS_OF)) {
                places.putIfAbsent(column, places.size());
            }
        }
        return places;
    }

    private static Optional<UniverseRow> parse(Row row, Map<String, Integer> places, Map<String, OwnColumn> own) {
        row.require(SYMBOL);
        Optional<LocalDate> asOf = row.marketDate(AS_OF);
        String[] cells = new String[places.size()];
        places.forEach((column, place) -> cells[place] = clean(row, column, ColumnType.of(column)));
        return row.isSound()
                ? Optional.of(new UniverseRow(
                        row.symbol(SYMBOL), asOf.orElse(null), new RowCells(places, cells), row.location(), own))
                : Optional.empty();
    }

    static String clean(Row row, String column, ColumnType type) {
        return switch (type) {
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

    /** Two securities whose issuer is N/A don't share one. */
    private static String known(Row row, String column) {
        return NOTHING.contains(row.text(column)) ? "" : row.text(column);
    }

    private static String text(Row row, String column) {
        return switch (column) {
            case ColumnType.SECURITY_TYPE ->
                row.word(column, Spellings.SECURITY_TYPES).map(Words::id).orElse("");
            case "specialization" ->
                row.word(column, Spellings.SPECIALIZATIONS).map(Words::id).orElse("");
            // A spreadsheet may have saved the code 8355 as 8355.0.
            case "icb_code" -> known(row, column).replaceFirst("[.,]0+$", "");
            case "exchange" -> Spellings.exchange(known(row, column));
            case "issuer", ColumnType.INDUSTRY -> known(row, column);
            case "name" -> row.text(column);
            default -> row.textOrNumber(column);
        };
    }
}
