package org.reweigh.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that holds from a day until a later day changes it. It is filled in order of days, then only read. */
final class DatedValues<T> {
    private int[] days = new int[1];
    private final List<T> values = new ArrayList<>(1);

    /** Sets the value from a day on, in place of any set for that same day. */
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

    /** The place of the last of so many rising days that isn't after a day, or -1. */
    static int lastOnOrBefore(int[] days, int count, int day) {
        // A review asks mostly about the latest days, and this way touches one line of the processor's cache.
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
