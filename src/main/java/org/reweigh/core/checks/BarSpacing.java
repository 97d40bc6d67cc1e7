package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Tells weekly and monthly bars from the closes of a stock that seldom trades. */
public final class BarSpacing {
    private static final int LEAST_BARS = 4;

    private BarSpacing() {}

    /** Whether dates, in order, are one to each week or one to each month. Vendors add the latest day as a last bar. */
    public static boolean isWeeklyOrMonthly(List<LocalDate> dates) {
        return dates.size() >= LEAST_BARS && (areSpaced(dates, 6, 8) || areSpaced(dates, 26, 35));
    }

    private static boolean areSpaced(List<LocalDate> dates, int least, int most) {
        long gaps = IntStream.range(1, dates.size())
                .mapToLong(at -> dates.get(at).toEpochDay() - dates.get(at - 1).toEpochDay())
                .filter(days -> days >= least && days <= most)
                .count();
        return gaps >= Math.max(LEAST_BARS - 1, 0.85 * (dates.size() - 2));
    }
}
