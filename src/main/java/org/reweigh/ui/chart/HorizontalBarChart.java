package org.reweigh.ui.chart;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.theme.ViewContext;

/** A horizontal bar for each labelled row, with its figures at the right. With losses and a current row, it is a funnel. */
public final class HorizontalBarChart extends CanvasChart<HorizontalBarChartData> {
    private final IntConsumer onClick;
    private double most;

    public HorizontalBarChart(
            String name, ObservableValue<HorizontalBarChartData> data, ViewContext context, IntConsumer onClick) {
        super(name, data, context);
        this.onClick = onClick;
    }

    public HorizontalBarChart(String name, ObservableValue<HorizontalBarChartData> data, ViewContext context) {
        this(name, data, context, row -> {});
    }

    @Override
    protected double computeMinHeight(double width) {
        return context.theme().em()
                * (1.15 * data().rows().size()
                        + (data().legend().isEmpty() ? 0 : 1.6)
                        + (Double.isNaN(data().limit()) ? 0 : 1.3)
                        + (data().target().isEmpty() ? 0 : 1.5));
    }

    @Override
    void draw(ChartPainter painter, HorizontalBarChartData data) {
        List<HorizontalBarChartData.Row> rows = data.rows();
        double em = painter.em;
        double top = painter.legend(data.legend()) + (Double.isNaN(data.limit()) ? 0 : em * 1.5);
        double room = painter.height - top - (data.target().isEmpty() ? 0 : em * 1.5);
        double pitch = Math.min(em * (data.current() < 0 ? 2.4 : 3.6), room / Math.max(1, rows.size()));
        double labels = Math.min(
                        painter.width * 0.5, painter.widest(rows.stream().map(HorizontalBarChartData.Row::label), true))
                + em * 1.1;
        double figures = painter.widest(rows.stream().map(HorizontalBarChartData.Row::figure), true) + em * 1.1;
        double changes = painter.widest(rows.stream().map(HorizontalBarChartData.Row::change), true) + em * 0.6;
        double largest = largest(data);
        // The scale holds still under a drag, unless the line is dragged off its end.
        most = handles.isDragging() ? Math.max(most, largest) : largest;
        AxisScale x = new AxisScale(0, most > 0 ? most : 1, labels, painter.width - figures - changes);
        for (int i = 0; i < rows.size(); i++) {
            HorizontalBarChartData.Row row = rows.get(i);
            boolean current = i == data.current()
                    || row.security().filter(this::isSelected).isPresent();
            double middle = top + (i + 0.5) * pitch;
            double thick = pitch * 0.6;
            if (current) {
                painter.g.setFill(painter.palette.highlight());
                painter.g.fillRoundRect(0, middle - pitch / 2, painter.width, pitch, em * 0.6, em * 0.6);
            }
            boolean later = data.current() >= 0 && i > data.current();
            painter.g.setGlobalAlpha(later ? 0.4 : 1);
            painter.fill(painter.palette.of(row.tone()), labels, middle - thick / 2, x.at(row.value()) - labels, thick);
            painter.fill(
                    painter.palette.of(ColourRole.BAD),
                    x.at(row.value()),
                    middle - thick / 2,
                    row.lost() > 0 ? Math.max(1.5, x.at(row.lost()) - labels) : 0,
                    thick);
            painter.g.setGlobalAlpha(1);
            if (Double.isFinite(row.previous())) {
                painter.outline(labels, middle - thick / 2, x.at(row.previous()) - labels, thick);
            }
            Color ink = later ? painter.palette.mutedText() : painter.palette.text();
            painter.text(
                    shortened(painter, row.label(), labels - em), em * 0.5, middle, TextAlignment.LEFT, ink, current);
            painter.text(
                    row.change(),
                    painter.width - figures,
                    middle,
                    TextAlignment.RIGHT,
                    row.lost() > 0 && !later ? painter.palette.limit() : painter.palette.mutedText(),
                    current);
            painter.text(row.figure(), painter.width - em * 0.5, middle, TextAlignment.RIGHT, ink, current);
            int place = i;
            addHitArea(
                    0,
                    middle - pitch / 2,
                    painter.width,
                    pitch,
                    row::tip,
                    row.security().map(this::selecting).orElse(() -> onClick.accept(place)));
        }
        double bottom = top + pitch * rows.size();
        drawLimit(
                painter,
                new HorizontalBarChartData.Line(data.limit(), data.limitLabel(), data.adjustable()),
                x,
                top,
                bottom,
                false);
        data.target().ifPresent(target -> drawLimit(painter, target, x, top, bottom, true));
    }

    private void drawLimit(
            ChartPainter painter,
            HorizontalBarChartData.Line line,
            AxisScale x,
            double top,
            double bottom,
            boolean labelBelow) {
        double em = painter.em;
        double at = x.at(line.value());
        if (line.adjustable().isPresent()) {
            handles.upright(
                    painter,
                    line.adjustable().get(),
                    line.label(),
                    at,
                    labelBelow ? bottom : top,
                    labelBelow ? top : bottom,
                    x::valueAt);
        } else if (Double.isFinite(line.value())) {
            painter.line(painter.palette.limit(), at, top - em * 0.2, at, bottom);
            painter.text(
                    line.label(),
                    at,
                    labelBelow ? bottom + em * 0.75 : top - em * 0.75,
                    TextAlignment.CENTER,
                    painter.palette.limit(),
                    false);
        }
    }

    private static double largest(HorizontalBarChartData data) {
        return data.rows().stream()
                .flatMapToDouble(row -> DoubleStream.of(row.value() + row.lost(), row.previous(), data.limit()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
    }

    private static String shortened(ChartPainter painter, String label, double room) {
        String text = label;
        while (text.length() > 2 && painter.widthOf(text, false) > room) {
            text = text.substring(0, text.length() - 2) + "…";
        }
        return text;
    }
}
