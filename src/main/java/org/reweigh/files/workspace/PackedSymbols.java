package org.reweigh.files.workspace;

import java.util.stream.IntStream;

/** A hash table from symbols packed into longs to their ids, with no object for an entry. A key is never 0. */
final class PackedSymbols {
    private long[] keys = new long[16];
    private int[] ids = new int[16];
    private int size;

    /** The id, or -1. */
    int get(long key) {
        int slot = slotOf(key);
        return keys[slot] == 0 ? -1 : ids[slot];
    }

    void put(long key, int id) {
        if (2 * size >= keys.length) {
            long[] oldKeys = keys;
            int[] oldIds = ids;
            keys = new long[2 * oldKeys.length];
            ids = new int[keys.length];
            size = 0;
            IntStream.range(0, oldKeys.length).filter(i -> oldKeys[i] != 0).forEach(i -> put(oldKeys[i], oldIds[i]));
        }
        int slot = slotOf(key);
        keys[slot] = key;
        ids[slot] = id;
        size++;
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
