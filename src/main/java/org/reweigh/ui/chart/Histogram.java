package org.reweigh.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.HistogramData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.theme.ViewContext;

/** How a measure is distributed against its threshold. */
public final class Histogram extends CanvasChart<HistogramData> {
    private AxisScale x = new AxisScale(0, 1, 0, 1);
    private boolean logarithmic;

    public Histogram(String name, ObservableValue<HistogramData> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(ChartPainter painter, HistogramData data) {
        List<HistogramData.Bin> bins = data.bins();
        if (bins.isEmpty()) {
            return;
        }
        double em = painter.em;
        double top = painter.legend(
                List.of(LegendEntry.of("pass", ColourRole.NORMAL), LegendEntry.of("fail", ColourRole.BAD)));
        double bottom = painter.height - em * 1.7;
        AxisScale y = new AxisScale(
                0,
                bins.stream()
                        .mapToInt(bin -> bin.passing() + bin.failing())
                        .max()
                        .orElse(1),
                bottom,
                top + em * 1.6);
        painter.label("Securities", 0, em * 0.7, TextAlignment.LEFT);
        double plot = painter.axis(y, NumberFormats::count, 1, em * 2.6);
        // The scale holds still under a drag.
        x = handles.isDragging() && logarithmic == data.logarithmic()
                ? new AxisScale(x.low(), x.high(), plot, painter.width)
                : new AxisScale(data.start(), data.start() + bins.size() * data.width(), plot, painter.width);
        logarithmic = data.logarithmic();
        for (int i = 0; i < bins.size(); i++) {
            HistogramData.Bin bin = bins.get(i);
            double from = data.start() + i * data.width();
            double left = Math.max(plot, x.at(from));
            double width = Math.max(2, x.at(from + data.width()) - left);
            int count = bin.passing() + bin.failing();
            double height = count == 0 ? 0 : Math.max(2, bottom - y.at(count));
            painter.fill(
                    painter.palette.of(bin.failing() > 0 ? ColourRole.BAD : ColourRole.NORMAL),
                    left + 1,
                    bottom - height,
                    width - 2,
                    height);
            String range = i == 0
                    ? "Up to " + data.label(from + data.width())
                    : i == bins.size() - 1
                            ? "From " + data.label(from)
                            : data.label(from) + " to " + data.label(from + data.width());
            addHitArea(
                    left,
                    top,
                    width,
                    bottom - top,
                    () -> range + "\n" + NumberFormats.count(count) + (bin.failing() > 0 ? " fail" : " pass"),
                    () -> {});
        }
        painter.line(painter.palette.mutedText(), x.start(), bottom, painter.width, bottom);
        SortedMap<Double, String> labels = new TreeMap<>();
        ticks(data, x, em).forEach(tick -> labels.put(x.at(tick), data.label(tick)));
        painter.axisLabels(labels, bottom);
        drawThresholds(painter, data, top, bottom);
    }

    private void drawThresholds(ChartPainter painter, HistogramData data, double top, double bottom) {
        double em = painter.em;
        AxisScale scale = x;
        double handleEnd = top;
        for (Map.Entry<AdjustableLimit, String> line : data.adjustable().entrySet()) {
            handleEnd += em * 1.5;
            double at = Math.max(
                    x.start(),
                    Math.min(
                            x.end() - 1,
                            x.at(data.placeOf(Math.max(
                                    line.getKey().value(),
                                    data.logarithmic() ? Double.MIN_NORMAL : -Double.MAX_VALUE)))));
            handles.upright(
                    painter,
                    line.getKey(),
                    line.getValue(),
                    at,
                    handleEnd,
                    bottom,
                    pixel -> data.valueAt(scale.valueAt(pixel)));
        }
        if (data.adjustable().isEmpty() && !Double.isNaN(data.threshold())) {
            double at = x.at(data.threshold());
            double length = painter.widthOf(data.thresholdLabel(), false);
            painter.line(painter.palette.text(), at, top, at, bottom, 4, 4);
            painter.tag(
                    data.thresholdLabel(),
                    at + length + em > painter.width ? at - em * 0.4 : at + length + em * 0.4,
                    top + em * 0.5,
                    painter.palette.text());
        }
    }

    /** On a logarithmic scale: powers of ten, with three times each between them if there are few. */
    private static List<Double> ticks(HistogramData data, AxisScale x, double em) {
        if (!data.logarithmic()) {
            return x.ticks(em * 4, 0);
        }
        boolean few = x.high() - x.low() < 3.2;
        return IntStream.rangeClosed((int) Math.floor(x.low()), (int) Math.ceil(x.high()))
                .boxed()
                .flatMap(power -> few ? Stream.of((double) power, power + Math.log10(3)) : Stream.of((double) power))
                .filter(tick -> tick >= x.low() && tick <= x.high())
                .toList();
    }
}
