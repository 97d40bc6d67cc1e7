package org.reweigh.files.importing.formats;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;

/** Imports the Nasdaq stock screener's download: one day's prices and universe. */
final class NasdaqScreenerFormat implements ImportFormat {
    private static final String PRICE = "last_sale";
    private static final String CAP = "market_cap";

    // Its industries are finer than the ICB industries that rule books mean by that name.
    private static final TableSchema SCHEMA = UniverseRowBuilder.schema(
            List.of("symbol", "name", PRICE, CAP),
            KnownColumn.number(PRICE),
            KnownColumn.number(CAP),
            KnownColumn.number("volume"));

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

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
    public String description(TableHeader header) {
        return "the Nasdaq stock screener";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return FileConversion.AMERICAN;
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return file.options.asOf() != null
                ? List.of()
                : List.of(new ImportQuestion(
                        ImportQuestion.Kind.AS_OF, "The screener's file has no date. Say which day's close it holds."));
    }

    @Override
    public void convert(FileConversion file) {
        TradingCalendar calendar = file.workspace.calendar();
        LocalDate date = calendar.date(calendar.onOrBefore(requireNonNull(file.options.asOf())));
        if (!date.equals(file.options.asOf())) {
            file.notes.add("The market was closed on " + file.options.asOf() + ", so it is dated at the close of "
                    + date + ".");
        }
        UniverseRowBuilder universe = new UniverseRowBuilder(
                file, Set.of(PRICE, CAP, "volume", "net_change", "%_change", "netchange", "pctchange", "url"));
        file.read(row -> {
            double close = row.notNegative(PRICE);
            double cap = row.notNegative(CAP);
            double volume = row.notNegative("volume");
            String shares = cap > 0 && close > 0 ? CleanFormCodec.format(Math.rint(cap / close)) : "";
            universe.add(
                    row,
                    date,
                    Map.of(UniverseColumnType.SHARES, shares, UniverseColumnType.SECURITY_TYPE, universe.typeOf(row)));
            if (row.isValid() && close > 0) {
                file.add(
                        "prices",
                        List.of("date", "symbol", "close", "volume"),
                        date,
                        row.symbol("symbol"),
                        close,
                        volume);
            }
        });
        if (!file.options.table().isEmpty()) {
            file.tables.keySet().retainAll(Set.of(file.options.table()));
        }
        universe.finish();
        file.notes.add(
                "Shares are market cap over last sale, and unknown where the cap is 0. For a company with several classes, or with receipts, the cap may be the whole company's: check the largest.");
    }
}
