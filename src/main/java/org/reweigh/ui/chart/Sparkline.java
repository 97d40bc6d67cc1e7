package org.reweigh.ui.chart;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.reweigh.ui.look.ViewContext;

/** A small line of values, with its highest and its lowest. */
public final class Sparkline extends Chart<List<Double>> {
    private final DoubleFunction<String> format;

    public Sparkline(
            String name, ObservableValue<List<Double>> data, DoubleFunction<String> format, ViewContext context) {
        super(name, data, context);
        this.format = format;
        getStyleClass().add("sparkline");
        VBox.setVgrow(this, Priority.NEVER);
    }

    @Override
    void draw(Pen pen, List<Double> values) {
        if (values.isEmpty()) {
            return;
        }
        Scale y = new Scale(Collections.min(values), Collections.max(values), pen.height - pen.em * 0.5, pen.em * 0.5);
        Scale x = new Scale(
                0, values.size() - 1, 1, pen.width - pen.widthOf(format.apply(y.high()), false) - pen.em * 0.5);
        pen.label(format.apply(y.high()), pen.width, y.end(), TextAlignment.RIGHT);
        pen.label(format.apply(y.low()), pen.width, y.start(), TextAlignment.RIGHT);
        pen.g.beginPath();
        for (int i = 0; i < values.size(); i++) {
            pen.g.lineTo(x.at(i), y.at(values.get(i)));
        }
        pen.stroke(pen.palette.accent(), 1.3);
        pen.g.stroke();
        spot(0, 0, pen.width, pen.height, this::getAccessibleText, () -> {});
    }
}
