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

/** A horizontal bar chart in a PDF, with each value written beside its bar. */
public final class PdfBarChart<T> {
    private static final double VALUES = 44;
    private static final double LEGEND = 14;
    private static final double AXIS = 16;

    private record Series<T>(String name, ToDoubleFunction<T> value, Function<T, PdfColour> ink) {}

    private final PdfDocumentBuilder pdf;
    private final List<T> rows;
    private final Function<T, String> label;
    private final List<Series<T>> series = new ArrayList<>();
    private final Map<Double, String> marks = new TreeMap<>();

    public PdfBarChart(PdfDocumentBuilder pdf, List<T> rows, Function<T, String> label) {
        this.pdf = pdf;
        this.rows = rows;
        this.label = label;
    }

    /** A named series is in the legend. */
    public PdfBarChart<T> bars(String name, ToDoubleFunction<T> value, Function<T, PdfColour> ink) {
        series.add(new Series<>(name, value, ink));
        return this;
    }

    /** A line across the bars, such as a cap. */
    public PdfBarChart<T> mark(double value, String name) {
        marks.put(value, name);
        return this;
    }

    public double height() {
        return legend() + rows.size() * pitch() + AXIS + 6;
    }

    /** Draws the chart, with one formatter for the bars' values and one for the axis. */
    public void draw(DoubleFunction<String> value, DoubleFunction<String> tick) {
        double top = pdf.take(height()) + legend();
        double bottom = top + rows.size() * pitch();
        PdfPage sheet = pdf.page();
        double labels = Math.min(
                190,
                rows.stream()
                        .mapToDouble(row -> pdf.fonts.width(label.apply(row), PdfTextStyle.CELL))
                        .max()
                        .orElse(0));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        series.stream().flatMapToDouble(each -> rows.stream().mapToDouble(each.value())),
                        DoubleStream.concat(
                                DoubleStream.of(0), marks.keySet().stream().mapToDouble(Double::doubleValue)))
                .summaryStatistics();
        double span = Math.max(1e-12, range.getMax() - range.getMin());
        double left = PdfDocumentBuilder.LEFT + labels + 8 + (range.getMin() < 0 ? VALUES : 0);
        DoubleUnaryOperator x = at -> left
                + (at - range.getMin()) / span * (PdfDocumentBuilder.LEFT + PdfDocumentBuilder.WIDTH - VALUES - left);

        double step = step(span);
        for (long i = (long) Math.ceil(range.getMin() / step); i * step <= range.getMax() + span * 1e-9; i++) {
            sheet.box(
                    x.applyAsDouble(i * step) - 0.2,
                    top,
                    0.4,
                    bottom - top + 2,
                    i == 0 ? PdfColour.MUTED : PdfColour.RULE);
            sheet.text(tick.apply(i * step), x.applyAsDouble(i * step), bottom + 3, 0.5, PdfTextStyle.NOTE);
        }
        for (int i = 0; i < rows.size(); i++) {
            double y = top + i * pitch();
            sheet.lines(
                    pdf.fonts.lines(label.apply(rows.get(i)), PdfTextStyle.CELL, labels, 1),
                    PdfDocumentBuilder.LEFT,
                    y + pitch() / 2 - 5.4,
                    0,
                    PdfTextStyle.CELL);
            drawRow(rows.get(i), y + 1.5, x, value);
        }
        drawMarks(x, top, bottom);
        drawLegend(top - legend());
    }

    /** A name that would touch the one before moves to the right. */
    private void drawMarks(DoubleUnaryOperator x, double top, double bottom) {
        PdfTextStyle style = PdfTextStyle.NOTE.inBold().in(PdfColour.RED);
        double free = 0;
        for (Map.Entry<Double, String> mark : marks.entrySet()) {
            double at = x.applyAsDouble(mark.getKey());
            for (double y = top; y < bottom; y += 4) {
                pdf.page().box(at - 0.4, y, 0.8, 2.2, PdfColour.RED);
            }
            double width = pdf.fonts.width(mark.getValue(), style);
            double start = Math.max(free, at - width / 2);
            pdf.page().text(mark.getValue(), start, top - 10, 0, style);
            free = start + width + 6;
        }
    }

    private void drawRow(T row, double top, DoubleUnaryOperator x, DoubleFunction<String> words) {
        double thick = (pitch() - 3) / series.size();
        PdfTextStyle style = new PdfTextStyle(series.size() > 1 ? 6 : 7, false, PdfColour.TEXT);
        for (int s = 0; s < series.size(); s++) {
            double value = series.get(s).value().applyAsDouble(row);
            double from = x.applyAsDouble(Math.min(0, value));
            double to = x.applyAsDouble(Math.max(0, value));
            double y = top + s * thick;
            String text = words.apply(value);
            double width = pdf.fonts.width(text, style);
            // With lines across the bars, the values stand in a column at the right, clear of them.
            double start = !marks.isEmpty()
                    ? PdfDocumentBuilder.LEFT + PdfDocumentBuilder.WIDTH - width
                    : value < 0 ? from - 3 - width : to + 3;
            pdf.page().box(from, y, to - from, thick - 0.6, series.get(s).ink().apply(row));
            pdf.page().box(start - 1, y, width + 2, thick - 0.6, PdfColour.WHITE);
            pdf.page().text(text, start, y + thick / 2 - style.size() * 0.7, 0, style);
        }
    }

    private void drawLegend(double top) {
        double x = PdfDocumentBuilder.LEFT;
        for (Series<T> each : series) {
            if (!each.name().isEmpty()) {
                pdf.page().box(x, top + 1.5, 7, 7, each.ink().apply(rows.get(0)));
                pdf.page().text(each.name(), x + 10, top, 0, PdfTextStyle.NOTE);
                x += 24 + pdf.fonts.width(each.name(), PdfTextStyle.NOTE);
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
    static double step(double span) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / 7)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * power)
                .filter(step -> span / step <= 7)
                .findFirst()
                .orElse(10 * power);
    }
}
