package org.reweigh.ui.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.odds.MeasureFan;
import org.reweigh.ui.theme.ViewContext;

/** A measure's last weeks as a line, then the bands within which half and nine tenths of the paths stay. */
public final class FanChart extends CanvasChart<Optional<MeasureFan>> {
    public FanChart(ObservableValue<Optional<MeasureFan>> data, ViewContext context) {
        super("Where the paths go", data, context);
        getStyleClass().add("fan");
        VBox.setVgrow(this, Priority.NEVER);
    }

    @Override
    void draw(ChartPainter painter, Optional<MeasureFan> shown) {
        shown.ifPresent(fan -> drawFan(painter, fan));
    }

    private void drawFan(ChartPainter painter, MeasureFan fan) {
        double em = painter.em;
        List<MeasureFan.Point> points = fan.points();
        MeasureFan.Point first = points.get(0);
        MeasureFan.Point last = points.get(points.size() - 1);
        DoubleSummaryStatistics range = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.low(), point.high(), fan.line()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double pad = Math.max((range.getMax() - range.getMin()) * 0.06, Math.abs(range.getMax()) * 1e-3);
        double bottom = painter.height - em * 1.6;
        DoubleFunction<String> format = fan.measure().unit()::format;
        AxisScale y = new AxisScale(range.getMin() - pad, range.getMax() + pad, bottom, em * 0.6);
        AxisScale x = new AxisScale(first.day(), last.day(), painter.axis(y, format, 0, em), painter.width - 1);

        List<MeasureFan.Point> ahead =
                points.stream().filter(point -> point.day() >= fan.asOf()).toList();
        band(painter, ahead, x, point -> y.at(point.low()), point -> y.at(point.high()));
        band(painter, ahead, x, point -> y.at(point.lower()), point -> y.at(point.upper()));
        painter.g.beginPath();
        points.stream()
                .filter(point -> point.day() <= fan.asOf())
                .forEach(point -> painter.g.lineTo(x.at(point.day()), y.at(point.low())));
        painter.stroke(painter.palette.accent(), 1.5);
        painter.g.stroke();
        if (Double.isFinite(fan.line())) {
            String label = "line: " + format.apply(fan.line());
            painter.line(painter.palette.limit(), x.start(), y.at(fan.line()), x.end(), y.at(fan.line()));
            painter.tag(
                    label,
                    x.start() + painter.widthOf(label, false) + 2,
                    y.at(fan.line()) + (first.low() > fan.line() ? 0.7 : -0.7) * em,
                    painter.palette.limit());
        }

        painter.label(DateAxisTicks.DAY.format(first.date()), x.start(), bottom + em, TextAlignment.LEFT);
        painter.label(DateAxisTicks.DAY.format(last.date()), x.end(), bottom + em, TextAlignment.RIGHT);
        double now = x.at(fan.asOf());
        if (now - x.start() > em * 5 && x.end() - now > em * 5) {
            painter.label(DateAxisTicks.DAY.format(ahead.get(0).date()), now, bottom + em, TextAlignment.CENTER);
        }
        addHitArea(
                0,
                0,
                painter.width,
                painter.height,
                () -> "On %s\n5 in 10: %s to %s\n9 in 10: %s to %s"
                        .formatted(
                                last.date(),
                                format.apply(last.lower()),
                                format.apply(last.upper()),
                                format.apply(last.low()),
                                format.apply(last.high())),
                () -> {});
    }

    private static void band(
            ChartPainter painter,
            List<MeasureFan.Point> points,
            AxisScale x,
            ToDoubleFunction<MeasureFan.Point> low,
            ToDoubleFunction<MeasureFan.Point> high) {
        painter.g.beginPath();
        points.forEach(point -> painter.g.lineTo(x.at(point.day()), low.applyAsDouble(point)));
        for (int i = points.size() - 1; i >= 0; i--) {
            painter.g.lineTo(x.at(points.get(i).day()), high.applyAsDouble(points.get(i)));
        }
        painter.g.setFill(painter.palette.accent().deriveColor(0, 1, 1, 0.22));
        painter.g.fill();
    }
}
