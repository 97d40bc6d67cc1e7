package org.reweigh.core.market;

import java.util.Arrays;
import java.util.List;

/**
 * For each day, the ids of the securities that have an action, a universe row or another non-price event at its open.
 */
final class SecuritiesByEventDay {
    private static final int[] NONE = {};

    private final int[][] byDay;

    SecuritiesByEventDay(List<Security> securities) {
        int[][] days = new int[securities.size()][];
        int[] counts = {};
        for (int id = 0; id < days.length; id++) {
            days[id] = securities.get(id).timeline().eventDays();
            for (int day : days[id]) {
                counts = day < counts.length ? counts : Arrays.copyOf(counts, day + 1024);
                counts[day]++;
            }
        }
        byDay = new int[counts.length][];
        for (int day = 0; day < counts.length; day++) {
            byDay[day] = counts[day] == 0 ? NONE : new int[counts[day]];
        }
        for (int id = days.length - 1; id >= 0; id--) {
            for (int day : days[id]) {
                byDay[day][--counts[day]] = id;
            }
        }
    }

    /** The ids in ascending order. */
    int[] on(int day) {
        return day >= 0 && day < byDay.length ? byDay[day] : NONE;
    }
}
