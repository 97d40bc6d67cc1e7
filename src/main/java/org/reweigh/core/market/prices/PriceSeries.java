package org.reweigh.core.market.prices;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The closes and volumes of one security, as traded: columns with a row for each day that had a trade. */
public sealed class PriceSeries permits ContinuedPriceSeries {
    public static final PriceSeries EMPTY = new PriceSeriesBuilder().build((day, volumes) -> {});

    /** The largest packed size, given that the calendar has fewer than 65,536 days. */
    public static final int MOST_BYTES = 32 + (1 << 16) * (Character.BYTES + 2 * Double.BYTES);

    /** Null if the days are consecutive. */
    private final char @Nullable [] days;

    private final PackedNumberColumn closes;
    private final PackedNumberColumn volumes;
    private final int size;
    private final int firstDay;
    private final int gaps;

    PriceSeries(int firstDay, char @Nullable [] days, PackedNumberColumn closes, PackedNumberColumn volumes) {
        this.closes = closes;
        this.volumes = volumes;
        this.size = closes.size();
        this.firstDay = size == 0 ? Integer.MAX_VALUE : firstDay;
        this.gaps = size == 0 || days == null ? 0 : days[size - 1] - firstDay + 1 - size;
        this.days = gaps == 0 ? null : days;
    }

    PriceSeries(PriceSeries other) {
        this(other.firstDay, other.days, other.closes, other.volumes);
    }

    public boolean tradedOn(int day) {
        int row = rowOnOrBefore(day);
        return row >= 0 && day(row) == day;
    }

    PackedNumberColumn closes() {
        return closes;
    }

    PackedNumberColumn volumes() {
        return volumes;
    }

    public int size() {
        return size;
    }

    public int day(int row) {
        return days == null ? firstDay + row : days[row];
    }

    public double close(int row) {
        return closes.get(row);
    }

    public double volume(int row) {
        return volumes.get(row);
    }

    /** Σ close × volume over a range of days, both ends included. */
    public double tradedValue(int first, int last) {
        int row = rowOnOrBefore(first - 1) + 1;
        int count = Math.max(0, rowOnOrBefore(last) + 1 - row);
        double[] prices = closes.slice(row, count);
        double[] shares = volumes.slice(row, count);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += prices[i] * shares[i];
        }
        return sum;
    }

    /** The day of the first trade, or the largest int if there is none. */
    public int firstDay() {
        return firstDay;
    }

    /** The latest row on or before a day, or -1. A series with no gaps finds it without a search. */
    public int rowOnOrBefore(int day) {
        if (day < firstDay || size == 0) {
            return -1;
        }
        int high = Math.min(day - firstDay, size - 1);
        if (days == null) {
            return high;
        }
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

    /** The next row whose close differs from the previous close by more than a factor (above 1.5), or else the size. */
    public int nextJumpAfter(int row, double factor) {
        return closes.nextJump(row + 1, factor);
    }

    /**
     * Adds shares × close to {@code sums} for each day from {@code from} to before {@code until}. Stops at the first
     * day without a trade, and returns the first day not added.
     */
    public int addValue(double shares, int from, int until, double[] sums, int origin) {
        int row = rowOnOrBefore(from);
        if (row < 0 || from >= until || day(row) != from) {
            return from;
        }
        int most = Math.min(until - from, size - row);
        int count = days == null ? most : 1;
        while (count < most && day(row + count) == from + count) {
            count++;
        }
        closes.addTimes(shares, row, count, sums, from - origin);
        return from + count;
    }

    /** This series with a day's close as given, and every later one times a factor. A day with no trade gets a row. */
    public PriceSeries withClose(int day, double close, double factor) {
        int before = rowOnOrBefore(day - 1) + 1;
        int after = rowOnOrBefore(day) + 1;
        int count = before + 1 + size - after;
        PackedNumberColumn allCloses = closes.head(before, count);
        allCloses.add(close);
        for (int row = after; row < size; row++) {
            allCloses.add(close(row) * factor);
        }
        if (after > before) {
            return new PriceSeries(firstDay, days, allCloses, volumes);
        }
        char[] allDays = new char[count];
        PackedNumberColumn allVolumes = new PackedNumberColumn(count);
        for (int row = 0; row < count; row++) {
            int old = row < before ? row : row - 1;
            allDays[row] = (char) (row == before ? day : day(old));
            allVolumes.add(row == before ? 0 : volume(old));
        }
        return new PriceSeries(allDays[0], allDays, allCloses, allVolumes);
    }

    /** This series with another's rows appended, from {@code fromDay} to before {@code untilDay}. */
    public PriceSeries followedBy(PriceSeries other, int fromDay, int untilDay) {
        int from = other.rowOnOrBefore(fromDay - 1) + 1;
        int count = other.rowOnOrBefore(untilDay - 1) + 1 - from;
        if (size == 0 && count == other.size) {
            return other;
        }
        if (count <= 0) {
            return this;
        }
        PriceSeriesBuilder joined = new PriceSeriesBuilder();
        joined.ensureCapacity(size + count, 1);
        for (int row = 0; row < size; row++) {
            joined.add(day(row), close(row), volume(row));
        }
        for (int row = from; row < from + count; row++) {
            joined.add(other.day(row), other.close(row), other.volume(row));
        }
        return joined.build((day, ofVolumes) -> {});
    }

    /** Writes the series to a buffer, which must have {@link #MOST_BYTES} remaining. */
    public void pack(ByteBuffer out) {
        out.putInt(size).putInt(firstDay).putInt(gaps);
        if (days != null) {
            out.asCharBuffer().put(days, 0, size);
            out.position(out.position() + size * Character.BYTES);
        }
        closes.pack(out);
        volumes.pack(out);
    }

    /**
     * Reads a series from a buffer. With {@code shares} it keeps a view instead of a copy, so the buffer must never
     * change.
     */
    public static PriceSeries unpack(ByteBuffer in, boolean shares) {
        int size = in.getInt();
        int firstDay = in.getInt();
        char[] days = in.getInt() == 0 ? null : new char[size];
        if (days != null) {
            in.asCharBuffer().get(days);
            in.position(in.position() + size * Character.BYTES);
        }
        return new PriceSeries(
                firstDay,
                days,
                PackedNumberColumn.unpack(in, size, shares),
                PackedNumberColumn.unpack(in, size, shares));
    }
}
