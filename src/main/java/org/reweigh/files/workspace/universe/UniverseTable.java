package org.reweigh.files.workspace.universe;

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
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.CustomColumnParser;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** The universe files, with every cell checked and in its clean form. */
public record UniverseTable(List<UniverseRow> rows, Set<String> columns, boolean hasRankedFiles) {
    private static final String SYMBOL = "symbol";
    private static final String AS_OF = "as_of";

    private static final Set<String> NOTHING = Set.of("N/A", "n/a", "#N/A", "null", "NaN", "-");

    public static UniverseTable read(WorkspaceTables tables) {
        List<UniverseRow> rows = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        Set<String> symbols = new HashSet<>();
        boolean ranked = false;
        for (TableFile file : tables.requiredFiles("universe")) {
            ranked |= FilePrecedence.rank(file.name()) != 0;
            Map<String, CustomColumnParser> own = new HashMap<>();
            Map<String, Integer> places = new LinkedHashMap<>();
            tables.read(file, WorkspaceSchemas.UNIVERSE, row -> {
                        if (symbols.add(row.symbol(SYMBOL)) && symbols.size() > InputLimits.SECURITIES) {
                            throw InputLimits.tooManySecurities(row.location());
                        }
                        if (places.isEmpty()) {
                            places.putAll(placesIn(row));
                            own.putAll(CustomColumnRereader.allOf(file, row.columns()));
                        }
                        parse(row, places, own).ifPresent(rows::add);
                    })
                    .ifPresent(header -> columns.addAll(header.fields().keySet()));
        }
        columns.removeAll(Set.of(SYMBOL, AS_OF));
        return new UniverseTable(rows, columns, ranked);
    }

    /** Empty if the row has an error, which is then reported. */
    public static Optional<UniverseRow> parse(TableRow row) {
        return parse(row, placesIn(row), Map.of());
    }

    private static Map<String, Integer> placesIn(TableRow row) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (String column : row.columns()) {
            if (!column.equals(SYMBOL) && !column.equals(AS_OF)) {
                places.putIfAbsent(column, places.size());
            }
        }
        return places;
    }

    private static Optional<UniverseRow> parse(
            TableRow row, Map<String, Integer> places, Map<String, CustomColumnParser> own) {
        row.require(SYMBOL);
        UniverseTextChecks.isSpreadsheetError(row, SYMBOL);
        Optional<LocalDate> asOf = row.marketDate(AS_OF);
        String[] cells = new String[places.size()];
        places.forEach((column, place) -> cells[place] = clean(row, column, UniverseColumnType.of(column)));
        return row.isValid()
                ? Optional.of(new UniverseRow(
                        row.symbol(SYMBOL), asOf.orElse(null), new CompactCellMap(places, cells), row.location(), own))
                : Optional.empty();
    }

    /** A cell in the clean form of a type. */
    public static String clean(TableRow row, String column, UniverseColumnType type) {
        return switch (type) {
            case YES_NO -> row.flag(column) ? "true" : "";
            case DATE -> row.date(column).map(LocalDate::toString).orElse("");
            case COUNT, DOLLARS -> CleanFormCodec.format(row.notNegative(column));
            case FRACTION -> fraction(row, column);
            case TEXT -> text(row, column);
        };
    }

    private static String fraction(TableRow row, String column) {
        double value = row.number(column);
        if (column.equals(UniverseColumnType.FREE_FLOAT) && (value < 0 || value > 1)) {
            row.reportExpected(column, "a fraction from 0 to 1, such as 0.2 for 20%");
        }
        return CleanFormCodec.format(value);
    }

    /** Treats placeholders as empty, so that two securities with the issuer N/A aren't grouped. */
    private static String known(TableRow row, String column) {
        return NOTHING.contains(row.text(column)) ? "" : row.text(column);
    }

    private static String text(TableRow row, String column) {
        if (UniverseTextChecks.isSpreadsheetError(row, column)) {
            return "";
        }
        UniverseTextChecks.checkEncoding(row, column);
        return switch (column) {
            case UniverseColumnType.SECURITY_TYPE ->
                row.word(column, UniverseSpellings.SECURITY_TYPES)
                        .map(EnglishText::id)
                        .orElse("");
            case "specialization" ->
                row.word(column, UniverseSpellings.SPECIALIZATIONS)
                        .map(EnglishText::id)
                        .orElse("");
            // A spreadsheet may have saved the code 8355 as 8355.0.
            case "icb_code" -> known(row, column).replaceFirst("[.,]0+$", "");
            case "exchange" -> UniverseTextChecks.exchange(row, known(row, column));
            case "issuer", UniverseColumnType.INDUSTRY -> known(row, column);
            case "name" -> row.text(column);
            default -> row.textOrNumber(column);
        };
    }
}
