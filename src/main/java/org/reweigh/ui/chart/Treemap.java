package org.reweigh.ui.chart;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.look.Palette;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Areas;
import org.reweigh.ui.model.Tone;

/** Each security as a rectangle whose area is its weight, laid out in strips that keep them near square. */
public final class Treemap extends Chart<Areas> {
    /** Securities whose rectangles would have fewer pixels than this share one. */
    private static final double SMALLEST = 40;

    public Treemap(String name, ObservableValue<Areas> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(Pen pen, Areas data) {
        double top = pen.legend(data.legend());
        Rectangle2D free = new Rectangle2D(0, top, pen.width, Math.max(0, pen.height - top));
        List<Areas.Area> areas = data.areas();
        double pixels = free.getWidth()
                * free.getHeight()
                / areas.stream().mapToDouble(Areas.Area::weight).sum();
        int next = 0;
        while (next < areas.size() && areas.get(next).weight() * pixels >= SMALLEST) {
            boolean column = free.getWidth() >= free.getHeight();
            double side = column ? free.getHeight() : free.getWidth();
            List<Areas.Area> strip = areas.subList(next, stripEnd(areas, next, side * side / pixels));
            double depth = strip.stream().mapToDouble(Areas.Area::weight).sum() * pixels / side;
            double along = 0;
            for (Areas.Area area : strip) {
                double length = area.weight() * pixels / depth;
                drawArea(
                        pen,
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
            String label = Figures.count(areas.size() - next) + " more";
            String weight = Figures.percent(
                    areas.stream().skip(next).mapToDouble(Areas.Area::weight).sum(), 2);
            drawBox(pen, free, pen.palette.of(Tone.MUTED), label, weight);
            spot(
                    free.getMinX(),
                    free.getMinY(),
                    free.getWidth(),
                    free.getHeight(),
                    () -> label + "\n" + weight + " together",
                    () -> {});
        }
    }

    /** A strip grows while that makes its worst rectangle squarer. The square of its side is given as a weight. */
    private static int stripEnd(List<Areas.Area> areas, int start, double square) {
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

    private void drawArea(Pen pen, Areas.Area area, Rectangle2D box) {
        drawBox(pen, box, pen.palette.of(area.tone()), area.label(), Figures.percent(area.weight(), 2));
        if (isSelected(area.security())) {
            pen.ring(box.getMinX() + 1, box.getMinY() + 1, box.getWidth() - 3, box.getHeight() - 3);
        }
        spot(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), area.tip(), selecting(area.security()));
    }

    private static void drawBox(Pen pen, Rectangle2D box, Color fill, String label, String weight) {
        pen.fill(fill, box.getMinX(), box.getMinY(), box.getWidth() - 1, box.getHeight() - 1);
        if (box.getHeight() > pen.em * 1.2
                && box.getWidth() > pen.em * 2
                && box.getWidth() > pen.widthOf(label, true) + 4) {
            boolean both = box.getHeight() > pen.em * 2.5 && box.getWidth() > pen.widthOf(weight, false) + 4;
            double x = box.getMinX() + box.getWidth() / 2;
            double y = box.getMinY() + box.getHeight() / 2;
            pen.text(label, x, both ? y - pen.em * 0.55 : y, TextAlignment.CENTER, Palette.textOn(fill), true);
            pen.text(both ? weight : "", x, y + pen.em * 0.55, TextAlignment.CENTER, Palette.textOn(fill), false);
        }
    }
}
