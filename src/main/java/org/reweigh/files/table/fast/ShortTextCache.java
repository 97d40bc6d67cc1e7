package org.reweigh.files.table.fast;

import java.util.Arrays;

/**
 * Numbers for texts of up to fifteen bytes, each packed into two longs with the byte that ends it. They are kept in the
 * order first seen, because a column mostly repeats its last text, or goes on with the one that followed it before.
 */
final class ShortTextCache {
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int MOST = 1 << 17;

    /**
     * Each entry is a text's two halves, the masks of their bytes, and its number with its length above it. A blank is
     * all ones, and so has a length of -1.
     */
    private static final int STRIDE = 5;

    private long[] entries = blanks(new long[2 * STRIDE], 0);
    private int[] slots = new int[16];
    private int end = STRIDE;
    private int last;

    /**
     * Tries the last text and the one after it on sixteen bytes. A right guess needn't look for the text's end, which
     * lets the processor run ahead to the next cell.
     *
     * @return its number, with its length in the upper half; negative if neither fits
     */
    long guess(long low, long high) {
        long[] all = entries;
        int at = last;
        if ((low & all[at + 2]) != all[at] || (high & all[at + 3]) != all[at + 1]) {
            at += STRIDE;
            if ((low & all[at + 2]) != all[at] || (high & all[at + 3]) != all[at + 1]) {
                return -1;
            }
            last = at;
        }
        return all[at + 4];
    }

    /** Takes the bytes up to and with the one that ends the text. */
    int get(long low, long high) {
        last = slots[slotOf(low, high)];
        return last == 0 ? UNKNOWN : (int) entries[last + 4];
    }

    /**
     * For a text that is {@link #UNKNOWN}.
     *
     * @param length -1 if it must never be guessed
     */
    void put(long low, long high, int length, int number) {
        if (end > MOST * STRIDE) {
            return;
        }
        if (end + 2 * STRIDE > entries.length) {
            entries = blanks(Arrays.copyOf(entries, 2 * entries.length), end);
            slots = new int[4 * Integer.highestOneBit(entries.length / STRIDE)];
            for (int at = STRIDE; at < end; at += STRIDE) {
                slots[slotOf(entries[at], entries[at + 1])] = at;
            }
        }
        slots[slotOf(low, high)] = end;
        entries[end++] = low;
        entries[end++] = high;
        entries[end++] = mask(length + 1);
        entries[end++] = mask(length + 1 - Long.BYTES);
        entries[end++] = ((long) length << Integer.SIZE) | Integer.toUnsignedLong(number);
    }

    /** Of a long's first so many bytes. */
    private static long mask(int bytes) {
        return bytes <= 0 ? 0 : bytes >= Long.BYTES ? -1 : (1L << (bytes * Byte.SIZE)) - 1;
    }

    private static long[] blanks(long[] entries, int from) {
        Arrays.fill(entries, from, entries.length, -1);
        return entries;
    }

    private int slotOf(long low, long high) {
        int mask = slots.length - 1;
        int slot = (int) (((low + high * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L) >>> 42) & mask;
        while (slots[slot] != 0 && (entries[slots[slot]] != low || entries[slots[slot] + 1] != high)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
