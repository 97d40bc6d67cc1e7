package org.reweigh.ui.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.reweigh.ui.model.chart.LineChartData;

/** Chooses the labelled ticks of a date axis. */
final class DateAxisTicks {
    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final int DAYS_A_MONTH = 21;

    private DateAxisTicks() {}

    /**
     * About {@code most} labels at most, by x position: days on a short span, or else the first days of months or
     * years.
     */
    static Map<Integer, String> of(LineChartData.Span span, IntFunction<LocalDate> dates, int most) {
        Map<Integer, String> labels = new TreeMap<>();
        int apart = (span.to() - span.from()) / Math.max(1, most) + 1;
        if (span.to() - span.from() < 2 * DAYS_A_MONTH) {
            IntStream.iterate(span.from(), place -> place <= span.to(), place -> place + apart)
                    .forEach(place -> labels.put(place, DAY.format(dates.apply(place))));
            return labels;
        }
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60)
                .filter(step -> step * DAYS_A_MONTH >= apart)
                .findFirst()
                .orElse(120);
        for (int place = span.from() + 1; place <= span.to(); place++) {
            LocalDate date = dates.apply(place);
            if (date.getMonth() != dates.apply(place - 1).getMonth()
                    && (date.getYear() * 12 + date.getMonthValue() - 1) % months == 0) {
                labels.put(place, months >= 12 ? String.valueOf(date.getYear()) : MONTH.format(date));
            }
        }
        return labels;
    }
}
