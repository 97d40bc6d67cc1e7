package org.reweigh.core.forecast;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.review.ProForma;

/**
 * The trades that a tracking fund would make to move to a pro-forma, at the as-of close.
 *
 * @param fundSize in dollars
 * @param rows one for each row of the pro-forma, in its order
 */
public record FundTrades(double fundSize, List<Trade> rows) {
    private static final int MONTHS = 3;

    /**
     * One order.
     *
     * @param value in dollars; a sale is negative
     * @param tradedValue the security's daily mean over three months
     */
    public record Trade(ProForma.Row row, double value, double tradedValue) {
        public Security security() {
            return row.security();
        }

        /** NaN for one that leaves at a price of 0. */
        public double shares() {
            return value / row.price();
        }

        /** NaN if no volume is known. */
        public double daysOfVolume() {
            return tradedValue > 0 ? Math.abs(value) / tradedValue : Double.NaN;
        }
    }

    public static FundTrades of(ProForma proForma, double fundSize) {
        int asOf = proForma.review().asOf();
        int first = WindowMeasures.firstDayOfMonths(proForma.review().market().calendar(), asOf, MONTHS);
        return new FundTrades(
                fundSize,
                proForma.rows().stream()
                        .map(row -> new Trade(
                                row,
                                row.difference() * fundSize,
                                WindowMeasures.tradedValue(row.security(), first, asOf)))
                        .toList());
    }

    /** The total of the purchases, which equals that of the sales. */
    public double bought() {
        return rows.stream().mapToDouble(trade -> Math.max(0, trade.value())).sum();
    }

    /**
     * Trades of a dollar or more, by days of volume. Those with no known volume come first, since they may be the
     * hardest.
     */
    public List<Trade> hardestFirst() {
        return rows.stream()
                .filter(trade -> Math.abs(trade.value()) >= 1)
                .sorted(Comparator.comparingDouble(Trade::daysOfVolume)
                        .thenComparingDouble(trade -> Math.abs(trade.value()))
                        .reversed())
                .toList();
    }
}
