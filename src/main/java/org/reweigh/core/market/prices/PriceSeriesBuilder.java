package org.reweigh.core.market.prices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects one symbol's prices in any order of days, and builds its {@link PriceSeries}. */
public final class PriceSeriesBuilder {
    private static final double LEAST_GROWTH = 1.25;

    /** Until a twelfth of the input is read, the estimate of the final size is too rough to use. */
    private static final double MAX_TRUSTED_GROWTH = 12;

    /** A margin on the estimate, since lines differ in length. */
    private static final double SLACK = 1.04;

    /** More than the calendar has days. */
    private static final int MOST_USUAL_ROWS = 1 << 16;

    /** Is told of two rows for the same day that disagree. */
    @FunctionalInterface
    public interface ClashListener {
        /** If {@code volumes} is false, only the closes differ. */
        void onClash(int day, boolean volumes);
    }

    private final PackedNumberColumn closes = new PackedNumberColumn(0);
    private final PackedNumberColumn volumes = new PackedNumberColumn(0);

    /** Null while the days are consecutive. */
    private char @Nullable [] days;

    private int capacity;
    private int size;
    private int firstDay;
    private int lastDay = -1;
    private boolean rising = true;

    /**
     * Makes room for more rows. Growing to the estimated final size takes two or three array copies instead of a dozen.
     *
     * @param expectedGrowth the total size of the files divided by the size read so far
     */
    public void ensureCapacity(int rows, double expectedGrowth) {
        if (size + rows > capacity) {
            double growth = size == 0 ? 1 : expectedGrowth > MAX_TRUSTED_GROWTH ? 2 : expectedGrowth * SLACK;
            int needed = size + rows;
            resize((int)
                    Math.max(Math.min(MOST_USUAL_ROWS, needed * growth), size == 0 ? needed : needed * LEAST_GROWTH));
        }
    }

    /** The caller must have ensured the capacity. */
    void add(int day, double close, double volume) {
        addDay(day);
        closes.add(close);
        volumes.add(volume);
    }

    /**
     * Appends the rows {@code order[from]} to {@code order[to - 1]} of three columns. The caller must have ensured the
     * capacity.
     */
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

    /** Sorts by day and merges repeated days, keeping the first close read and any volume that is given. */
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
                if (volumesDisagree(volume, other) || closesDisagree(close, closes.get((int) order[at]))) {
                    clashes.onClash(days[row], volumesDisagree(volume, other));
                }
                volume = volume > 0 ? volume : other;
            }
            sorted.add(days[row], close, volume);
        }
        return sorted.build(clashes);
    }

    /** Whether two closes differ by more than rounding: that of a vendor's floats, or to whole cents. */
    public static boolean closesDisagree(double one, double other) {
        return disagree(one, other, 0.01);
    }

    /** Whether two volumes differ by more than rounding to hundreds. A missing one, stored as 0, agrees with any. */
    public static boolean volumesDisagree(double one, double other) {
        return disagree(one, other, 100);
    }

    private static boolean disagree(double one, double other, double unit) {
        double gap = Math.abs(one - other);
        // Volumes are cut to their unit, and closes are rounded to it.
        boolean rounded = gap < unit * (unit > 1 ? 1 : 0.501)
                && gap < 0.002 * one
                && (isMultiple(one, unit) != isMultiple(other, unit));
        return one > 0 && other > 0 && gap > 1e-6 * one && !rounded;
    }

    private static boolean isMultiple(double value, double unit) {
        return Math.abs(value - Math.rint(value / unit) * unit) <= 1e-7 * value;
    }

    /** Appends all of a series. The caller must have ensured the capacity. */
    public void addAll(PriceSeries series) {
        int rows = series.size();
        for (int row = 0; row < rows; row++) {
            addDay(series.day(row));
            if (days == null && series.day(rows - 1) - lastDay == rows - 1 - row) {
                size += rows - 1 - row;
                lastDay = series.day(rows - 1);
                break;
            }
        }
        closes.addAll(series.closes());
        volumes.addAll(series.volumes());
    }

    private void resize(int rows) {
        capacity = rows;
        days = days == null ? null : Arrays.copyOf(days, rows);
        closes.resize(rows);
        volumes.resize(rows);
    }
}
