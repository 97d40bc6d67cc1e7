package org.reweigh.files.workspace;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;

/** One symbol's prices as they are read, in any order of days. */
final class PriceColumns {
    private static final double LEAST_GROWTH = 1.25;
    private static final double MOST_GROWTH = 10;

    /** Reading runs a little ahead of the rows that arrive here. */
    private static final double SLACK = 1.1;

    final String symbol;

    /** Where its earliest price stands. */
    Location firstRow = Location.NOWHERE;

    private char[] days = new char[0];
    private double[] closes = new double[0];
    private double[] volumes = new double[0];
    private int size;
    private int lastDay = -1;
    private boolean rising = true;

    PriceColumns(String symbol) {
        this.symbol = symbol;
    }

    /**
     * Makes room for more rows. Growing by the whole file's outlook takes two or three steps instead of a dozen, and
     * each step is a copy for the collector to clear away.
     *
     * @param outlook the file's size over the part of it that has been read
     */
    void makeRoom(int rows, double outlook) {
        if (size + rows > days.length) {
            double growth = size == 0 ? 1 : Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, outlook * SLACK));
            resize((int) ((size + rows) * growth));
        }
    }

    void add(int day, double close, double volume) {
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
            if (days.length > size * LEAST_GROWTH) {
                resize(size);
            }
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
