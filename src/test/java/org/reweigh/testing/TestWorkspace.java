package org.reweigh.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;

/**
 * Writes a clean, invented workspace with one index, {@code IDX}, whose base value is 1,000.
 *
 * <p>A stock trades a million shares on every day at a constant close, and its columns pass every built-in screen, so
 * a test states only what differs. Cells are given as {@code "column=value"}. Unless told otherwise, the index follows
 * comp-2012 from 2025-05-01 and prices run to 2025-05-09.
 */
public final class TestWorkspace {
    public static final TradingCalendar CALENDAR = TradingCalendar.nasdaq(List.of());

    private static final double USUAL_VOLUME = 1_000_000;
    private static final String PASSING = "issuer=,security_type=common,exchange=NASDAQ,free_float=1,"
            + "return_on_equity=0.2,cash=2000000000,long_term_debt=0,listed_on=2000-01-03,icb_code=8355,"
            + "dual_listed_since=,asset_rank=,specialization=,aba_bank=,regional_bank=true,options=true,in_abaq=true,"
            + "in_nqusb=true,pending_deal=,bankrupt=,audit_withdrawn=,member=true";

    private final Path folder;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<Map<String, String>> universe = new ArrayList<>();
    private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();
    private final Map<String, NavigableMap<LocalDate, Double>> closes = new LinkedHashMap<>();
    private final Map<String, NavigableMap<LocalDate, Double>> volumes = new LinkedHashMap<>();
    private String firstPrice = "2025-05-01";
    private String lastPrice = "2025-05-09";
    private boolean uncapped;
    private int places;
    private Random shuffler;
    private Workbench opened;

    private TestWorkspace(Path folder) {
        this.folder = folder;
        setting("id", "\"IDX\"").setting("base_value", "1000").index("comp-2012", firstPrice);
    }

    public static TestWorkspace in(Path folder) {
        return new TestWorkspace(folder);
    }

    /** The number of a trading day. */
    public static int day(String date) {
        int day = CALENDAR.dayOf(LocalDate.parse(date).toEpochDay());
        if (day < 0) {
            throw new IllegalArgumentException("The market is closed on " + date);
        }
        return day;
    }

    public TestWorkspace index(String ruleBook, String baseDate) {
        return setting("methodology", '"' + ruleBook + '"').setting("base_date", '"' + baseDate + '"');
    }

    /** A key of the index in workspace.json. */
    public TestWorkspace setting(String key, String json) {
        settings.put(key, json);
        return changed();
    }

    public TestWorkspace waive(String... screens) {
        return setting("waive", "[\"" + String.join("\", \"", screens) + "\"]");
    }

    /** Takes the caps off for {@link #history} and {@link #review}, so that a few names make an index. */
    public TestWorkspace uncapped() {
        uncapped = true;
        return changed();
    }

    /** Changes the count of a ranked selection for {@link #history} and {@link #review}. */
    public TestWorkspace places(int count) {
        places = count;
        return changed();
    }

    /** The first and the last date with prices. */
    public TestWorkspace days(String first, String last) {
        firstPrice = first;
        lastPrice = last;
        return changed();
    }

    /** A security that exists and trades from the start, or from its {@code as_of} cell if it has one. */
    public TestWorkspace stock(String symbol, double close, double shares, String... cells) {
        Map<String, String> row = row("symbol=" + symbol, "as_of=", "name=" + symbol + " Corp", "industry=" + symbol);
        row.put("shares_outstanding", plain(shares));
        row.putAll(row(PASSING.split(",")));
        row.putAll(row(cells));
        universe.add(row);
        return price(row.get("as_of").isEmpty() ? "1971-01-01" : row.get("as_of"), symbol, close);
    }

    /** Like stocks named {@code S01}, {@code S02} and so on, after their prefix. */
    public TestWorkspace stocks(String prefix, int count, double close, double shares, String... cells) {
        for (int i = 1; i <= count; i++) {
            stock(prefix + (i < 10 ? "0" : "") + i, close, shares, cells);
        }
        return this;
    }

    /** A universe row in a file that has only these columns, so that it leaves the others alone. */
    public TestWorkspace from(String date, String symbol, String... cells) {
        Map<String, String> row = row("symbol=" + symbol, "as_of=" + date);
        row.putAll(row(cells));
        universe.add(row);
        return changed();
    }

    /** Takes a column out of every universe row given so far. */
    public TestWorkspace without(String column) {
        universe.forEach(row -> row.remove(column));
        return changed();
    }

    /** The close from a date on. */
    public TestWorkspace price(String date, String symbol, double close) {
        closes.computeIfAbsent(symbol, key -> new TreeMap<>()).put(LocalDate.parse(date), close);
        return changed();
    }

    /** The volume from a date on. */
    public TestWorkspace volume(String date, String symbol, double volume) {
        volumes.computeIfAbsent(symbol, key -> new TreeMap<>()).put(LocalDate.parse(date), volume);
        return changed();
    }

    /** No price rows from a date on, until a later {@link #price}. */
    public TestWorkspace halt(String date, String symbol) {
        return price(date, symbol, Double.NaN);
    }

    /** Closes that go up from 100 by a log return and come back, day after day, over all the {@link #days}. */
    public TestWorkspace swing(String symbol, double logReturn) {
        for (int day = day(firstPrice); day <= day(lastPrice); day++) {
            price(CALENDAR.date(day).toString(), symbol, 100 * Math.exp(logReturn * ((day - day(firstPrice)) % 2)));
        }
        return this;
    }

