package org.reweigh.core.market;

/**
 * Room for many columns in a few large arrays. The collector leaves those where they are, whereas it would stop all work
 * to move each of thousands of small ones.
 */
public final class Slabs {
    /** More than a command's young generation holds. */
    private static final int LENGTH = 8_000_000;

    private int[] current = {};
    private int used;
    private long expected;

    /** For columns that come to so many bytes at most. */
    public Slabs(long bytes) {
        expected = bytes / Integer.BYTES;
    }

    /** Returns the place in {@link #current} from which there is room for so many. */
    int take(int count) {
        if (used + count > current.length) {
            current = new int[(int) Math.max(count, Math.min(LENGTH, expected))];
            used = 0;
        }
        expected -= count;
        used += count;
        return used - count;
    }

    int[] current() {
        return current;
    }
}
