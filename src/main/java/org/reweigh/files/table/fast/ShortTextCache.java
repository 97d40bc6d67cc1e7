package org.reweigh.files.table.fast;

import java.util.Arrays;

/**
 * A single-threaded hash table from texts of up to 15 bytes to ints. A key is the text and its terminator packed into
 * two longs. Entries are stored in order of first use, because a column usually repeats its last text or moves to the
 * next one.
 */
final class ShortTextCache {
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int MOST = 1 << 17;

    /**
     * An entry is five longs: the key's two halves, their two byte masks, and the length and the value. An unused entry
     * is all ones, so its length is -1.
     */
    private static final int STRIDE = 5;

    private long[] entries = blanks(new long[2 * STRIDE], 0);
    private int[] slots = new int[16];
    private int end = STRIDE;
    private int last;

    /**
     * Compares 16 bytes with the last entry used and the one after it. A hit avoids searching for the text's end, which
     * lets the CPU run ahead to the next cell.
     *
     * @return the value, with the text's length in the upper half; negative on a miss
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

    /** Looks up a key, which includes the terminator byte. */
    int get(long low, long high) {
        last = slots[slotOf(low, high)];
        return last == 0 ? UNKNOWN : (int) entries[last + 4];
    }

    /**
     * Adds a key that {@link #get} didn't find.
     *
     * @param length -1 to keep {@link #guess} from matching it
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

    /** A mask of the lowest {@code bytes} bytes of a long. */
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
