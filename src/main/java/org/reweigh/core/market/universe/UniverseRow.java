package org.reweigh.core.market.universe;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;

/**
 * One row of the universe table: a symbol's values from a date on.
 *
 * @param asOf null if it holds from the start
 * @param cells by column, in clean form: {@code true} or empty, ISO dates, plain numbers
 * @param customColumns parsers for the user's own columns, which know the file's date and number formats
 */
public record UniverseRow(
        String symbol,
        @Nullable LocalDate asOf,
        Map<String, String> cells,
        FileLocation location,
        Map<String, CustomColumnParser> customColumns) {
    /** A row whose cells are all in clean form. */
    public UniverseRow(String symbol, @Nullable LocalDate asOf, Map<String, String> cells, FileLocation location) {
        this(symbol, asOf, cells, location, Map.of());
    }

    /** The same row with one cell set to a value in clean form. */
    public UniverseRow with(String column, String value) {
        Map<String, String> changed = new LinkedHashMap<>(cells);
        changed.put(column, value);
        Map<String, CustomColumnParser> others = new HashMap<>(customColumns);
        others.remove(column);
        return new UniverseRow(symbol, asOf, changed, location, others);
    }

    /** The same row, saying nothing about a column. */
    public UniverseRow without(String column) {
        if (!cells.containsKey(column)) {
            return this;
        }
        Map<String, String> rest = new LinkedHashMap<>(cells);
        rest.remove(column);
        return new UniverseRow(symbol, asOf, rest, location, customColumns);
    }

    /** Converts a text cell to the clean form of another type. */
    public String cellAs(UniverseColumnType type, String column) {
        String text = cells.getOrDefault(column, "");
        if (text.isEmpty()) {
            return text;
        }
        CustomColumnParser source = customColumns.get(column);
        if (source != null) {
            return source.parse(location.line(), type);
        }
        try {
            return switch (type) {
                case TEXT -> text;
                case YES_NO -> yesOrNo(text, column);
                case DATE -> LocalDate.parse(text).toString();
                case COUNT, DOLLARS, FRACTION ->
                    (text.endsWith("%")
                                    ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2)
                                    : new BigDecimal(text))
                            .toString();
            };
        } catch (NumberFormatException e) {
            throw badCell(column, "a number such as 1234.5");
        } catch (DateTimeParseException e) {
            throw badCell(column, "a real date, written like 2025-05-30");
        }
    }

    private String yesOrNo(String text, String column) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> "true";
            case "false", "no", "0" -> "";
            default -> throw badCell(column, "true or false");
        };
    }

    private ProblemException badCell(String column, String wanted) {
        return new ProblemException(
                "bad_cell", location.inColumn(column), "Found \"" + cells.get(column) + "\"; expected " + wanted + ".");
    }
}
