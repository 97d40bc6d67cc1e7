package org.reweigh.files.export.pdf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A chart of level bars, a row to each label, with its values written beside the bars. */
public final class BarRows<T> {
    private static final double VALUES = 44;
    private static final double LEGEND = 14;
    private static final double AXIS = 16;

    private record Series<T>(String name, ToDoubleFunction<T> value, Function<T, Ink> ink) {}

    private final Flow flow;
    private final List<T> rows;
    private final Function<T, String> label;
    private final List<Series<T>> series = new ArrayList<>();
    private final Map<Double, String> marks = new TreeMap<>();

    public BarRows(Flow flow, List<T> rows, Function<T, String> label) {
        this.flow = flow;
        this.rows = rows;
        this.label = label;
    }

    /** A named series is in the legend. */
    public BarRows<T> bars(String name, ToDoubleFunction<T> value, Function<T, Ink> ink) {
        series.add(new Series<>(name, value, ink));
        return this;
    }

    /** A line across the bars, such as a cap. */
    public BarRows<T> mark(double value, String name) {
        marks.put(value, name);
        return this;
    }

    public double height() {
        return legend() + rows.size() * pitch() + AXIS + 6;
    }

    /** Takes how a bar's value reads, and how a number on the axis does. */
    public void draw(DoubleFunction<String> value, DoubleFunction<String> tick) {
        double top = flow.take(height()) + legend();
        double bottom = top + rows.size() * pitch();
        Leaf leaf = flow.leaf();
        double labels = Math.min(
                190,
                rows.stream()
                        .mapToDouble(row -> flow.faces.width(label.apply(row), Type.CELL))
                        .max()
                        .orElse(0));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        series.stream().flatMapToDouble(each -> rows.stream().mapToDouble(each.value())),
                        DoubleStream.concat(
                                DoubleStream.of(0), marks.keySet().stream().mapToDouble(Double::doubleValue)))
                .summaryStatistics();
        double span = Math.max(1e-12, range.getMax() - range.getMin());
        double left = Flow.LEFT + labels + 8 + (range.getMin() < 0 ? VALUES : 0);
        DoubleUnaryOperator x = at -> left + (at - range.getMin()) / span * (Flow.LEFT + Flow.WIDTH - VALUES - left);

        double step = step(span);
        for (long i = (long) Math.ceil(range.getMin() / step); i * step <= range.getMax() + span * 1e-9; i++) {
            leaf.box(x.applyAsDouble(i * step) - 0.2, top, 0.4, bottom - top + 2, i == 0 ? Ink.MUTED : Ink.RULE);
            leaf.text(tick.apply(i * step), x.applyAsDouble(i * step), bottom + 3, 0.5, Type.NOTE);
        }
        marks.forEach((at, name) -> {
            for (double y = top; y < bottom; y += 4) {
                leaf.box(x.applyAsDouble(at) - 0.4, y, 0.8, 2.2, Ink.RED);
            }
            leaf.text(
                    name, x.applyAsDouble(at), top - 10, 0.5, Type.NOTE.strong().in(Ink.RED));
        });
        for (int i = 0; i < rows.size(); i++) {
            double y = top + i * pitch();
            leaf.lines(
                    flow.faces.lines(label.apply(rows.get(i)), Type.CELL, labels, 1),
                    Flow.LEFT,
                    y + pitch() / 2 - 5.4,
                    0,
                    Type.CELL);
            drawRow(rows.get(i), y + 1.5, x, value);
        }
        drawLegend(top - legend());
    }

    private void drawRow(T row, double top, DoubleUnaryOperator x, DoubleFunction<String> words) {
        double thick = (pitch() - 3) / series.size();
        Type type = new Type(series.size() > 1 ? 6 : 7, false, Ink.TEXT);
        for (int s = 0; s < series.size(); s++) {
            double value = series.get(s).value().applyAsDouble(row);
            double from = x.applyAsDouble(Math.min(0, value));
            double to = x.applyAsDouble(Math.max(0, value));
            double y = top + s * thick;
            String text = words.apply(value);
            double width = flow.faces.width(text, type);
            double start = value < 0 ? from - 3 - width : to + 3;
            flow.leaf().box(from, y, to - from, thick - 0.6, series.get(s).ink().apply(row));
            flow.leaf().box(start - 1, y, width + 2, thick - 0.6, Ink.WHITE);
            flow.leaf().text(text, start, y + thick / 2 - type.size() * 0.7, 0, type);
        }
    }

    private void drawLegend(double top) {
        double x = Flow.LEFT;
        for (Series<T> each : series) {
            if (!each.name().isEmpty()) {
                flow.leaf().box(x, top + 1.5, 7, 7, each.ink().apply(rows.get(0)));
                flow.leaf().text(each.name(), x + 10, top, 0, Type.NOTE);
                x += 24 + flow.faces.width(each.name(), Type.NOTE);
            }
        }
    }

    private double pitch() {
        return series.size() > 1 ? 3 + 6.5 * series.size() : 12;
    }

    private double legend() {
        return (series.get(0).name().isEmpty() ? 0 : LEGEND) + (marks.isEmpty() ? 0 : 10);
    }

    /** 1, 2 or 5 times a power of ten, for up to seven ticks. */
    private static double step(double span) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / 7)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * power)
                .filter(step -> span / step <= 7)
                .findFirst()
                .orElse(10 * power);
    }
}
