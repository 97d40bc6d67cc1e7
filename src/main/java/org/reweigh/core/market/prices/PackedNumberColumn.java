package org.reweigh.core.market.prices;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that aren't negative. They take four bytes each for as long as every one is a whole count of the same decimal
 * unit, such as cents, and eight after that. Either way each comes back to the bit.
 */
final class PackedNumberColumn {
    private static final double FINEST = 1e6;
    private static final int[] NO_UNITS = {};

    private int[] units;

    /** In place of the array, until it is resized: its units in a buffer that it shares with others. */
    private @Nullable IntBuffer shared;

    /** How many units make 1. */
    private double scale = 1;

    private double @Nullable [] wide;
    private int size;

    PackedNumberColumn(int capacity) {
        units = new int[capacity];
    }

    int size() {
        return size;
    }

    double get(int row) {
        double[] values = wide;
        return values == null ? unitsAt(row) / scale : values[row];
    }

    private int unitsAt(int row) {
        IntBuffer buffer = shared;
        return buffer == null ? units[row] : buffer.get(row);
    }

    /** A copy of so many units, in an array of some length. */
    private int[] copyOfUnits(int first, int count, int length) {
        int[] copy = new int[length];
        if (shared == null) {
            System.arraycopy(units, first, copy, 0, count);
        } else {
            shared.get(first, copy, 0, count);
        }
        return copy;
    }

    /** So many of its numbers, sooner than {@link #get} gives them one by one. */
    double[] slice(int first, int count) {
        double[] values = new double[count];
        addTimes(1, first, count, values, 0);
        return values;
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
        int[] counts = shared == null ? units : copyOfUnits(first, count, count);
        double divisor = scale;
        for (int i = at, row = shared == null ? first : 0; i < at + count; i++, row++) {
            sums[i] += factor * (counts[row] / divisor);
        }
    }

    /** The first row from one on, and after the very first, that is over a factor above or below the one before it. The factor must be more than 1.5. */
    int nextJump(int from, double factor) {
        int[] counts = shared == null ? units : copyOfUnits(0, size, size);
        for (int row = nextLargeMove(counts, from); row < size; row = nextLargeMove(counts, row + 1)) {
            if (get(row) > factor * get(row - 1) || factor * get(row) < get(row - 1)) {
                return row;
            }
        }
        return size;
    }

    /** Passes over moves of up to a half without dividing, where it can. */
    private int nextLargeMove(int[] counts, int from) {
        int row = from;
        for (int end = wide == null ? size : 0; row < end; row++) {
            int change = counts[row] - counts[row - 1];
            if (change > counts[row - 1] >> 1 || -change > counts[row] >> 1) {
                break;
            }
        }
        return row;
    }

    /** Gives it an array of its own. */
    void resize(int capacity) {
        if (wide == null) {
            units = copyOfUnits(0, size, capacity);
            shared = null;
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
    PackedNumberColumn head(int rows, int capacity) {
        PackedNumberColumn head = new PackedNumberColumn(0);
        head.units = units;
        head.shared = shared;
        head.scale = scale;
        head.wide = wide;
        head.size = rows;
        head.resize(capacity);
        return head;
    }

    void pack(ByteBuffer out) {
        out.putDouble(wide == null ? scale : 0);
        if (wide == null) {
            out.asIntBuffer().put(shared == null ? units : copyOfUnits(0, size, size), 0, size);
        } else {
            out.asDoubleBuffer().put(wide, 0, size);
        }
        out.position(out.position() + size * (wide == null ? Integer.BYTES : Double.BYTES));
    }

    static PackedNumberColumn unpack(ByteBuffer in, int size, boolean shareBuffer) {
        double scale = in.getDouble();
        PackedNumberColumn column = new PackedNumberColumn(0);
        if (scale == 0) {
            column.wide = new double[size];
            in.asDoubleBuffer().get(column.wide);
        } else {
            column.scale = scale;
            column.shared = in.asIntBuffer().limit(size);
        }
        column.size = size;
        if (!shareBuffer && scale != 0) {
            column.resize(size);
        }
        in.position(in.position() + size * (scale == 0 ? Double.BYTES : Integer.BYTES));
        return column;
    }
}
