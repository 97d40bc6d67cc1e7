package org.reweigh.core.market;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches the last few measures of one security. A scenario shares nearly all securities with the real market, so it
 * reuses them. It isn't synchronized: a race only causes a value to be calculated again.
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
