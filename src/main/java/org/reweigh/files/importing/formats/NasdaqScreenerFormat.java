package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.importing.SecurityTypeFromName;
import org.reweigh.files.importing.screener.ScreenerSeriesUpdate;
import org.reweigh.files.importing.screener.inference.ScreenerDay;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.universe.UniverseTable;

/** Reads the Nasdaq stock screener's download, as CSV or JSON: one day's prices and universe. */
public final class NasdaqScreenerFormat implements ImportFormat {
    private static final String PRICE = "last_sale";
    private static final String CHANGE = "net_change";
    private static final String CAP = "market_cap";
    private static final Set<String> NO_DETAILS = Set.of(
            "symbol",
            "as_of",
            PRICE,
            CHANGE,
            CAP,
            "volume",
            "percent_change",
            "url",
            UniverseColumnType.SHARES,
            UniverseColumnType.SECURITY_TYPE);
    private static final TableSchema SCHEMA = UniverseRowBuilder.schema(
            List.of("symbol", "name", PRICE, CAP),
            KnownColumn.number(PRICE),
            KnownColumn.number(CHANGE),
            KnownColumn.number(CAP),
            KnownColumn.number("volume"),
            KnownColumn.text("percent_change", "% change", "pct change"),
            KnownColumn.text("ipo_year"),
            KnownColumn.text("url"));

    /** A name is the same from day to day, and its type takes many regular expressions to find. */
    private static final Map<String, String> TYPES = new ConcurrentHashMap<>();

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    /** Its industries are finer than the ICB industries that rule books mean by that name. */
    @Override
    public TableLayout layout(TableSchema schema) {
        Map<String, String> mapping = new HashMap<>(schema.mapping());
        if (mapping.keySet().stream().noneMatch("industry"::equalsIgnoreCase)) {
            mapping.put("Industry", "nasdaq_industry");
        }
        return schema.with(mapping, schema.constants());
    }

    @Override
    public List<String> tables() {
        return List.of("universe", "prices");
    }

    @Override
    public Set<String> impliedColumns() {
        return Set.of(UniverseColumnType.SHARES, "listed_on", "issuer");
    }

    @Override
    public String description(TableHeader header) {
        return "the Nasdaq stock screener";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return FileConversion.AMERICAN;
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return statedDate(file.source, file.options).isPresent()
                ? List.of()
                : List.of(
                        new ImportQuestion(
                                ImportQuestion.Kind.AS_OF,
                                "The screener's file has no date. Say which day's close it holds, or put that in its name, like 2025-06-30."));
    }

    /** The date that the user gave, or else the one in the file's name. It may be a day without trading. */
    public static Optional<LocalDate> statedDate(TableFile source, ImportOptions options) {
        return Optional.ofNullable(options.asOf()).or(() -> FileNameDate.of(source.name()));
    }

    /** Reads the day into {@link FileConversion#screener}. Only its prices can be converted without the days before it. */
    @Override
    public void convert(FileConversion file) {
        TradingCalendar calendar = file.workspace.calendar();
        LocalDate date = calendar.date(
                calendar.onOrBefore(statedDate(file.source, file.options).orElseThrow()));
        List<String> own = file.header.fields().keySet().stream()
                .filter(column -> !NO_DETAILS.contains(column))
                .filter(column -> !column.equals("name"))
                .sorted()
                .toList();
        Map<String, ScreenerDay.Quote> quotes = new TreeMap<>();
        file.read(row -> {
            ScreenerDay.Quote quote =
                    quote(row, own, file.options.constants().containsKey(UniverseColumnType.SECURITY_TYPE));
            ScreenerDay.Quote other = row.isValid() ? quotes.put(quote.symbol(), quote) : null;
            if (other != null && !other.equals(quote)) {
                row.reportError(
                        "symbol",
                        quote.symbol()
                                + " has another row above, with other values. Keep one day's rows in each file.");
            }
            if (quotes.size() > InputLimits.SECURITIES) {
                throw InputLimits.tooManySecurities(row.location());
            }
        });
        ScreenerDay day = new ScreenerDay(
                date,
                Stream.concat(Stream.of("name", UniverseColumnType.SECURITY_TYPE), own.stream())
                        .toList(),
                List.copyOf(quotes.values()));
        file.screener = quotes.isEmpty() ? null : day;
        if (file.options.table().equals("prices") && !quotes.isEmpty()) {
            file.tables.put("prices", ScreenerSeriesUpdate.pricesOf(day));
            file.dateInName = file.options.asOf() == null ? date.toString() : "";
        }
    }

    private static ScreenerDay.Quote quote(TableRow row, List<String> columns, boolean typeIsGiven) {
        row.require("symbol");
        String symbol = row.symbol("symbol");
        double close = row.notNegative(PRICE);
        double change = row.text(CHANGE).equalsIgnoreCase("UNCH") ? 0 : row.number(CHANGE);
        double cap = row.notNegative(CAP);
        double stated = row.notNegative(UniverseColumnType.SHARES);
        String[] details = new String[columns.size() + 2];
        for (int at = 0; at < columns.size(); at++) {
            details[at + 2] = UniverseTable.clean(row, columns.get(at), UniverseColumnType.of(columns.get(at)));
        }
        String name = UniverseTable.clean(row, "name", UniverseColumnType.TEXT);
        details[0] = name;
        if (TYPES.size() > InputLimits.SECURITIES) {
            TYPES.clear();
        }
        details[1] = typeIsGiven
                ? UniverseTable.clean(row, UniverseColumnType.SECURITY_TYPE, UniverseColumnType.TEXT)
                : TYPES.computeIfAbsent(
                        symbol + " " + name,
                        key -> EnglishText.id(
                                SecurityTypeFromName.typeOf(symbol, name).orElse(SecurityType.COMMON)));
        double count = stated > 0 ? stated : cap > 0 && close > 0 ? Math.rint(cap / close) : Double.NaN;
        return new ScreenerDay.Quote(
                symbol,
                close,
                Math.rint((close - change) * 1e6) / 1e6,
                count > 0 && count < 1e18 ? count : Double.NaN,
                row.notNegative("volume"),
                List.of(details));
    }
}
