package org.reweigh.core.market;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that aren't negative. They take four bytes each for as long as every one is a whole count of the same decimal
 * unit, such as cents, and eight after that. Either way each comes back to the bit.
 */
final class NumberColumn {
    private static final double FINEST = 1e6;
    private static final int[] NO_UNITS = {};

    /** Its own are those from {@link #start} on: columns that are never added to may share an array. */
    private int[] units;

    private int start;

    /** How many units make 1. */
    private double scale = 1;

    private double @Nullable [] wide;
    private int size;

    NumberColumn(int capacity) {
        units = new int[capacity];
    }

    int size() {
        return size;
    }

    double get(int row) {
        double[] values = wide;
        return values == null ? units[start + row] / scale : values[row];
    }

    /** Adds so many of its numbers, times a factor, to as many sums. */
    void addTimes(double factor, int first, int count, double[] sums, int at) {
        double[] values = wide;
        if (values != null) {
            for (int i = 0; i < count; i++) {
                sums[at + i] += factor * values[first + i];
            }
            return;
        }
        int[] counts = units;
        double divisor = scale;
        for (int i = at, row = start + first; i < at + count; i++, row++) {
            sums[i] += factor * (counts[row] / divisor);
        }
    }

    /** The first row from one on, and after the very first, that is over a factor above or below the one before it. The factor must be more than 1.5. */
    int nextJump(int from, double factor) {
        for (int row = nextLargeMove(from); row < size; row = nextLargeMove(row + 1)) {
            if (get(row) > factor * get(row - 1) || factor * get(row) < get(row - 1)) {
                return row;
            }
        }
        return size;
    }

    /** Passes over moves of up to a half without dividing, where it can. */
    private int nextLargeMove(int from) {
        int[] counts = units;
        int at = start + from;
        for (int end = wide == null ? start + size : 0; at < end; at++) {
            int change = counts[at] - counts[at - 1];
            if (change > counts[at - 1] >> 1 || -change > counts[at] >> 1) {
                break;
            }
        }
        return at - start;
    }

    /** Gives it an array of its own. */
    void resize(int capacity) {
        if (wide == null) {
            units = Arrays.copyOfRange(units, start, start + capacity);
            start = 0;
        } else {
            wide = Arrays.copyOf(wide, capacity);
        }
    }

    /** There must be room for it. */
    void add(double value) {
        if (wide != null) {
            wide[size++] = value;
            return;
        }
        int count = (int) (value * scale + 0.5);
        if (count / scale == value) {
            units[size++] = count;
        } else {
            refine();
            add(value);
        }
    }

    /** Adds the values at the places that a stretch of an order names. There must be room for them. */
    void addAll(double[] values, int[] order, int from, int to) {
        int at = from;
        while (at < to) {
            at = scale == 1 ? addWhole(values, order, at, to) : addUnits(values, order, at, to);
            if (at < to) {
                add(values[order[at++]]);
            }
        }
    }

    /** As {@link #addUnits} where the unit is 1, which needs no division. */
    private int addWhole(double[] values, int[] order, int from, int to) {
        int[] counts = units;
        int offset = size - from;
        int at = from;
        for (int end = wide == null ? to : from; at < end; at++) {
            double value = values[order[at]];
            int count = (int) value;
            if (count != value) {
                break;
            }
            counts[offset + at] = count;
        }
        size += at - from;
        return at;
    }

    /** Stops at the first that isn't a whole count of units. */
    private int addUnits(double[] values, int[] order, int from, int to) {
        int[] counts = units;
        double perOne = scale;
        int offset = size - from;
        int at = from;
        for (int end = wide == null ? to : from; at < end; at++) {
            double value = values[order[at]];
            int count = (int) (value * perOne + 0.5);
            if (count / perOne != value) {
                break;
            }
            counts[offset + at] = count;
        }
        size += at - from;
        return at;
    }

    /** Takes a unit ten times as fine, if the numbers so far allow it. The same fraction divides to the same double. */
    private void refine() {
        int most = 0;
        for (int row = 0; row < size; row++) {
            most = Math.max(most, units[row]);
        }
        if (scale < FINEST && most <= Integer.MAX_VALUE / 10) {
            scale *= 10;
            for (int row = 0; row < size; row++) {
                units[row] *= 10;
            }
        } else {
            double[] values = new double[units.length];
            addTimes(1, 0, size, values, 0);
            wide = values;
            units = NO_UNITS;
        }
    }

    /** Its first rows, with room for so many in all. */
    NumberColumn head(int rows, int capacity) {
        NumberColumn head = new NumberColumn(0);
        head.units = units;
        head.start = start;
        head.scale = scale;
        head.wide = wide;
        head.size = rows;
        head.resize(capacity);
        return head;
    }

    void pack(ByteBuffer out) {
        out.putDouble(wide == null ? scale : 0);
        if (wide == null) {
            out.asIntBuffer().put(units, start, size);
        } else {
            out.asDoubleBuffer().put(wide, 0, size);
        }
        out.position(out.position() + size * (wide == null ? Integer.BYTES : Double.BYTES));
    }

    static NumberColumn unpack(ByteBuffer in, int size, Slabs slabs) {
        double scale = in.getDouble();
        NumberColumn column = new NumberColumn(0);
        if (scale == 0) {
            column.wide = new double[size];
            in.asDoubleBuffer().get(column.wide);
        } else {
            column.scale = scale;
            column.start = slabs.take(size);
            column.units = slabs.current();
            in.asIntBuffer().get(column.units, column.start, size);
        }
        column.size = size;
        in.position(in.position() + size * (scale == 0 ? Double.BYTES : Integer.BYTES));
        return column;
    }
}
