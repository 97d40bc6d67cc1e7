package org.reweigh.core.importing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;

/**
 * The user's answers about a file to import. An empty string means not given.
 *
 * @param table one of {@link #KINDS}, to override the detected table
 * @param symbol for one security's history
 * @param asOf the day that a snapshot describes
 * @param index for holdings, in a workspace with several indexes
 * @param mapping our column for each of the file's headers; an empty name drops the column
 * @param constants a value for each column that the file lacks
 */
public record ImportOptions(
        String table,
        String symbol,
        @Nullable LocalDate asOf,
        String index,
        Map<String, String> mapping,
        Map<String, String> constants,
        CellNotation notation) {
    public static final List<String> TABLES = List.of("prices", "universe", "actions", "constituents");

    /** A fund's holdings, read for share counts. They fill no table, and are saved as an edit. */
    public static final String COUNTS = "counts";

    /** What a file can be imported as. */
    public static final List<String> KINDS =
            Stream.concat(TABLES.stream(), Stream.of(COUNTS)).toList();

    public ImportOptions {
        table = table.toLowerCase(Locale.ROOT);
        symbol = CellText.symbolOf(symbol);
        Map<String, String> mapped = new TreeMap<>();
        mapping.forEach((theirs, ours) -> mapped.put(theirs.strip(), CellText.customColumnName(ours.strip())));
        mapping = Collections.unmodifiableMap(mapped);
        Map<String, String> supplied = new TreeMap<>();
        constants.forEach((column, value) -> supplied.put(CellText.customColumnName(column.strip()), value.strip()));
        constants = Collections.unmodifiableMap(supplied);
    }

    public ImportOptions set(String column, String value) {
        Map<String, String> more = new HashMap<>(constants);
        more.put(column, value);
        return new ImportOptions(table, symbol, asOf, index, mapping, more, notation);
    }
}
