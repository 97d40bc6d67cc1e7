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
