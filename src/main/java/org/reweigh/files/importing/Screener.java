package org.reweigh.files.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.ColumnType;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Schema;

/** The download of Nasdaq's stock screener: one day's prices, and a universe. */
final class Screener implements Recipe {
    private static final String PRICE = "last_sale";
    private static final String CAP = "market_cap";

    // Its industries are finer than the ICB industries that rule books mean by that name.
    private static final Schema SCHEMA = Listings.schema(
            List.of("symbol", "name", PRICE, CAP), Column.number(PRICE), Column.number(CAP), Column.number("volume"));

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Layout layout(Schema schema) {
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
    public String kind(Header header) {
        return "the Nasdaq stock screener";
    }

    @Override
    public Notation notation(Header header) {
        return Conversion.AMERICAN;
    }

    @Override
    public List<Recognition.Need> needs(Conversion file) {
        return file.options.asOf() != null
                ? List.of()
                : List.of(new Recognition.Need(
                        Recognition.Need.Kind.AS_OF,
                        "The screener's file has no date. Say which day's close it holds."));
    }

    @Override
    public void convert(Conversion file) {
        TradingCalendar calendar = file.workspace.calendar();
        LocalDate date = calendar.date(calendar.onOrBefore(requireNonNull(file.options.asOf())));
        if (!date.equals(file.options.asOf())) {
            file.notes.add("The market was closed on " + file.options.asOf() + ", so it is dated at the close of "
                    + date + ".");
        }
        Listings listings = new Listings(
                file, Set.of(PRICE, CAP, "volume", "net_change", "%_change", "netchange", "pctchange", "url"));
        file.read(row -> {
            double close = row.notNegative(PRICE);
            double cap = row.notNegative(CAP);
            double volume = row.notNegative("volume");
            String shares = cap > 0 && close > 0 ? PlainCells.of(Math.rint(cap / close)) : "";
            listings.add(row, date, Map.of(ColumnType.SHARES, shares, ColumnType.SECURITY_TYPE, listings.typeOf(row)));
            if (row.isSound() && close > 0) {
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
        listings.finish();
        file.notes.add(
                "Shares are market cap over last sale, and unknown where the cap is 0. For a company with several classes, or with receipts, the cap may be the whole company's: check the largest.");
    }
}
