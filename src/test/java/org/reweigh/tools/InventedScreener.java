package org.reweigh.tools;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.files.disk.AtomicFiles;

/**
 * Writes a folder of invented daily screener files, from 2025-05-01. Twenty fillers close at 10 with a million shares, unless a
 * test moves them; every other row is the test's own, and stands until it is changed.
 */
public final class InventedScreener {
    private static final class Row {
        String name;
        String ipoYear = "";
        double close;
        double previous;
        double count;
    }

    private static final TradingCalendar CALENDAR = TradingCalendar.nasdaq(List.of());

    private final Path folder;
    private final Map<String, Row> rows = new TreeMap<>();
    private final List<Path> files = new ArrayList<>();
    private int day = CALENDAR.onOrAfter(LocalDate.of(2025, 5, 1));

    public InventedScreener(Path folder) {
        this.folder = folder;
        for (char letter = 'A'; letter < 'U'; letter++) {
            list("FL" + letter, "Filler " + letter + letter + " Common Stock", 10, 1_000_000);
        }
    }

    public InventedScreener list(String symbol, String name, double close, double count) {
        Row row = new Row();
        row.name = name;
        row.count = count;
        rows.put(symbol, row);
        return trade(symbol, close, close);
    }

    public InventedScreener ipoYear(String symbol, int year) {
        rows.get(symbol).ipoYear = String.valueOf(year);
        return this;
    }

    /** The next file's previous close and last sale. */
    public InventedScreener trade(String symbol, double previous, double close) {
        rows.get(symbol).previous = previous;
        rows.get(symbol).close = close;
        return this;
    }

    public InventedScreener count(String symbol, double count) {
        rows.get(symbol).count = count;
        return this;
    }

    public InventedScreener unlist(String symbol) {
        rows.remove(symbol);
        return this;
    }

    /** Moves every filler up by a dollar in the next file. */
    public InventedScreener moveFillers() {
        rows.entrySet().stream().filter(row -> row.getKey().startsWith("FL")).forEach(row -> row.getValue().close++);
        return this;
    }

    /** Writes the files of some trading days. */
    public InventedScreener days(int count) {
        for (int i = 0; i < count; i++) {
            StringBuilder text = new StringBuilder(
                    "Symbol,Name,Last Sale,Net Change,% Change,Market Cap,Country,IPO Year,Volume,Sector,Industry\n");
            rows.forEach((symbol, row) -> {
                text.append(String.format(
                        Locale.ROOT,
                        "%s,%s,$%.4f,%.4f,0.00%%,%.2f,United States,%s,%d,Finance,Banks\n",
                        symbol,
                        row.name,
                        row.close,
                        row.close - row.previous,
                        row.close * row.count,
                        row.ipoYear,
                        day));
                row.previous = row.close;
            });
            String name = "screener-" + CALENDAR.date(day++) + ".csv";
            files.add(AtomicFiles.write(folder.resolve(name), AtomicFiles.text(text.toString())));
        }
        return this;
    }

    public Path folder() {
        return folder;
    }

    public List<Path> files() {
        return files;
    }
}
