package org.reweigh.samples;

import java.util.Map;
import java.util.NavigableMap;

/** Random walks of logarithms, with a value for each of the {@link SampleCalendar}. */
final class RandomWalks {
    /** Turns a yearly volatility into a daily one. */
    static final double DAILY = 1 / StrictMath.sqrt(252);

    private RandomWalks() {}

    /** Tilts a walk so that it passes through given points, and keeps its wiggles between them. */
    static double[] through(NavigableMap<Integer, Double> points, double[] walk) {
        double[] tilted = new double[walk.length];
        for (int day = 0; day < walk.length; day++) {
            Map.Entry<Integer, Double> from = points.floorEntry(Math.max(day, points.firstKey()));
            Map.Entry<Integer, Double> to = points.ceilingEntry(Math.min(day, points.lastKey()));
            int length = to.getKey() - from.getKey();
            double done = length == 0 ? 0 : (double) (day - from.getKey()) / length;
            tilted[day] = walk[day]
                    + (1 - done) * (from.getValue() - walk[from.getKey()])
                    + done * (to.getValue() - walk[to.getKey()]);
        }
        return tilted;
    }
}
