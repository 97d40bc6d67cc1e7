package org.reweigh.core.intraday;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;

/** An index's level for each second of one day. Seconds count from 09:30:00, and published values start at second 1. */
public final class IntradayLevels {
    /** 17:16:00 */
    public static final int LAST_SECOND = (7 * 60 + 46) * 60;

    public static final LocalTime OPEN = LocalTime.of(9, 30);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    /** How many rows of a trades file were accepted, too early, too late, or for non-constituents. */
    public record Counts(long accepted, long early, long late, long ofOthers) {}

    /** A constituent at one moment, and the index points that it has added since the open. */
    public record Quote(Security security, double previous, double price, double weight, double points) {}

    private final IndexAtOpen opening;
    private final double[] levels;
    private final List<double[]> pricesByMinute;
    private final Counts counts;
    private final List<Problem> warnings;

    IntradayLevels(
            IndexAtOpen opening,
            double[] levels,
            List<double[]> pricesByMinute,
            Counts counts,
            List<Problem> warnings) {
        this.opening = opening;
        this.levels = levels;
        this.pricesByMinute = pricesByMinute;
        this.counts = counts;
        this.warnings = warnings;
    }

    /** {@code 09:30:01} for second 1. */
    public static String time(int second) {
        return CLOCK.format(OPEN.plusSeconds(second));
    }

    public IndexAtOpen opening() {
        return opening;
    }

    public Counts counts() {
        return counts;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    public double priceReturn(int second) {
        return levels[second];
    }

    public double totalReturn(int second) {
        IndexLevel previous = opening.previous();
        return previous.totalReturn() * (levels[second] + opening.dividendPoints()) / previous.priceReturn();
    }

    public double netTotalReturn(int second) {
        IndexLevel previous = opening.previous();
        double points = opening.dividendPoints() * (1 - opening.index().withholdingRate());
        return previous.netTotalReturn() * (levels[second] + points) / previous.priceReturn();
    }

    /** The first published second with the day's highest price return, or with its lowest. */
    public int secondOfExtreme(boolean highest) {
        int found = 1;
        for (int second = 2; second <= LAST_SECOND; second++) {
            found = (highest ? levels[second] > levels[found] : levels[second] < levels[found]) ? second : found;
        }
        return found;
    }

    /** The constituents at a whole minute from 09:30, those that have moved the level most first. */
    public List<Quote> quotes(int minute) {
        double[] prices = pricesByMinute.get(minute);
        double value = levels[minute * 60] * opening.divisor();
        return IntStream.range(0, prices.length)
                .mapToObj(i -> {
                    Holding holding = opening.holdings().get(i);
                    return new Quote(
                            holding.security(),
                            holding.price(),
                            prices[i],
                            holding.indexShares() * prices[i] / value,
                            holding.indexShares() * (prices[i] - holding.price()) / opening.divisor());
                })
                .sorted(Comparator.comparingDouble(quote -> -Math.abs(quote.points())))
                .toList();
    }
}
