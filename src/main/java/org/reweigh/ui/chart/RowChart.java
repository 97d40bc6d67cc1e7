package org.reweigh.ui.chart;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.Tone;

/** A horizontal bar for each labelled row, with its figures at the right. With losses and a current row, it is a funnel. */
public final class RowChart extends Chart<Rows> {
    private final IntConsumer onClick;

    public RowChart(String name, ObservableValue<Rows> data, ViewContext context, IntConsumer onClick) {
        super(name, data, context);
        this.onClick = onClick;
    }

    public RowChart(String name, ObservableValue<Rows> data, ViewContext context) {
        this(name, data, context, row -> {});
    }

    @Override
    protected double computeMinHeight(double width) {
        return context.look().em()
                * (1.15 * data().rows().size()
                        + (data().legend().isEmpty() ? 0 : 1.6)
                        + (Double.isNaN(data().limit()) ? 0 : 1.3));
    }

    @Override
    void draw(Pen pen, Rows data) {
        List<Rows.Row> rows = data.rows();
        double em = pen.em;
        double top = pen.legend(data.legend()) + (Double.isNaN(data.limit()) ? 0 : em * 1.3);
        double pitch = Math.min(em * 2.4, (pen.height - top) / Math.max(1, rows.size()));
        double labels = Math.min(pen.width * 0.5, pen.widest(rows.stream().map(Rows.Row::label), true)) + em * 1.1;
        double figures = pen.widest(rows.stream().map(Rows.Row::figure), true) + em * 1.1;
        double changes = pen.widest(rows.stream().map(Rows.Row::change), true) + em * 0.6;
        double most = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.value() + row.lost(), row.previous(), data.limit()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        Scale x = new Scale(0, most > 0 ? most : 1, labels, pen.width - figures - changes);
        for (int i = 0; i < rows.size(); i++) {
            Rows.Row row = rows.get(i);
            boolean current = i == data.current();
            double middle = top + (i + 0.5) * pitch;
            double thick = pitch * 0.6;
            if (current) {
                pen.g.setFill(pen.palette.highlight());
                pen.g.fillRoundRect(0, middle - pitch / 2, pen.width, pitch, em * 0.6, em * 0.6);
            }
            boolean later = data.current() >= 0 && i > data.current();
            pen.g.setGlobalAlpha(later ? 0.4 : 1);
            pen.fill(pen.palette.of(row.tone()), labels, middle - thick / 2, x.at(row.value()) - labels, thick);
            pen.fill(
                    pen.palette.of(Tone.BAD),
                    x.at(row.value()),
                    middle - thick / 2,
                    row.lost() > 0 ? Math.max(1.5, x.at(row.lost()) - labels) : 0,
                    thick);
            pen.g.setGlobalAlpha(1);
            if (Double.isFinite(row.previous())) {
                pen.outline(labels, middle - thick / 2, x.at(row.previous()) - labels, thick);
            }
            Color ink = later ? pen.palette.mutedText() : pen.palette.text();
            pen.text(shortened(pen, row.label(), labels - em), em * 0.5, middle, TextAlignment.LEFT, ink, current);
            pen.text(
                    row.change(),
                    pen.width - figures,
                    middle,
                    TextAlignment.RIGHT,
                    row.lost() > 0 && !later ? pen.palette.limit() : pen.palette.mutedText(),
                    current);
            pen.text(row.figure(), pen.width - em * 0.5, middle, TextAlignment.RIGHT, ink, current);
            int place = i;
            spot(0, middle - pitch / 2, pen.width, pitch, row::tip, () -> onClick.accept(place));
        }
        if (Double.isFinite(data.limit())) {
            pen.line(
                    pen.palette.limit(),
                    x.at(data.limit()),
                    top - em * 0.2,
                    x.at(data.limit()),
                    top + pitch * rows.size());
            pen.text(
                    data.limitLabel(),
                    x.at(data.limit()),
                    top - em * 0.75,
                    TextAlignment.CENTER,
                    pen.palette.limit(),
                    false);
        }
    }

    private static String shortened(Pen pen, String label, double room) {
        String text = label;
        while (text.length() > 2 && pen.widthOf(text, false) > room) {
            text = text.substring(0, text.length() - 2) + "…";
        }
        return text;
    }
}
