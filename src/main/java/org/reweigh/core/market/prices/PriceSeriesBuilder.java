package org.reweigh.core.market.prices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One symbol's prices as they are read, in any order of days. */
public final class PriceSeriesBuilder {
    private static final double LEAST_GROWTH = 1.25;

    /** Before a twelfth is read, the outlook is too rough to grow by. */
    private static final double MAX_TRUSTED_GROWTH = 12;

    /** Lines differ in length. */
    private static final double SLACK = 1.04;

    /** The calendar has fewer days. */
    private static final int MOST_USUAL_ROWS = 1 << 16;

    /** Hears of two rows for one day that disagree. */
    @FunctionalInterface
    public interface ClashListener {
        /** They differ in their volumes, or else only in their closes. */
        void onClash(int day, boolean volumes);
    }

    private final PackedNumberColumn closes = new PackedNumberColumn(0);
    private final PackedNumberColumn volumes = new PackedNumberColumn(0);

    /** Null for as long as they follow each other without a gap. */
    private char @Nullable [] days;

    private int capacity;
    private int size;
    private int firstDay;
    private int lastDay = -1;
    private boolean rising = true;

    /**
     * Makes room for more rows. Growing by the outlook takes two or three steps instead of a dozen, and
     * each step is a copy for the collector to clear away.
     *
     * @param expectedGrowth the size of all the files over the part of them that has been read
     */
    public void ensureCapacity(int rows, double expectedGrowth) {
        if (size + rows > capacity) {
            double growth = size == 0 ? 1 : expectedGrowth > MAX_TRUSTED_GROWTH ? 2 : expectedGrowth * SLACK;
            int needed = size + rows;
            resize((int)
                    Math.max(Math.min(MOST_USUAL_ROWS, needed * growth), size == 0 ? needed : needed * LEAST_GROWTH));
        }
    }

    /** There must be room for it. */
    void add(int day, double close, double volume) {
        addDay(day);
        closes.add(close);
        volumes.add(volume);
    }

    /** Adds the rows of three columns that a stretch of an order names. There must be room for them. */
    public void addAll(char[] someDays, double[] someCloses, double[] someVolumes, int[] order, int from, int to) {
        int at = from;
        int next = lastDay + 1;
        while (size > 0 && days == null && at < to && someDays[order[at]] == next) {
            at++;
            next++;
        }
        size += at - from;
        lastDay = next - 1;
        for (; at < to; at++) {
            addDay(someDays[order[at]]);
        }
        closes.addAll(someCloses, order, from, to);
        volumes.addAll(someVolumes, order, from, to);
    }

    private void addDay(int day) {
        if (size == 0) {
            firstDay = day;
        } else if (day != lastDay + 1) {
            rising &= day > lastDay;
            listDays();
        }
        if (days != null) {
            days[size] = (char) day;
        }
        lastDay = day;
        size++;
    }

    private void listDays() {
        if (days == null) {
            days = new char[capacity];
            for (int row = 0; row < size; row++) {
                days[row] = (char) (firstDay + row);
            }
        }
    }

    /** The series, in order of days and with one row for each: the first close read, and any volume that is given. */
    public PriceSeries build(ClashListener clashes) {
        if (rising || days == null) {
            if (capacity > size * LEAST_GROWTH) {
                resize(size);
            }
            return new PriceSeries(firstDay, days, closes, volumes);
        }
        long[] order = new long[size];
        for (int row = 0; row < size; row++) {
            order[row] = ((long) days[row] << Integer.SIZE) | row;
        }
        Arrays.sort(order);
        PriceSeriesBuilder sorted = new PriceSeriesBuilder();
        sorted.resize(size);
        for (int at = 0; at < size; ) {
            int row = (int) order[at];
            double close = closes.get(row);
            double volume = volumes.get(row);
            while (++at < size && days[(int) order[at]] == days[row]) {
                double other = volumes.get((int) order[at]);
                if (disagree(volume, other) || disagree(close, closes.get((int) order[at]))) {
                    clashes.onClash(days[row], disagree(volume, other));
                }
                volume = Math.max(volume, other);
            }
            sorted.add(days[row], close, volume);
        }
        return sorted.build(clashes);
    }

    /** A row that has no volume says nothing against one that has. */
    public static boolean disagree(double one, double other) {
        return one != other && one > 0 && other > 0;
    }

    private void resize(int rows) {
        capacity = rows;
        days = days == null ? null : Arrays.copyOf(days, rows);
        closes.resize(rows);
        volumes.resize(rows);
    }
}
