package org.reweigh.ui.chart;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Distribution;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Tone;

/** How a measure is distributed against its threshold. */
public final class Histogram extends Chart<Distribution> {
    public Histogram(String name, ObservableValue<Distribution> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(Pen pen, Distribution data) {
        List<Distribution.Bin> bins = data.bins();
        if (bins.isEmpty()) {
            return;
        }
        double em = pen.em;
        double top = pen.legend(List.of(Legend.of("pass", Tone.NORMAL), Legend.of("fail", Tone.BAD)));
        double bottom = pen.height - em * 1.7;
        Scale y = new Scale(
                0,
                bins.stream()
                        .mapToInt(bin -> bin.passing() + bin.failing())
                        .max()
                        .orElse(1),
                bottom,
                top + em * 1.3);
        pen.label("Securities", 0, em * 0.7, TextAlignment.LEFT);
        Scale x = new Scale(
                data.start(), data.start() + bins.size() * data.width(), pen.axis(y, Figures::count, 1, 0), pen.width);
        for (int i = 0; i < bins.size(); i++) {
            Distribution.Bin bin = bins.get(i);
            double from = data.start() + i * data.width();
            double left = x.at(from);
            double width = x.at(from + data.width()) - left;
            int count = bin.passing() + bin.failing();
            double height = count == 0 ? 0 : Math.max(2, bottom - y.at(count));
            pen.fill(
                    pen.palette.of(bin.failing() > 0 ? Tone.BAD : Tone.NORMAL),
                    left + 1,
                    bottom - height,
                    width - 2,
                    height);
            String range = i == 0
                    ? "Up to " + data.label(from + data.width())
                    : i == bins.size() - 1
                            ? "From " + data.label(from)
                            : data.label(from) + " to " + data.label(from + data.width());
            spot(
                    left,
                    top,
                    width,
                    bottom - top,
                    () -> range + "\n" + Figures.count(count) + (bin.failing() > 0 ? " fail" : " pass"),
                    () -> {});
        }
        pen.line(pen.palette.mutedText(), x.start(), bottom, pen.width, bottom);
        SortedMap<Double, String> labels = new TreeMap<>();
        ticks(data, x, em).forEach(tick -> labels.put(x.at(tick), data.label(tick)));
        pen.axisLabels(labels, bottom);
        if (!Double.isNaN(data.threshold())) {
            double at = x.at(data.threshold());
            double length = pen.widthOf(data.thresholdLabel(), false);
            pen.line(pen.palette.text(), at, top, at, bottom, 4, 4);
            pen.tag(
                    data.thresholdLabel(),
                    at + length + em > pen.width ? at - em * 0.4 : at + length + em * 0.4,
                    top + em * 0.5,
                    pen.palette.text());
        }
    }

    /** On a logarithmic scale: powers of ten, with three times each between them if there are few. */
    private static List<Double> ticks(Distribution data, Scale x, double em) {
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
