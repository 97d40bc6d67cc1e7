package org.reweigh.files.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.market.ColumnType;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Dates;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Limits;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;

/** Nasdaq Trader's lists of securities: {@code nasdaqlisted.txt} and {@code otherlisted.txt}. */
final class SymbolDirectory implements Recipe {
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
    private static final Schema SCHEMA = Listings.schema(
            List.of("symbol", "name", TEST),
            Column.text("symbol", "act symbol"),
            Column.text("name", "security name"),
            Column.text(TEST),
            Column.text("etf"));

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    /** Its exchange column holds letters, which are no exchange's name. */
    @Override
    public Layout layout(Schema schema) {
        Map<String, String> mapping = new HashMap<>(schema.mapping());
        mapping.putAll(Map.of("Exchange", VENUE, "Listing Exchange", VENUE));
        return schema.with(mapping, schema.constants());
    }

    @Override
    public String kind(Header header) {
        return "the Nasdaq Trader symbol directory";
    }

    @Override
    public void convert(Conversion file) {
        Listings listings = new Listings(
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
        List<Row> rows = new ArrayList<>();
        Optional<LocalDate> created = file
                .read(row -> {
                    if (!row.flag(TEST) && rows.add(row) && rows.size() > Limits.SECURITIES) {
                        throw Limits.tooManySecurities(row.location());
                    }
                })
                .stream()
                .map(line -> CREATED.matcher(line.cell(0)))
                .filter(Matcher::matches)
                .flatMap(stamp -> Dates.certain(stamp.group(3) + stamp.group(1) + stamp.group(2)).stream())
                .findFirst();
        if (created.isEmpty()) {
            file.warn("It doesn't end with its \"File Creation Time\" line, so it may be cut short.");
        }
        boolean later = rows.stream().anyMatch(row -> listings.hasUndated(row.symbol("symbol"), "exchange"));
        LocalDate asOf = file.options.asOf() != null || !later ? file.options.asOf() : created.orElse(null);
        for (Row row : rows) {
            String venue = file.header.has(VENUE) ? row.text(VENUE) : "Q";
            listings.add(
                    row,
                    asOf,
                    Map.of(
                            "exchange",
                            VENUES.getOrDefault(venue, venue),
                            ColumnType.SECURITY_TYPE,
                            row.flag("etf") ? "etf" : listings.typeOf(row)));
        }
        listings.finish();
        file.notes.add("Test issues are left out. "
                + (asOf != null
                        ? "The rows hold from " + asOf + "."
                        : "The rows hold from the start of the history"
                                + created.map(date -> ", though the file is of " + date)
                                        .orElse("") + "; give an as-of date to change that."));
    }
}
