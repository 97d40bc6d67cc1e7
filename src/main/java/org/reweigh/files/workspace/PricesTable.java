package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.files.table.Limits;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/** Reads the price files and their corrections straight into columns. */
final class PricesTable {
    static final PriceLayout LAYOUT = new PriceLayout(Schemas.PRICES);

    private record SymbolDay(String symbol, int day) {}

    private record Sighting(double value, String text, Location location) {}

    private final Tables tables;
    private final TradingCalendar calendar;
    private final PriceBatch batch = new PriceBatch();
    private final Map<String, PriceSeries> series = new HashMap<>();
    private final Map<String, Location> firstRows = new HashMap<>();
    private boolean hasVolumes;
    private long rows;
    private List<TableFile> files = List.of();

    private PricesTable(Tables tables, TradingCalendar calendar) {
        this.tables = tables;
        this.calendar = calendar;
    }

    static PricesTable read(Tables tables, TradingCalendar calendar) {
        PricesTable prices = new PricesTable(tables, calendar);
        List<TableFile> files = tables.needed("prices");
        prices.files = files;
        PriceCount.check(files, Limits.PRICE_ROWS, tables.progress());
        files.forEach(prices::readFile);
        Map<String, Map<Integer, Double>> corrections = prices.readCorrections();
        Set<SymbolDay> clashes = new HashSet<>();
        prices.batch.columns().forEach(column -> {
            String symbol = column.symbol;
            prices.firstRows.put(symbol, column.firstRow);
            prices.series.put(
                    symbol,
                    column.finish(
                            corrections.getOrDefault(symbol, Map.of()),
                            day -> clashes.add(new SymbolDay(symbol, day))));
        });
        if (!clashes.isEmpty()) {
            prices.reportClashes(files, clashes);
        }
        return prices;
    }

    Map<String, PriceSeries> series() {
        return series;
    }

    Map<String, Location> firstRows() {
        return firstRows;
    }

    PriceOrigin origin() {
        BitSet days = new BitSet();
        for (PriceSeries each : series.values()) {
            int last = each.size() - 1;
            // Only the days that no other symbol has filled yet are looked up.
            for (int day = last < 0 ? 0 : days.nextClearBit(each.firstDay());
                    last >= 0 && day <= each.day(last);
                    day = days.nextClearBit(day + 1)) {
                days.set(day, each.day(each.rowOnOrBefore(day)) == day);
            }
        }
        return new PriceOrigin(files, days);
    }

    boolean hasVolumes() {
        return hasVolumes;
    }

    int idOf(String symbol) {
        int id = batch.idOf(symbol);
        if (id >= Limits.SECURITIES) {
            throw Limits.tooManySecurities(Location.of("prices"));
        }
        return id;
    }

    /** Takes one row, from either reader. A close that is empty or 0 is a day without a trade. */
    void add(int id, long epochDay, double close, double volume, TableFile file, long line) {
        if (!(close > 0)) {
            return;
        }
        if (++rows > Limits.PRICE_ROWS) {
            throw Limits.tooManyPrices(file.line(line));
        }
        int day = calendar.dayOf(epochDay);
        if (day >= 0) {
            batch.add(id, day, close, volume > 0 ? volume : 0, file, line);
            return;
        }
        String symbol = batch.symbol(id);
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        String message =
                symbol + " has a price on " + date + ", when the market was closed. It is not used: check the date.";
        tables.problems()
                .add(Problem.warning("closed_day", file.line(line), message).about(symbol, date));
    }

