package org.reweigh.core.market;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The last few measures that were taken of one security. A scenario shares nearly all its securities with the real
 * market, so it needn't go through their prices again. Threads may overwrite each other's answers, which are then only
 * worked out anew.
 */
final class MeasureCache {
    private static final int MOST = 4;

    private record Entry(Object measure, int day, double value) {}

    private final @Nullable Entry[] entries = new Entry[MOST];
    private int next;

    double get(Object measure, int day, DoubleSupplier work) {
        for (Entry known : entries) {
            if (known != null && known.day() == day && Objects.equals(known.measure(), measure)) {
                return known.value();
            }
        }
        double value = work.getAsDouble();
        entries[next++ & (MOST - 1)] = new Entry(measure, day, value);
        return value;
    }
}
