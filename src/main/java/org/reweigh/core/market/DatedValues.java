package org.reweigh.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that changes on certain days and holds in between. Fill it in order of days before reading it. */
final class DatedValues<T> {
    private int[] days = new int[1];
    private final List<T> values = new ArrayList<>(1);

    /** Sets the value from a day on, replacing any value set for the same day. */
    void set(int day, T value) {
        int size = values.size();
        if (size > 0 && days[size - 1] == day) {
            values.set(size - 1, value);
            return;
        }
        if (size == days.length) {
            days = Arrays.copyOf(days, 2 * size);
        }
        days[size] = day;
        values.add(value);
    }

    @Nullable
    T at(int day) {
        int index = lastOnOrBefore(days, values.size(), day);
        return index < 0 ? null : values.get(index);
    }

    /**
     * Binary search in the first {@code count} sorted days: the index of the last one on or before {@code day}, or -1.
     */
    static int lastOnOrBefore(int[] days, int count, int day) {
        // Most lookups are for the latest days, so the last two entries are tried first.
        int high = count - 1;
        int low = high < 0 || days[high] <= day ? high : high > 0 && days[high - 1] <= day ? high - 1 : -1;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (days[middle] <= day) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    List<T> values() {
        return Collections.unmodifiableList(values);
    }

    int day(int index) {
        return days[index];
    }
}
