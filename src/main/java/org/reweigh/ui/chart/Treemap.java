package org.reweigh.ui.chart;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.TreemapData;
import org.reweigh.ui.theme.ChartPalette;
import org.reweigh.ui.theme.ViewContext;

/** Each security as a rectangle whose area is its weight, laid out in strips that keep them near square. */
public final class Treemap extends CanvasChart<TreemapData> {
    /** Securities whose rectangles would have fewer pixels than this share one. */
    private static final double SMALLEST = 40;

    public Treemap(String name, ObservableValue<TreemapData> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(ChartPainter painter, TreemapData data) {
        double top = painter.legend(data.legend());
        Rectangle2D free = new Rectangle2D(0, top, painter.width, Math.max(0, painter.height - top));
        List<TreemapData.Area> areas = data.areas();
        double pixels = free.getWidth()
                * free.getHeight()
                / areas.stream().mapToDouble(TreemapData.Area::weight).sum();
        int next = 0;
        while (next < areas.size() && areas.get(next).weight() * pixels >= SMALLEST) {
            boolean column = free.getWidth() >= free.getHeight();
            double side = column ? free.getHeight() : free.getWidth();
            List<TreemapData.Area> strip = areas.subList(next, stripEnd(areas, next, side * side / pixels));
            double depth = strip.stream().mapToDouble(TreemapData.Area::weight).sum() * pixels / side;
            double along = 0;
            for (TreemapData.Area area : strip) {
                double length = area.weight() * pixels / depth;
                drawArea(
                        painter,
                        area,
                        column
                                ? new Rectangle2D(free.getMinX(), free.getMinY() + along, depth, length)
                                : new Rectangle2D(free.getMinX() + along, free.getMinY(), length, depth));
                along += length;
            }
            free = column
                    ? new Rectangle2D(
                            free.getMinX() + depth, free.getMinY(), Math.max(0, free.getWidth() - depth), side)
                    : new Rectangle2D(
                            free.getMinX(), free.getMinY() + depth, side, Math.max(0, free.getHeight() - depth));
            next += strip.size();
        }
        if (next < areas.size()) {
            String label = NumberFormats.count(areas.size() - next) + " more";
            String weight = NumberFormats.percent(
                    areas.stream()
                            .skip(next)
                            .mapToDouble(TreemapData.Area::weight)
                            .sum(),
                    2);
            drawBox(painter, free, painter.palette.of(ColourRole.MUTED), label, weight);
            addHitArea(
                    free.getMinX(),
                    free.getMinY(),
                    free.getWidth(),
                    free.getHeight(),
                    () -> label + "\n" + weight + " together",
                    () -> {});
        }
    }

    /** A strip grows while that makes its worst rectangle squarer. The square of its side is given as a weight. */
    private static int stripEnd(List<TreemapData.Area> areas, int start, double square) {
        double sum = 0;
        double best = Double.MAX_VALUE;
        for (int end = start; end < areas.size(); end++) {
            sum += areas.get(end).weight();
            double worst = Math.max(
                    square * areas.get(start).weight() / (sum * sum),
                    sum * sum / (square * areas.get(end).weight()));
            if (worst > best) {
                return Math.max(end, start + 1);
            }
            best = worst;
        }
        return areas.size();
    }

    private void drawArea(ChartPainter painter, TreemapData.Area area, Rectangle2D box) {
        drawBox(painter, box, painter.palette.of(area.tone()), area.label(), NumberFormats.percent(area.weight(), 2));
        if (isSelected(area.security())) {
            painter.ring(box.getMinX() + 1, box.getMinY() + 1, box.getWidth() - 3, box.getHeight() - 3);
        }
        addHitArea(
                box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), area.tip(), selecting(area.security()));
    }

    private static void drawBox(ChartPainter painter, Rectangle2D box, Color fill, String label, String weight) {
        painter.fill(fill, box.getMinX(), box.getMinY(), box.getWidth() - 1, box.getHeight() - 1);
        if (box.getHeight() > painter.em * 1.2
                && box.getWidth() > painter.em * 2
                && box.getWidth() > painter.widthOf(label, true) + 4) {
            boolean both = box.getHeight() > painter.em * 2.5 && box.getWidth() > painter.widthOf(weight, false) + 4;
            double x = box.getMinX() + box.getWidth() / 2;
            double y = box.getMinY() + box.getHeight() / 2;
            painter.text(
                    label, x, both ? y - painter.em * 0.55 : y, TextAlignment.CENTER, ChartPalette.textOn(fill), true);
            painter.text(
                    both ? weight : "",
                    x,
                    y + painter.em * 0.55,
                    TextAlignment.CENTER,
                    ChartPalette.textOn(fill),
                    false);
        }
    }
}