    private void readFile(TableFile file) {
        CleanPriceScanner.Outcome fast = Boolean.TRUE.equals(file.notation().decimalComma())
                ? new CleanPriceScanner.Outcome(0, false, false)
                : CleanPriceScanner.scan(file, this, (task, fraction) -> {
                    batch.reached(fraction);
                    tables.progress().report(task, fraction);
                });
        hasVolumes |= fast.hasVolumes();
        batch.reached(1);
        if (fast.whole()) {
            return;
        }
        PriceRows prices = rowsOf(
                file,
                price -> add(
                        idOf(price.symbol()),
                        price.date().toEpochDay(),
                        price.close(),
                        price.volume(),
                        file,
                        price.row().location().line()));
        tables.read(file, LAYOUT, row -> {
                    if (row.location().line() > fast.linesRead()) {
                        prices.accept(row);
                    } else {
                        row.keepPoint("close");
                        row.keepPoint("volume");
                    }
                })
                .ifPresent(header -> {
                    hasVolumes |= PriceRows.hasVolumes(header);
                    if (PriceLayout.isAdjusted(header)) {
                        tables.problems()
                                .add(
                                        Problem.warning(
                                                "adjusted_close",
                                                file.line(header.line().number()),
                                                "It has only adjusted closes, which are used as if they were traded. A split or dividend in the actions would then count twice: add the unadjusted Close."));
                    }
                });
    }

    /** A file that names no symbol is named after it. */
    static PriceRows rowsOf(TableFile file, Consumer<PriceRows.Price> prices) {
        return new PriceRows(
                row -> {
                    if (!file.name().contains("/") || file.stem().isBlank()) {
                        row.fault(
                                "symbol",
                                "The file has no such column. Add it, or move the file into the folder prices and name it after its symbol.");
                        return Optional.empty();
                    }
                    return Optional.of(Row.symbolOf(file.stem()));
                },
                prices);
    }

    /** The last row for a day wins. One for a day without a trade gives it a close. */
    private Map<String, Map<Integer, Double>> readCorrections() {
        Map<String, Map<Integer, Double>> corrections = new HashMap<>();
        for (TableFile file : tables.files("corrections")) {
            tables.read(file, Schemas.CORRECTIONS, row -> {
                row.require("date", "symbol", "close");
                Optional<LocalDate> date = row.marketDate("date");
                double close = row.positive("close");
                if (row.isSound()) {
                    long epochDay = date.orElseThrow().toEpochDay();
                    add(
                            idOf(row.symbol("symbol")),
                            epochDay,
                            close,
                            0,
                            file,
                            row.location().line());
                    corrections
                            .computeIfAbsent(row.symbol("symbol"), symbol -> new HashMap<>())
                            .put(calendar.dayOf(epochDay), close);
                }
            });
        }
        return corrections;
    }

    /** Line numbers aren't kept with the prices, so the files are read again to name the rows that disagree. */
    private void reportClashes(List<TableFile> files, Set<SymbolDay> clashes) {
        TableReader again = new TableReader(new Problems(), tables.progress());
        Map<List<Object>, Sighting> firsts = new HashMap<>();
        for (TableFile file : files) {
            again.read(file, LAYOUT, rowsOf(file, price -> {
                SymbolDay key = new SymbolDay(
                        price.symbol(), calendar.dayOf(price.date().toEpochDay()));
                if (clashes.contains(key) && price.close() > 0 && agrees(price, "close", price.close(), firsts)) {
                    agrees(price, "volume", price.volume(), firsts);
                }
            }));
        }
    }

    private boolean agrees(PriceRows.Price price, String measure, double value, Map<List<Object>, Sighting> firsts) {
        Row row = price.row();
        String column = measure + price.suffix();
        Sighting first = value > 0
                ? firsts.putIfAbsent(
                        List.of(price.symbol(), price.date(), measure),
                        new Sighting(value, row.text(column), row.location()))
                : null;
        if (first == null || !PriceColumns.disagree(first.value(), value)) {
            return true;
        }
        String message = "%s has a %s of %s on %s here, and of %s at %s. Remove the wrong row."
                .formatted(price.symbol(), measure, row.text(column), price.date(), first.text(), first.location());
        tables.problems()
                .add(Problem.error("two_values", row.location().inColumn(column), message)
                        .about(price.symbol(), price.date()));
        return false;
    }
}
