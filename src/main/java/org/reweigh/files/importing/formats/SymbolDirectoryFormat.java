package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.InputLimits;

/** Imports Nasdaq Trader's lists of securities: {@code nasdaqlisted.txt} and {@code otherlisted.txt}. */
final class SymbolDirectoryFormat implements ImportFormat {
    private static final String TEST = "test_issue";
    private static final String VENUE = "venue";
    private static final Pattern CREATED = Pattern.compile("File Creation Time: *(\\d\\d)(\\d\\d)(\\d{4}).*");
    private static final Map<String, String> VENUES = Map.of(
            "Q",
            "NASDAQ",
            "N",
            "NYSE",
            "A",
            "NYSE American",
            "P",
            "NYSE Arca",
            "Z",
            "CBOE",
            "V",
            "IEX",
            "M",
            "NYSE Texas");
    private static final TableSchema SCHEMA = UniverseRowBuilder.schema(
            List.of("symbol", "name", TEST),
            KnownColumn.text("symbol", "act symbol"),
            KnownColumn.text("name", "security name"),
            KnownColumn.text(TEST),
            KnownColumn.text(VENUE),
            KnownColumn.text("etf"));

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    /** Its exchange column holds letters, which are no exchange's name. */
    @Override
    public TableLayout layout(TableSchema schema) {
        Map<String, String> mapping = new HashMap<>(schema.mapping());
        mapping.putAll(Map.of("Exchange", VENUE, "Listing Exchange", VENUE));
        return schema.with(mapping, schema.constants());
    }

    @Override
    public String description(TableHeader header) {
        return "the Nasdaq Trader symbol directory";
    }

    @Override
    public void convert(FileConversion file) {
        UniverseRowBuilder universe = new UniverseRowBuilder(
                file,
                Set.of(
                        TEST,
                        VENUE,
                        "etf",
                        "round_lot_size",
                        "nextshares",
                        "cqs_symbol",
                        "nasdaq_symbol",
                        "nasdaq_traded"));
        List<TableRow> rows = new ArrayList<>();
        Optional<LocalDate> created = file
                .read(row -> {
                    if (!row.flag(TEST) && rows.add(row) && rows.size() > InputLimits.SECURITIES) {
                        throw InputLimits.tooManySecurities(row.location());
                    }
                })
                .stream()
                .map(line -> CREATED.matcher(line.cell(0)))
                .filter(Matcher::matches)
                .flatMap(stamp -> DateParser.unambiguous(stamp.group(3) + stamp.group(1) + stamp.group(2)).stream())
                .findFirst();
        if (created.isEmpty()) {
            file.warn("It doesn't end with its \"File Creation Time\" line, so it may be cut short.");
        }
        boolean later = rows.stream().anyMatch(row -> universe.hasUndated(row.symbol("symbol"), "exchange"));
        LocalDate stated = file.snapshotDate(later ? List.of("exchange") : List.of());
        LocalDate asOf = stated != null || !later ? stated : created.orElse(null);
        for (TableRow row : rows) {
            String venue = file.header.has(VENUE) ? row.text(VENUE) : "Q";
            universe.add(
                    row,
                    asOf,
                    Map.of(
                            "exchange",
                            VENUES.getOrDefault(venue, venue),
                            UniverseColumnType.SECURITY_TYPE,
                            row.flag("etf") ? "etf" : universe.typeOf(row)));
        }
        universe.finish();
        file.notes.add("Test issues are left out. "
                + (asOf != null
                        ? "The rows hold from " + asOf + "."
                        : "The rows hold from the start of the history"
                                + created.map(date -> ", though the file is of " + date)
                                        .orElse("") + "; give an as-of date to change that."));
    }
}
