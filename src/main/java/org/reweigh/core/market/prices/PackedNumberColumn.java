package org.reweigh.core.market.prices;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A compact, lossless column of non-negative numbers. It stores 4-byte integers while every value is a whole multiple
 * of one decimal unit, such as cents, and switches to doubles otherwise.
 */
final class PackedNumberColumn {
    private static final double FINEST = 1e6;
    private static final int[] NO_UNITS = {};

    private int[] units;

    /** A view of a shared buffer, used instead of {@code units} until the column is resized. */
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

    /** Copies {@code count} units into a new array of the given length. */
    private int[] copyOfUnits(int first, int count, int length) {
        int[] copy = new int[length];
        if (shared == null) {
            System.arraycopy(units, first, copy, 0, count);
        } else {
            shared.get(first, copy, 0, count);
        }
        return copy;
    }

    /** Copies a range of values. Faster than calling {@link #get} for each. */
    double[] slice(int first, int count) {
        double[] values = new double[count];
        addTimes(1, first, count, values, 0);
        return values;
    }

    /** Adds {@code factor} times each value of a range to {@code sums}, starting at index {@code at}. */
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

    /**
     * The first row at or after {@code from} (at least 1) whose value differs from the previous row's by more than a
     * factor. The factor must be more than 1.5.
     */
    int nextJump(int from, double factor) {
        int[] counts = shared == null ? units : copyOfUnits(0, size, size);
        for (int row = nextLargeMove(counts, from); row < size; row = nextLargeMove(counts, row + 1)) {
            if (get(row) > factor * get(row - 1) || factor * get(row) < get(row - 1)) {
                return row;
            }
        }
        return size;
    }

    /** Skips moves of up to 50% using integer arithmetic only. A column of doubles skips nothing. */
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

    /** Changes the capacity, and stops sharing a buffer. */
    void resize(int capacity) {
        if (wide == null) {
            units = copyOfUnits(0, size, capacity);
            shared = null;
        } else {
            wide = Arrays.copyOf(wide, capacity);
        }
    }

    /** The caller must have ensured the capacity. */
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

    /**
     * Appends {@code values[order[i]]} for i from {@code from} to before {@code to}. The caller must have ensured the
     * capacity.
     */
    void addAll(double[] values, int[] order, int from, int to) {
        int at = from;
        while (at < to) {
            at = scale == 1 ? addWhole(values, order, at, to) : addUnits(values, order, at, to);
            if (at < to) {
                add(values[order[at++]]);
            }
        }
    }

    /** Appends another column. The caller must have ensured the capacity. */
    void addAll(PackedNumberColumn other) {
        scale = size == 0 && other.wide == null ? other.scale : scale;
        if (wide != null || other.wide != null || scale != other.scale) {
            for (int row = 0; row < other.size; row++) {
                add(other.get(row));
            }
            return;
        }
        if (other.shared == null) {
            System.arraycopy(other.units, 0, units, size, other.size);
        } else {
            other.shared.get(0, units, size, other.size);
        }
        size += other.size;
    }

    /** Like {@link #addUnits} for a unit of 1, which needs no division. */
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

    /** Appends values until one isn't a whole number of units, and returns its index in {@code order}. */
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

    /** Makes the unit ten times finer, or switches to doubles if that would overflow. Stored values don't change. */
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

    /** A copy of the first rows, with the given capacity. */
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
