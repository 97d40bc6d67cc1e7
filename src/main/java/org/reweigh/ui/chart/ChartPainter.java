package org.reweigh.ui.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.theme.ChartPalette;
import org.reweigh.ui.theme.Theme;

/** Draws what all charts share: text, axes, lines and legends. */
final class ChartPainter {
    private static final double SMALL = 0.86;
    private static final double TINY = 0.77;

    final GraphicsContext g;
    final ChartPalette palette;
    final double em;
    final double width;
    final double height;

    private final Font plain;
    private final Font bold;
    private final Font tiny;
    private final Text ruler = new Text();

    ChartPainter(Canvas canvas, Theme theme) {
        g = canvas.getGraphicsContext2D();
        palette = theme.palette();
        em = theme.em();
        width = canvas.getWidth();
        height = canvas.getHeight();
        plain = theme.font(SMALL, false);
        bold = theme.font(SMALL, true);
        tiny = theme.font(TINY, false);
        g.setTextBaseline(VPos.CENTER);
        g.clearRect(0, 0, width, height);
        fill(palette.background(), 0, 0, width, height);
    }

    double widthOf(String text, boolean strong) {
        ruler.setFont(strong ? bold : plain);
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    /** The width of the widest text. Only the longest few are measured. */
    double widest(Stream<String> texts, boolean strong) {
        return texts.sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(30)
                .mapToDouble(text -> widthOf(text, strong))
                .max()
                .orElse(0);
    }

    void text(String text, double x, double y, TextAlignment align, Color colour, boolean strong) {
        g.setFont(strong ? bold : plain);
        g.setTextAlign(align);
        g.setFill(colour);
        g.fillText(text, x, y);
    }

    /** A symbol under its bar, squeezed if it is wider than that. */
    void symbol(String text, double centre, double y, double width, Color colour) {
        g.setFont(tiny);
        g.setTextAlign(TextAlignment.CENTER);
        g.setFill(colour);
        g.fillText(text, centre, y, width);
    }

    void label(String text, double x, double y, TextAlignment align) {
        text(text, x, y, align, palette.mutedText(), false);
    }

    /** Draws a label inside the chart's bounds, on a background that keeps it readable. */
    void tag(String text, double right, double y, Color colour) {
        double length = widthOf(text, false);
        double x = Math.max(length + 2, Math.min(right, width - 2));
        fill(palette.background().deriveColor(0, 1, 1, 0.85), x - length - 2, y - em * 0.5, length + 4, em);
        text(text, x, y, TextAlignment.RIGHT, colour, false);
    }

    void fill(Color colour, double x, double y, double w, double h) {
        g.setFill(colour);
        g.fillRect(x, y, w, h);
    }

    void line(Color colour, double x1, double y1, double x2, double y2, double... dashes) {
        stroke(colour, 1, dashes);
        g.strokeLine(crisp(x1), crisp(y1), crisp(x2), crisp(y2));
    }

    /** Draws the dashed outline of an earlier value. */
    void outline(double x, double y, double w, double h) {
        stroke(palette.text(), 1, 2, 3);
        g.strokeRect(crisp(x), crisp(y), Math.rint(w) - 1, Math.rint(h));
    }

    /** Draws the highlight around the selected security. */
    void ring(double x, double y, double w, double h) {
        stroke(palette.text(), 2);
        g.strokeRect(x, y, w, h);
    }

    void stroke(Color colour, double thickness, double... dashes) {
        g.setStroke(colour);
        g.setLineWidth(thickness);
        g.setLineDashes(dashes);
    }

    /** Draws a vertical axis with its grid, and returns the x at which the plot starts. */
    double axis(AxisScale y, DoubleFunction<String> format, double leastStep, double leastLeft) {
        List<Double> ticks =
                y.ticks(Math.max(em * 1.2, Math.min(em * 2, Math.abs(y.end() - y.start()) / 6)), leastStep);
        double left = Math.max(leastLeft, widest(ticks.stream().map(format::apply), false) + em * 0.7);
        for (double tick : ticks) {
            line(palette.grid(), left, y.at(tick), width, y.at(tick));
            label(format.apply(tick), left - em * 0.5, y.at(tick), TextAlignment.RIGHT);
        }
        return left;
    }

    /** Writes the labels of a horizontal axis, by their x, leaving out any that would touch another or the edge. */
    void axisLabels(SortedMap<Double, String> labels, double y) {
        double free = 0;
        for (Map.Entry<Double, String> entry : labels.entrySet()) {
            double half = widthOf(entry.getValue(), false) / 2;
            if (entry.getKey() - half >= free && entry.getKey() + half <= width) {
                line(palette.mutedText(), entry.getKey(), y, entry.getKey(), y + em * 0.25);
                label(entry.getValue(), entry.getKey(), y + em * 0.95, TextAlignment.CENTER);
                free = entry.getKey() + half + em * 0.8;
            }
        }
    }

    /** Draws a legend at the top right, wrapping if need be, and returns the y below it. */
    double legend(List<LegendEntry> entries) {
        double x = width;
        double y = em * 0.7;
        for (int i = entries.size() - 1; i >= 0; i--) {
            LegendEntry entry = entries.get(i);
            double length = widthOf(entry.label(), false) + em * 1.2;
            if (x - length < 0) {
                x = width;
                y += em * 1.3;
            }
            x -= length;
            if (entry.tone().isPresent()) {
                fill(palette.of(entry.tone().get()), x, y - em * 0.38, em * 0.76, em * 0.76);
            } else {
                outline(x, y - em * 0.38, em * 0.76, em * 0.76);
            }
            label(entry.label(), x + em * 1.1, y, TextAlignment.LEFT);
            x -= em;
        }
        return entries.isEmpty() ? 0 : y + em * 0.9;
    }

    private static double crisp(double pixel) {
        return Math.floor(pixel) + 0.5;
    }
}
