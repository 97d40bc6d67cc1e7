package org.reweigh.files.workspace.prices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.TableHeader;

/** Extracts prices from the rows of one file, in any layout. */
public final class PriceRowParser implements Consumer<TableRow> {
    /**
     * One symbol's cells in a row. The close and the volume are NaN if empty.
     *
     * @param suffix what follows {@code close} and {@code volume} in the names of its columns
     */
    public record Price(TableRow row, String suffix, String symbol, LocalDate date, double close, double volume) {}

    /** The columns of one symbol, which is empty if each row names its own. */
    record Columns(String symbol, String suffix, String close, String volume) {}

    private static final String DATE = "date";

    private final Function<TableRow, Optional<String>> ownSymbol;
    private final Consumer<Price> prices;
    private final List<Columns> columns = new ArrayList<>();
    private boolean started;
    private boolean intraday;
    private boolean midpoints;
    private boolean hasRestated;
    private String lastTime = "";
    private @Nullable Price last;

    /** For a file that names no symbol, {@code ownSymbol} gives it, or reports that it can't. */
    public PriceRowParser(Function<TableRow, Optional<String>> ownSymbol, Consumer<Price> prices) {
        this.ownSymbol = ownSymbol;
        this.prices = prices;
    }

    public static boolean hasVolumes(TableHeader header) {
        return header.has("volume")
                || header.fields().keySet().stream().anyMatch(name -> name.startsWith(PriceFileLayout.VOLUME_OF));
    }

    @Override
    public void accept(TableRow row) {
        if (!started) {
            start(row);
        }
        if (intraday) {
            return;
        }
        row.require(DATE);
        Optional<LocalDate> date = row.marketDate(DATE);
        for (Columns each : columns) {
            String symbol = each.symbol().isEmpty() ? row.symbol("symbol") : each.symbol();
            if (symbol.isEmpty()) {
                row.require("symbol");
            }
            // CRSP's minus sign marks the midpoint of bid and ask, on a day without a trade.
            double close = midpoints ? Math.abs(row.number(each.close())) : row.notNegative(each.close());
            if (hasRestated && Double.isNaN(close) && row.number(PriceFileLayout.RESTATED) > 0) {
                close = row.number(PriceFileLayout.RESTATED);
                row.warnOnce(
                        "restated",
                        "adjusted_close",
                        each.close(),
                        "It is empty here, so this row and others like it take their close from "
                                + row.header().written(PriceFileLayout.RESTATED)
                                + ", which may be adjusted for splits. Fill it in.");
            }
            double volume = row.notNegative(each.volume());
            if (row.isValid() && !intraday) {
                hand(new Price(row, each.suffix(), symbol, date.orElseThrow(), close, volume));
            }
        }
    }

    /** Available after the first row. */
    List<Columns> columns() {
        return columns;
    }

    /** Whether a row's close may come from either of two columns, which the fast path can't do. */
    boolean hasTwoCloses() {
        return hasRestated;
    }

    /** Whether the file was rejected as intraday bars, so that further rows are ignored. */
    boolean isIntraday() {
        return intraday;
    }

    /** Clears the previous row, after the fast path has consumed rows in between. */
    void forgetLast() {
        last = null;
    }

    private void hand(Price price) {
        String time = price.row().text(DATE);
        if (last != null
                && time.indexOf(':') > 0
                && lastTime.indexOf(':') > 0
                && !time.equals(lastTime)
                && price.date().equals(last.date())
                && (columns.size() > 1 || price.symbol().equals(last.symbol()))) {
            intraday = true;
            price.row()
                    .reportError(
                            DATE,
                            "\"%s\" follows \"%s\": these are intraday bars, and an index needs each day's close. Download daily prices."
                                    .formatted(time, lastTime));
            return;
        }
        last = price;
        lastTime = time;
        prices.accept(price);
    }

    private void start(TableRow row) {
        started = true;
        hasRestated = row.header().has(PriceFileLayout.RESTATED);
        midpoints = row.header().written("close").equalsIgnoreCase("prc");
        if (row.header().has("close")) {
            (row.header().has("symbol") ? Optional.of("") : ownSymbol.apply(row))
                    .ifPresent(symbol -> columns.add(new Columns(symbol, "", "close", "volume")));
            return;
        }
        for (String name : row.columns()) {
            if (name.startsWith(PriceFileLayout.CLOSE_OF)) {
                String symbol = name.substring(PriceFileLayout.CLOSE_OF.length());
                columns.add(new Columns(symbol, " of " + symbol, name, PriceFileLayout.VOLUME_OF + symbol));
            }
        }
    }
}
