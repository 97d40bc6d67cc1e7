package org.reweigh.files.workspace;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;

/** One symbol's prices as they are read, in any order of days. */
final class PriceColumns {
    private static final int FIRST_CAPACITY = 16;

    final String symbol;

    /** Where its earliest price stands. */
    Location firstRow = Location.NOWHERE;

    private char[] days = new char[FIRST_CAPACITY];
    private double[] closes = new double[FIRST_CAPACITY];
    private double[] volumes = new double[FIRST_CAPACITY];
    private int size;
    private int lastDay = -1;
    private boolean rising = true;

    PriceColumns(String symbol) {
        this.symbol = symbol;
    }

    void add(int day, double close, double volume) {
        if (size == days.length) {
            resize(size + Math.max(size / 2, FIRST_CAPACITY));
        }
        rising &= day > lastDay;
        lastDay = day;
        days[size] = (char) day;
        closes[size] = close;
        volumes[size++] = volume;
    }

    /**
     * The series, in order of days and with one row for each.
     *
     * @param corrected closes that replace those read, by day
     * @param clash hears of each day whose rows disagree
     */
    PriceSeries finish(Map<Integer, Double> corrected, IntConsumer clash) {
        if (rising && corrected.isEmpty()) {
            return new PriceSeries(days, closes, volumes, size);
        }
        long[] order = new long[size];
        Arrays.setAll(order, row -> ((long) days[row] << Integer.SIZE) | row);
        Arrays.sort(order);
        char[] readDays = days;
        double[] readCloses = closes;
        double[] readVolumes = volumes;
        resize(size);
        size = 0;
        for (long key : order) {
            int row = (int) key;
            double close = corrected.getOrDefault((int) readDays[row], readCloses[row]);
            if (size == 0 || days[size - 1] != readDays[row]) {
                days[size] = readDays[row];
                closes[size] = close;
                volumes[size++] = readVolumes[row];
            } else if (disagree(closes[size - 1], close) || disagree(volumes[size - 1], readVolumes[row])) {
                clash.accept(readDays[row]);
            } else {
                volumes[size - 1] = Math.max(volumes[size - 1], readVolumes[row]);
            }
        }
        return new PriceSeries(days, closes, volumes, size);
    }

    /** A row that has no volume says nothing against one that has. */
    static boolean disagree(double one, double other) {
        return one != other && one > 0 && other > 0;
    }

    private void resize(int capacity) {
        days = Arrays.copyOf(days, capacity);
        closes = Arrays.copyOf(closes, capacity);
        volumes = Arrays.copyOf(volumes, capacity);
    }
}
