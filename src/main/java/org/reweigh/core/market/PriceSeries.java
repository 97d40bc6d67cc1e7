package org.reweigh.core.market;

import java.util.Arrays;

/** The closes and volumes of one security, as traded: three columns with a row for each day that had a trade. */
public final class PriceSeries {
    public static final PriceSeries EMPTY = new PriceSeries(new char[0], new double[0], new double[0], 0);

    private final char[] days; // the calendar has fewer than 65,536
    private final double[] closes;
    private final double[] volumes;
    private final int size;
    private final int firstDay;
    private final int gaps;

    /** Takes over the first rows of these columns, whose days must rise. */
    public PriceSeries(char[] days, double[] closes, double[] volumes, int size) {
        this.days = days;
        this.closes = closes;
        this.volumes = volumes;
        this.size = size;
        this.firstDay = size == 0 ? Integer.MAX_VALUE : days[0];
        this.gaps = size == 0 ? 0 : days[size - 1] - firstDay + 1 - size;
    }

    public int size() {
        return size;
    }

    public int day(int row) {
        return days[row];
    }

    public double close(int row) {
        return closes[row];
    }

    public double volume(int row) {
        return volumes[row];
    }

    /** The day of the first trade, or the largest int if there is none. */
    public int firstDay() {
        return firstDay;
    }

    /** The latest row on or before a day, or -1. A series with no gaps finds it without a search. */
    public int rowOnOrBefore(int day) {
        if (day < firstDay) {
            return -1;
        }
        int high = Math.min(day - firstDay, size - 1);
        int low = Math.max(0, Math.min(high, day - firstDay - gaps));
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (days[middle] <= day) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Fills an array with the closes from a day on, if every one of those days has a trade. */
    boolean copyCloses(int first, double[] into) {
        int row = rowOnOrBefore(first);
        int lastRow = row + into.length - 1;
        if (row < 0 || lastRow >= size || days[row] != first || days[lastRow] != first + into.length - 1) {
            return false;
        }
        System.arraycopy(closes, row, into, 0, into.length);
        return true;
    }

    /** This series with a day's close as given, and every later one times a factor. A day with no trade gets a row. */
    PriceSeries withClose(int day, double close, double factor) {
        int before = rowOnOrBefore(day - 1) + 1;
        int after = rowOnOrBefore(day) + 1;
        int count = before + 1 + size - after;
        char[] allDays = days;
        double[] allVolumes = volumes;
        if (after == before) {
            allDays = Arrays.copyOf(days, count);
            allVolumes = Arrays.copyOf(volumes, count);
            System.arraycopy(days, after, allDays, before + 1, size - after);
            System.arraycopy(volumes, after, allVolumes, before + 1, size - after);
            allDays[before] = (char) day;
            allVolumes[before] = 0;
        }
        double[] allCloses = Arrays.copyOf(closes, count);
        allCloses[before] = close;
        for (int row = after; row < size; row++) {
            allCloses[before + 1 + row - after] = closes[row] * factor;
        }
        return new PriceSeries(allDays, allCloses, allVolumes, count);
    }

    /** This series, followed by the rows of another from one day up to, but without, a later one. */
    PriceSeries followedBy(PriceSeries other, int fromDay, int untilDay) {
        int from = other.rowOnOrBefore(fromDay - 1) + 1;
        int count = other.rowOnOrBefore(untilDay - 1) + 1 - from;
        if (size == 0 && count == other.size) {
            return other;
        }
        PriceSeries joined = this;
        if (count > 0) {
            char[] allDays = Arrays.copyOf(days, size + count);
            double[] allCloses = Arrays.copyOf(closes, size + count);
            double[] allVolumes = Arrays.copyOf(volumes, size + count);
            System.arraycopy(other.days, from, allDays, size, count);
            System.arraycopy(other.closes, from, allCloses, size, count);
            System.arraycopy(other.volumes, from, allVolumes, size, count);
            joined = new PriceSeries(allDays, allCloses, allVolumes, size + count);
        }
        return joined;
    }
}
