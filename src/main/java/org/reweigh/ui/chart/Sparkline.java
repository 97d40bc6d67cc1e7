package org.reweigh.ui.chart;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.reweigh.ui.theme.ViewContext;

/** A small line of values, with its highest and its lowest. */
public final class Sparkline extends CanvasChart<List<Double>> {
    private final DoubleFunction<String> format;

    public Sparkline(
            String name, ObservableValue<List<Double>> data, DoubleFunction<String> format, ViewContext context) {
        super(name, data, context);
        this.format = format;
        getStyleClass().add("sparkline");
        VBox.setVgrow(this, Priority.NEVER);
    }

    @Override
    void draw(ChartPainter painter, List<Double> values) {
        if (values.isEmpty()) {
            return;
        }
        AxisScale y = new AxisScale(
                Collections.min(values), Collections.max(values), painter.height - painter.em * 0.5, painter.em * 0.5);
        AxisScale x = new AxisScale(
                0,
                values.size() - 1,
                1,
                painter.width - painter.widthOf(format.apply(y.high()), false) - painter.em * 0.5);
        painter.label(format.apply(y.high()), painter.width, y.end(), TextAlignment.RIGHT);
        painter.label(format.apply(y.low()), painter.width, y.start(), TextAlignment.RIGHT);
        painter.g.beginPath();
        for (int i = 0; i < values.size(); i++) {
            painter.g.lineTo(x.at(i), y.at(values.get(i)));
        }
        painter.stroke(painter.palette.accent(), 1.3);
        painter.g.stroke();
        addHitArea(0, 0, painter.width, painter.height, this::getAccessibleText, () -> {});
    }
}
