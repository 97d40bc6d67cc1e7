package org.reweigh.ui.chart;

import java.time.LocalTime;
import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.theme.ViewContext;

/** Lines over time or over a count, with a crosshair. Dragging or the wheel zooms; a double click shows all again. */
public final class LineChart extends CanvasChart<LineChartData> {
    private static final double WHEEL_ZOOM = 1.25;
    private static final int NARROWEST = 3;

    private final ObjectProperty<LineChartData.Span> span;
    private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
    private IntConsumer onChoose = place -> {};
    private AxisScale x = new AxisScale(0, 1, 0, 1);
    private @Nullable LocalTime clock;
    private int hover = -1;
    private int dragged = -1;

    /** Charts that share a {@code span} property zoom together. */
    public LineChart(
            String name,
            ObservableValue<LineChartData> data,
            ObjectProperty<LineChartData.Span> span,
            ViewContext context) {
        super(name, data, context);
        this.span = span;
        span.addListener((value, old, now) -> redraw());
        chosen.addListener((value, old, now) -> redraw());
        addEventHandler(MouseEvent.MOUSE_MOVED, event -> point(placeAt(event.getX())));
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> point(-1));
        setOnMousePressed(event -> dragged = event.isPrimaryButtonDown() ? placeAt(event.getX()) : -1);
        setOnMouseDragged(event -> point(placeAt(event.getX())));
        setOnMouseReleased(this::release);
        setOnScroll(event -> {
            if (event.getDeltaY() != 0) {
                span.set(span.get()
                        .zoomed(
                                event.getDeltaY() > 0 ? 1 / WHEEL_ZOOM : WHEEL_ZOOM,
                                placeAt(event.getX()),
                                data().size()));
            }
            event.consume();
        });
    }

    /** Marks the selected x position, and reports clicks to {@code choose}. */
    public LineChart withSelection(ObservableValue<? extends Number> place, IntConsumer choose) {
        chosen.bind(place);
        onChoose = choose;
        return this;
    }

    /** Labels the x axis with times of day, one position per second. */
    public LineChart bySecondFrom(LocalTime start) {
        clock = start;
        return this;
    }

    private void point(int place) {
        hover = place;
        redraw();
    }

    private void release(MouseEvent event) {
        int place = placeAt(event.getX());
        if (dragged >= 0 && Math.abs(place - dragged) >= NARROWEST && !event.isStillSincePress()) {
            span.set(new LineChartData.Span(Math.min(place, dragged), Math.max(place, dragged)));
        } else if (dragged >= 0 && event.getClickCount() == 2) {
            span.set(LineChartData.Span.ALL);
        } else if (dragged >= 0) {
            onChoose.accept(place);
        }
        dragged = -1;
        redraw();
    }

    private int placeAt(double pixel) {
        return (int) Math.round(Math.max(x.low(), Math.min(x.high(), x.valueAt(pixel))));
    }

    @Override
    String tipAt(double pixel, double y) {
        LineChartData data = data();
        int place = placeAt(pixel);
        return Stream.of(
                        Stream.of(data.place().apply(place)),
                        data.lines().stream()
                                .filter(line -> place < line.size())
                                .map(line -> line.name() + ": "
                                        + data.exact().apply(line.value().applyAsDouble(place))),
                        Stream.ofNullable(data.marks().get(place)))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }

    @Override
    void draw(ChartPainter painter, LineChartData data) {
        if (data.size() == 0) {
            return;
        }
        double em = painter.em;
        LineChartData.Span shown = span.get().within(data.size());
        DoubleSummaryStatistics range = data.lines().stream()
                .flatMapToDouble(line -> IntStream.rangeClosed(shown.from(), Math.min(shown.to(), line.size() - 1))
                        .mapToDouble(line.value()))
                .summaryStatistics();
        double top = em * 1.9;
        double bottom = painter.height - em * 1.7;
        double pad =
                Math.max((range.getMax() - range.getMin()) * 0.04, Math.max(Math.abs(range.getMax()) * 1e-4, 1e-4));
        AxisScale y = new AxisScale(range.getMin() - pad, range.getMax() + pad, bottom, top);
        x = new AxisScale(shown.from(), shown.to(), painter.axis(y, data.axis(), 0, em * 4), painter.width - em * 0.5);
        drawKey(painter, data);
        painter.axisLabels(labels(data, shown, em), bottom);
        painter.line(painter.palette.mutedText(), x.start(), bottom, painter.width, bottom);
        data.marks().keySet().stream()
                .filter(place -> place >= shown.from() && place <= shown.to())
                .forEach(place -> {
                    painter.line(painter.palette.grid(), x.at(place), top, x.at(place), bottom);
                    diamond(painter, x.at(place), bottom);
                });
        data.lines().forEach(line -> drawLine(painter, line, shown, y));
        if (dragged >= 0 && hover >= 0) {
            painter.fill(
                    painter.palette.accent().deriveColor(0, 1, 1, 0.15),
                    x.at(Math.min(dragged, hover)),
                    top,
                    Math.abs(x.at(hover) - x.at(dragged)),
                    bottom - top);
        }
        crosshair(painter, data, y, chosen.get(), painter.palette.accent());
        crosshair(painter, data, y, hover, painter.palette.mutedText());
    }

    private SortedMap<Double, String> labels(LineChartData data, LineChartData.Span shown, double em) {
        SortedMap<Double, String> labels = new TreeMap<>();
        if (clock != null) {
            TimeAxisTicks.of(shown, clock, (int) ((x.end() - x.start()) / (em * 5.5)))
                    .forEach((place, text) -> labels.put(x.at(place), text));
            return labels;
        }
        data.dates()
                .ifPresentOrElse(
                        dates -> DateAxisTicks.of(shown, dates, (int) ((x.end() - x.start()) / (em * 5.5)))
                                .forEach((place, text) -> labels.put(x.at(place), text)),
                        () -> x.ticks(em * 4, 1).forEach(tick -> labels.put(x.at(tick), NumberFormats.count(tick))));
        return labels;
    }

    private void drawKey(ChartPainter painter, LineChartData data) {
        double at = x.start();
        double y = painter.em * 0.7;
        for (LineChartData.Line line : data.lines()) {
            useStroke(painter, line);
            painter.g.strokeLine(at, y, at + painter.em * 1.6, y);
            painter.label(line.name(), at + painter.em * 2, y, TextAlignment.LEFT);
            at += painter.widthOf(line.name(), false) + painter.em * 3.2;
        }
        if (!data.marks().isEmpty()) {
            diamond(painter, at + painter.em * 0.4, y);
            painter.label("review takes effect", at + painter.em * 1.1, y, TextAlignment.LEFT);
        }
    }

    private static void diamond(ChartPainter painter, double at, double y) {
        double r = painter.em * 0.33;
        painter.g.setFill(painter.palette.of(ColourRole.ACTIVE));
        painter.g.fillPolygon(new double[] {at - r, at, at + r, at}, new double[] {y, y - r, y, y + r}, 4);
    }

    private static void useStroke(ChartPainter painter, LineChartData.Line line) {
        double[] dashes = switch (line.stroke()) {
            case SOLID, FILLED -> new double[0];
            case DASHED -> new double[] {6, 4};
            case DOTTED -> new double[] {1, 3.5};
        };
        painter.stroke(
                painter.palette.of(line.tone()),
                line.stroke() == LineChartData.Stroke.SOLID ? painter.em / 7 : painter.em / 10,
                dashes);
    }

    /** If many points share a few pixels, only their lowest and highest are drawn. */
    private void drawLine(ChartPainter painter, LineChartData.Line line, LineChartData.Span shown, AxisScale y) {
        int last = Math.min(shown.to(), line.size() - 1);
        int stride = Math.max(1, (int) (2 * (shown.to() - shown.from()) / Math.max(1, x.end() - x.start())));
        IntToDoubleFunction value = line.value();
        painter.g.beginPath();
        for (int start = shown.from(); start <= last; start += stride) {
            int low = start;
            int high = start;
            for (int place = start; place < start + stride && place <= last; place++) {
                low = value.applyAsDouble(place) < value.applyAsDouble(low) ? place : low;
                high = value.applyAsDouble(place) > value.applyAsDouble(high) ? place : high;
            }
            for (int place : low == high ? new int[] {low} : new int[] {Math.min(low, high), Math.max(low, high)}) {
                painter.g.lineTo(x.at(place), y.at(value.applyAsDouble(place)));
            }
        }
        useStroke(painter, line);
        painter.g.setLineJoin(javafx.scene.shape.StrokeLineJoin.ROUND);
        painter.g.stroke();
        if (line.stroke() == LineChartData.Stroke.FILLED) {
            double zero = y.at(Math.min(0, y.high()));
            painter.g.lineTo(x.at(last), zero);
            painter.g.lineTo(x.at(shown.from()), zero);
            painter.g.setFill(painter.palette.of(line.tone()).deriveColor(0, 1, 1, 0.25));
            painter.g.fill();
        }
    }

    private void crosshair(ChartPainter painter, LineChartData data, AxisScale y, int place, Color colour) {
        if (place < x.low() || place > x.high()) {
            return;
        }
        painter.line(colour, x.at(place), y.end(), x.at(place), y.start());
        double r = painter.em / 4;
        data.lines().stream().filter(line -> place < line.size()).forEach(line -> {
            painter.g.setFill(painter.palette.of(line.tone()));
            painter.g.fillOval(x.at(place) - r, y.at(line.value().applyAsDouble(place)) - r, 2 * r, 2 * r);
        });
    }
}
