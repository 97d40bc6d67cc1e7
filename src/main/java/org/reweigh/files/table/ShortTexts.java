package org.reweigh.files.table;

import java.util.Arrays;

/**
 * Numbers for texts of up to fifteen bytes, each packed into two longs. They are kept in the order first seen, because
 * a column mostly repeats its last text, or goes on with the one that followed it before.
 */
final class ShortTexts {
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int MOST = 1 << 17;

    /** Each entry is a text's two halves and its number. The first is a blank that no text equals. */
    private static final int STRIDE = 3;

    private long[] entries = {-1, -1, UNKNOWN, -1, -1, UNKNOWN};
    private int[] slots = new int[16];
    private int end = STRIDE;
    private int last;

    int get(long low, long high) {
        long[] all = entries;
        int at = last;
        if (all[at] != low || all[at + 1] != high) {
            at += STRIDE;
            if (all[at] != low || all[at + 1] != high) {
                at = slots[slotOf(low, high)];
            }
            last = at;
        }
        return (int) all[at + 2];
    }

    /** For a text that is {@link #UNKNOWN}. */
    void put(long low, long high, int number) {
        if (end > MOST * STRIDE) {
            return;
        }
        if (end + 2 * STRIDE > entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
            Arrays.fill(entries, end, entries.length, -1);
            slots = new int[4 * Integer.highestOneBit(entries.length / STRIDE)];
            for (int at = STRIDE; at < end; at += STRIDE) {
                slots[slotOf(entries[at], entries[at + 1])] = at;
            }
        }
        slots[slotOf(low, high)] = end;
        entries[end++] = low;
        entries[end++] = high;
        entries[end++] = number;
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
