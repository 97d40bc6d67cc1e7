package org.reweigh.samples;

import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What all samples' prices have in common: one market, with a sell-off in spring 2026, and a path for each industry. */
final class MarketAndIndustryPaths {
    private static final Map<String, Double> MARKET_LEVELS = Map.of(
            "2024-08-01", 88.0,
            "2025-03-03", 97.0,
            "2025-06-30", 100.0,
            "2025-11-28", 108.0,
            "2026-02-13", 114.0,
            "2026-04-08", 95.0,
            "2026-06-15", 105.0,
            "2026-09-30", 116.0,
            "2026-12-09", 121.0);
    private static final int PANIC = SampleCalendar.of("2026-04-01");

    private static final double[] MARKET = market();
    private static final Map<Industry, double[]> INDUSTRIES = industries();

    private MarketAndIndustryPaths() {}

    /** The part of a day's log return that a company shares with others. */
    static double commonReturn(Industry industry, double beta, int day) {
        double[] own = INDUSTRIES.get(industry);
        return beta * (MARKET[day] - MARKET[day - 1] + own[day] - own[day - 1]);
    }

    /** How much wilder and busier than usual a day is: 1 in calm times, 2 at the height of the sell-off. */
    static double stress(int day) {
        double distance = (day - PANIC) / 20.0;
        return 1 + StrictMath.exp(-distance * distance);
    }

    private static double[] market() {
        NavigableMap<Integer, Double> points = new TreeMap<>();
        MARKET_LEVELS.forEach((date, level) -> points.put(SampleCalendar.of(date), StrictMath.log(level)));
        return RandomWalks.through(points, walk("market", 0.11));
    }

    private static Map<Industry, double[]> industries() {
        NavigableMap<Integer, Double> level = new TreeMap<>(Map.of(0, 0.0, PANIC, 0.0, SampleCalendar.COUNT - 1, 0.0));
        Map<Industry, double[]> paths = new EnumMap<>(Industry.class);
        for (Industry industry : Industry.values()) {
            paths.put(industry, RandomWalks.through(level, walk(industry.label, 0.07)));
        }
        return paths;
    }

    private static double[] walk(String topic, double volatility) {
        SeededRandom random = new SeededRandom(topic);
        double[] walk = new double[SampleCalendar.COUNT];
        for (int day = 1; day < walk.length; day++) {
            walk[day] = walk[day - 1] + volatility * RandomWalks.DAILY * stress(day) * random.shock();
        }
        return walk;
    }
}
