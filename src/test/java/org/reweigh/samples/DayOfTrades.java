package org.reweigh.samples;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Invents a day's trades, which wander from each previous close to the day's own. */
final class DayOfTrades {
    private static final int TRADES = 60;
    private static final int SESSION = 390 * 60;
    private static final LocalTime OPEN = LocalTime.of(9, 30);

    private DayOfTrades() {}

    /** In order of time, with a mistyped official close that is corrected, and a trade that comes too late. */
    static List<String> rows(Map<InventedCompany, CompanyPriceHistory> tracks, int day) {
        double[] market = bridge(new SeededRandom("the market's day"), SESSION, 0.007);
        List<String> rows = new ArrayList<>();
        tracks.forEach((company, track) -> {
            if (company.firstDay >= day || company.silentFrom() <= day) {
                return;
            }
            String symbol = company.symbolOn(day);
            SeededRandom random = new SeededRandom("trades of " + symbol);
            double[] own = bridge(random, TRADES, 0.006);
            double close = track.closes[day];
            for (int i = 0; i < TRADES; i++) {
                int second = i * SESSION / TRADES + random.below(SESSION / TRADES);
                double trend = track.closes[day - 1]
                        * StrictMath.pow(close / track.closes[day - 1], (double) second / SESSION);
                rows.add(row(second, symbol, trend * StrictMath.exp(market[second] + own[i]), ""));
            }
            boolean mistyped = rows.size() == TRADES;
            rows.add(row(SESSION + 1 + random.below(20), symbol, mistyped ? close * 1.1 : close, "close"));
            if (mistyped) {
                rows.add(row(SESSION + 600, symbol, close * 0.99, ""));
                rows.add(row(SESSION + 2400, symbol, close, "correction"));
            }
        });
        Collections.sort(rows);
        return rows;
    }

    /** A random walk that starts and ends at 0. */
    private static double[] bridge(SeededRandom random, int steps, double spread) {
        double[] walk = new double[steps + 1];
        for (int i = 1; i <= steps; i++) {
            walk[i] = walk[i - 1] + random.normal() * spread / Math.sqrt(steps);
        }
        return IntStream.range(0, steps)
                .mapToDouble(i -> walk[i] - walk[steps] * i / steps)
                .toArray();
    }

    private static String row(int second, String symbol, double price, String kind) {
        return String.join(
                ",",
                DateTimeFormatter.ISO_LOCAL_TIME.format(OPEN.plusSeconds(second)),
                symbol,
                SampleNumberFormats.dollars(price),
                kind);
    }
}