    /** A merger, a deletion or a rename also ends the symbol's prices, unless it is given one for that date. */
    public TestWorkspace action(String date, String symbol, String type, String... cells) {
        if (Set.of("merger", "delete", "rename").contains(type)) {
            closes.computeIfAbsent(symbol, key -> new TreeMap<>()).putIfAbsent(LocalDate.parse(date), Double.NaN);
        }
        return add("actions", row("ex_date=" + date, "symbol=" + symbol, "type=" + type), cells);
    }

    public TestWorkspace constituent(String symbol, String... cells) {
        return add("constituents", row("index=IDX", "symbol=" + symbol), cells);
    }

    public TestWorkspace constituents(String... symbols) {
        Arrays.stream(symbols).forEach(this::constituent);
        return this;
    }

    public TestWorkspace decision(String review, String symbol, String decision, String... cells) {
        return add(
                "decisions",
                row("index=IDX", "review=" + review, "symbol=" + symbol, "decision=" + decision, "reason=", "by="),
                cells);
    }

    public TestWorkspace change(String date, String symbol, String change) {
        return add("changes", row("index=IDX", "date=" + date, "symbol=" + symbol, "change=" + change));
    }

    /** Writes the rows of every table in a random order. */
    public TestWorkspace shuffled(long seed) {
        shuffler = new Random(seed);
        return changed();
    }

    /** Writes the files, and returns the folder. */
    public Path write() {
        String index = settings.entrySet().stream()
                .map(setting -> '"' + setting.getKey() + "\": " + setting.getValue())
                .collect(Collectors.joining(", "));
        write("workspace.json", "{\"format\": 1, \"name\": \"Test\", \"indexes\": [{" + index + "}]}");
        int part = 0;
        for (List<Map<String, String>> rows : universe.stream()
                .collect(Collectors.groupingBy(Map::keySet, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            write(part++ == 0 ? "universe.csv" : "universe/part-" + part + ".csv", rows);
        }
        write("prices.csv", "date,symbol,close,volume", priceLines());
        tables.forEach((table, rows) -> write(table + ".csv", rows));
        return folder;
    }

    /** Writes and opens it, once for each state. */
    public Workbench open() {
        if (opened == null) {
            opened = Workbench.open(write(), ProgressListener.NONE);
        }
        return opened;
    }

    /** The security that has a symbol on a date, or had it last. */
    public Security security(String symbol, String date) {
        return open().market().find(symbol, day(date)).orElseThrow();
    }

    public Security security(String symbol) {
        return security(symbol, lastPrice);
    }

    public IndexHistory history() {
        return open().history(definition(), null, ProgressListener.NONE);
    }

    /** The next review after the last price. */
    public ReviewWithHistory review() {
        return review(null, null);
    }

    /** A review by name, from a close; either may be null for its default. */
    public ReviewWithHistory review(String name, String asOf) {
        return open().review(definition(), name, asOf == null ? null : LocalDate.parse(asOf), ProgressListener.NONE);
    }

    /** The index, with what {@link #uncapped} and {@link #places} changed. */
    public IndexDefinition definition() {
        IndexDefinition index = open().index(null);
        if (!uncapped && places == 0) {
            return index;
        }
        try {
            JsonNode rules = new ObjectMapper().readTree(index.ruleBook().source());
            if (places > 0 && rules.get("selection").has("count")) {
                ((ObjectNode) rules.get("selection")).put("count", places);
            }
            if (uncapped) {
                ((ObjectNode) rules.get("weighting")).remove("caps");
            }
            return following(index, RuleBookLoader.parse("changed.json", rules.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An index under another rule book. */
    public static IndexDefinition following(IndexDefinition index, RuleBook rules) {
        return new IndexDefinition(
                index.id(),
                rules,
                index.base(),
                index.withholdingRate(),
                index.waived(),
                index.constituents(),
                index.decisions(),
                index.location());
    }

    private TestWorkspace changed() {
        opened = null;
        return this;
    }

    private TestWorkspace add(String table, Map<String, String> row, String... cells) {
        row.putAll(row(cells));
        tables.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
        return changed();
    }

    private List<String> priceLines() {
        List<String> lines = new ArrayList<>();
        for (int day = day(firstPrice); day <= day(lastPrice); day++) {
            LocalDate date = CALENDAR.date(day);
            closes.forEach((symbol, steps) -> {
                Map.Entry<LocalDate, Double> close = steps.floorEntry(date);
                if (close != null && !close.getValue().isNaN()) {
                    Map.Entry<LocalDate, Double> volume = volumes.getOrDefault(symbol, Collections.emptyNavigableMap())
                            .floorEntry(date);
                    lines.add(date + "," + symbol + "," + plain(close.getValue()) + ","
                            + plain(volume == null ? USUAL_VOLUME : volume.getValue()));
                }
            });
        }
        return lines;
    }

    private void write(String file, List<Map<String, String>> rows) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        List<String> lines = new ArrayList<>();
        for (Map<String, String> row : rows) {
            lines.add(columns.stream()
                    .map(column -> row.getOrDefault(column, ""))
                    .map(cell ->
                            cell.contains(",") || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .collect(Collectors.joining(",")));
        }
        write(file, String.join(",", columns), lines);
    }

    private void write(String file, String header, List<String> lines) {
        if (shuffler != null) {
            Collections.shuffle(lines, shuffler);
        }
        write(file, header + "\n" + String.join("\n", lines));
    }

    private void write(String file, String text) {
        try {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.writeString(folder.resolve(file), text + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> row(String... cells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (String cell : cells) {
            row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
        }
        return row;
    }

    private static String plain(double number) {
        return Double.isNaN(number)
                ? ""
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
