package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/** Reads the price files and their corrections straight into columns. */
final class PricesTable {
    static final List<String> REQUIRED = List.of("date", "symbol", "close");

    private record SymbolDay(String symbol, int day) {}

    private final Tables tables;
    private final TradingCalendar calendar;
    private final PriceBatch batch = new PriceBatch();
    private final Map<String, PriceSeries> series = new HashMap<>();
    private final Map<String, Location> firstRows = new HashMap<>();
    private boolean hasVolumes;

    private PricesTable(Tables tables, TradingCalendar calendar) {
        this.tables = tables;
        this.calendar = calendar;
    }

    static PricesTable read(Tables tables, TradingCalendar calendar) {
        PricesTable prices = new PricesTable(tables, calendar);
        List<TableFile> files = tables.needed("prices");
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

    boolean hasVolumes() {
        return hasVolumes;
    }

    int idOf(String symbol) {
        return batch.idOf(symbol);
    }

    /** Takes one row, from either reader. A close that is empty or 0 is a day without a trade. */
    void add(int id, long epochDay, double close, double volume, TableFile file, long line) {
        if (!(close > 0)) {
            return;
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
        CleanPriceScanner.Outcome fast = CleanPriceScanner.scan(file, this, tables.progress());
        hasVolumes |= fast.hasVolumes();
        if (!fast.whole()) {
            hasVolumes |= tables.read(file, REQUIRED, row -> {
                        if (row.location().line() > fast.linesRead()) {
                            readRow(file, row);
                        }
                    })
                    .contains("volume");
        }
    }

    private void readRow(TableFile file, Row row) {
        row.require("date", "symbol");
        Optional<LocalDate> date = row.marketDate("date");
        double close = row.notNegative("close");
        double volume = row.notNegative("volume");
        if (row.isSound()) {
            add(
                    idOf(row.symbol("symbol")),
                    date.orElseThrow().toEpochDay(),
                    close,
                    volume,
                    file,
                    row.location().line());
        }
    }

    /** The last row for a day wins. One for a day without a trade gives it a close. */
    private Map<String, Map<Integer, Double>> readCorrections() {
        Map<String, Map<Integer, Double>> corrections = new HashMap<>();
        for (TableFile file : TableFile.find(tables.folder(), "corrections", tables.problems())) {
            tables.read(file, REQUIRED, row -> {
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
        Map<List<Object>, Row> firsts = new HashMap<>();
        for (TableFile file : files) {
            again.read(
                    file,
                    REQUIRED,
                    row -> row.marketDate("date").ifPresent(date -> {
                        SymbolDay key = new SymbolDay(row.symbol("symbol"), calendar.dayOf(date.toEpochDay()));
                        for (String column : clashes.contains(key) && row.number("close") > 0
                                ? List.of("close", "volume")
                                : List.<String>of()) {
                            Row first = row.number(column) > 0 ? firsts.putIfAbsent(List.of(key, column), row) : null;
                            if (first != null && PriceColumns.disagree(first.number(column), row.number(column))) {
                                String message = "%s has a %s of %s on %s here, and of %s at %s. Remove the wrong row."
                                        .formatted(
                                                key.symbol(),
                                                column,
                                                row.text(column),
                                                date,
                                                first.text(column),
                                                first.location());
                                tables.problems()
                                        .add(Problem.error(
                                                        "two_values",
                                                        row.location().inColumn(column),
                                                        message)
                                                .about(key.symbol(), date));
                                break;
                            }
                        }
                    }));
        }
    }
}
