package org.reweigh.files.workspace.prices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.prices.PriceSeriesBuilder;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;

/**
 * Buffers price rows and adds them to each symbol's series in batches. A file sorted by date cycles through thousands
 * of symbols, so writing each row directly to its series would miss the CPU cache every time.
 */
final class PriceRowBatcher {
    private static final int MOST_ROWS = 1 << 18;

    private final TradingCalendar calendar;

    private final Map<String, Integer> ids = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<PriceSeriesBuilder> columns = new ArrayList<>();
    private final List<FileLocation> firstRows = new ArrayList<>();
    private int[] firstDays = new int[0];

    private int[] symbols = new int[1 << 10];
    private char[] days = new char[symbols.length];
    private double[] closes = new double[symbols.length];
    private double[] volumes = new double[symbols.length];
    private int[] order = new int[0];
    private int size;
    private long flushed;
    private int lastEpochDay = -1;
    private int lastDay;
    private String file = "";
    private ProblemCollector problems = new ProblemCollector();
    private double expectedGrowth = 1;

    PriceRowBatcher(TradingCalendar calendar) {
        this.calendar = calendar;
    }

    /** Sets the file that the next rows come from. */
    void from(TableFile source, ProblemCollector found) {
        problems = found;
        file = source.name();
    }

    /** Sets the fraction of all files read so far, from which the series estimate their final size. */
    void reached(double fraction) {
        expectedGrowth = fraction > 0 ? 1 / fraction : 1;
    }

    /** The id of a symbol, assigned on first use. */
    int idOf(String symbol) {
        Integer known = ids.get(symbol);
        if (known != null) {
            return known;
        }
        int id = names.size();
        if (id == InputLimits.SECURITIES) {
            throw InputLimits.tooManySecurities(FileLocation.of("prices"));
        }
        firstDays = id < firstDays.length ? firstDays : Arrays.copyOf(firstDays, 2 * id + 1);
        firstDays[id] = Integer.MAX_VALUE;
        ids.put(symbol, id);
        names.add(symbol);
        columns.add(new PriceSeriesBuilder());
        firstRows.add(FileLocation.NOWHERE);
        return id;
    }

    void add(PriceRowParser.Price price) {
        int epochDay = (int) price.date().toEpochDay();
        add(
                idOf(price.symbol()),
                epochDay,
                price.close(),
                price.volume(),
                price.row().location().line());
    }

    /** A close that is empty or 0 is a day without a trade. */
    void add(int id, int epochDay, double close, double volume, long line) {
        if (!(close > 0)) {
            return;
        }
        if (epochDay != lastEpochDay) {
            lastEpochDay = epochDay;
            lastDay = calendar.dayOf(epochDay);
        }
        int day = lastDay;
        if (day < 0) {
            problems.add(closedDay(names.get(id), LocalDate.ofEpochDay(epochDay), new FileLocation(file, line, "")));
            return;
        }
        if (day < firstDays[id]) {
            firstDays[id] = day;
            firstRows.set(id, new FileLocation(file, line, ""));
        }
        if (flushed + size == InputLimits.PRICE_ROWS) {
            throw InputLimits.tooManyPrices(new FileLocation(file, line, ""));
        }
        symbols[size] = id;
        days[size] = (char) day;
        closes[size] = close;
        volumes[size++] = volume > 0 ? volume : 0;
        if (size == symbols.length) {
            makeRoom();
        }
    }

    static Problem closedDay(String symbol, LocalDate date, FileLocation location) {
        String message =
                symbol + " has a price on " + date + ", when the market was closed. It is not used: check the date.";
        return Problem.warning("closed_day", location, message).about(symbol, date);
    }

    /** The prices added since the last call. */
    List<ParsedPriceFiles.Symbol> finish() {
        expectedGrowth = 1;
        flush();
        List<ParsedPriceFiles.Symbol> all = new ArrayList<>();
        for (int id = 0; id < names.size(); id++) {
            if (firstDays[id] == Integer.MAX_VALUE) {
                continue;
            }
            firstDays[id] = Integer.MAX_VALUE;
            Map<Integer, Boolean> clashes = new TreeMap<>();
            // Each builder is released as soon as its series is built, since sorting makes a copy.
            PriceSeries series = columns.set(id, new PriceSeriesBuilder())
                    .build((day, ofVolumes) -> clashes.merge(day, ofVolumes, Boolean::logicalOr));
            all.add(new ParsedPriceFiles.Symbol(names.get(id), firstRows.get(id), clashes, series));
        }
        return all;
    }

    private void makeRoom() {
        if (size == MOST_ROWS) {
            flush();
            return;
        }
        symbols = Arrays.copyOf(symbols, 4 * size);
        days = Arrays.copyOf(days, 4 * size);
        closes = Arrays.copyOf(closes, 4 * size);
        volumes = Arrays.copyOf(volumes, 4 * size);
    }

    /** A counting sort by symbol, which keeps each symbol's rows in the order read. */
    private void flush() {
        int[] ends = sort();
        for (int id = 0, from = 0; id < columns.size(); from = ends[id++]) {
            if (ends[id] > from) {
                columns.get(id).ensureCapacity(ends[id] - from, expectedGrowth);
                columns.get(id).addAll(days, closes, volumes, order, from, ends[id]);
            }
        }
        flushed += size;
        size = 0;
    }

    private int[] sort() {
        order = order.length < size ? new int[size] : order;
        int[] ends = new int[columns.size() + 1];
        for (int row = 0; row < size; row++) {
            ends[symbols[row] + 1]++;
        }
        for (int id = 1; id < ends.length; id++) {
            ends[id] += ends[id - 1];
        }
        for (int row = 0; row < size; row++) {
            order[ends[symbols[row]]++] = row;
        }
        return ends;
    }
}
