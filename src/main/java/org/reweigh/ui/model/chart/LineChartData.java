package org.reweigh.ui.model.chart;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.reweigh.ui.model.ColourRole;

/**
 * The data of a line chart. Every line has a value for each x position from 0.
 *
 * @param place describes a position, for the crosshair
 * @param dates the date of each position; empty if positions are counts
 * @param axis formats a value for the axis, and {@code exact} for the crosshair
 * @param marks marked positions, with a label for each
 */
public record LineChartData(
        List<Line> lines,
        IntFunction<String> place,
        Optional<IntFunction<LocalDate>> dates,
        DoubleFunction<String> axis,
        DoubleFunction<String> exact,
        Map<Integer, String> marks) {
    public static final LineChartData EMPTY =
            new LineChartData(List.of(), place -> "", Optional.empty(), value -> "", value -> "", Map.of());

    /** How a line is drawn, so that colour isn't all that tells it from the others. */
    public enum Stroke {
        SOLID,
        DASHED,
        DOTTED,
        FILLED
    }

    /** One line. */
    public record Line(String name, ColourRole tone, Stroke stroke, int size, IntToDoubleFunction value) {
        public static Line of(String name, ColourRole tone, Stroke stroke, double[] values) {
            return new Line(name, tone, stroke, values.length, place -> values[place]);
        }
    }

    /** The visible range of x positions, both ends included. */
    public record Span(int from, int to) {
        public static final Span ALL = new Span(0, Integer.MAX_VALUE);

        public Span within(int size) {
            return new Span(Math.max(0, Math.min(from, size - 2)), Math.max(0, Math.min(to, size - 1)));
        }

        /** Zooms by a factor, keeping one position fixed. */
        public Span zoomed(double factor, int around, int size) {
            Span now = within(size);
            int before = (int) Math.ceil((around - now.from) * factor);
            int after = (int) Math.ceil((now.to - around) * factor);
            return new Span(around - before, around + after).within(size);
        }
    }

    public int size() {
        return lines.stream().mapToInt(Line::size).max().orElse(0);
    }
}
