package org.reweigh.files.importing.screener.inference;

import java.time.LocalDate;
import java.util.List;

/**
 * One day's download of the stock screener, in clean form.
 *
 * @param columns the names of the rows' {@link Quote#details}, among them {@code name} and {@code security_type}
 * @param quotes in order of symbol
 */
public record ScreenerDay(LocalDate date, List<String> columns, List<Quote> quotes) {
    /**
     * One symbol's row. A number that it lacks is NaN.
     *
     * @param previousClose the last sale less the net change: the exchange's previous close, adjusted for today's actions
     * @param count the market cap over the last sale
     */
    public record Quote(
            String symbol, double close, double previousClose, double count, double volume, List<String> details) {}

    String detail(Quote quote, String column) {
        return columns.contains(column) ? quote.details().get(columns.indexOf(column)) : "";
    }
}
