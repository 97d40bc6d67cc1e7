package org.reweigh.ui.chart;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reweigh.ui.model.chart.LineChartData;

/** Chooses the labelled ticks of a time-of-day axis, on which each position is a second. */
final class TimeAxisTicks {
    private TimeAxisTicks() {}

    /** About {@code most} labels at most, by x position, at round times. */
    static Map<Integer, String> of(LineChartData.Span span, LocalTime start, int most) {
        int apart = (span.to() - span.from()) / Math.max(1, most) + 1;
        int step = IntStream.of(1, 5, 15, 30, 60, 300, 900, 1800, 3600)
                .filter(seconds -> seconds >= apart)
                .findFirst()
                .orElse(7200);
        DateTimeFormatter clock = DateTimeFormatter.ofPattern(step < 60 ? "HH:mm:ss" : "HH:mm", Locale.ROOT);
        Map<Integer, String> labels = new TreeMap<>();
        for (int place = span.from() + Math.floorMod(-start.toSecondOfDay() - span.from(), step);
                place <= span.to();
                place += step) {
            labels.put(place, clock.format(start.plusSeconds(place)));
        }
        return labels;
    }
}
