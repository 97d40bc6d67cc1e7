package org.reweigh.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.chart.TreemapData;
import org.reweigh.ui.theme.ChartPalette;
import org.reweigh.ui.theme.ViewContext;

/** Each security as a rectangle within its group's. Its area is its weight, and its colour the change of that weight. */
public final class Treemap extends CanvasChart<TreemapData> {
    /** Securities whose rectangles would have fewer pixels than this share one. */
    private static final double SMALLEST = 40;

    /** Changes of weight below this have no colour. */
    private static final double LEAST_CHANGE = 5e-6;

    public Treemap(String name, ObservableValue<TreemapData> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(ChartPainter painter, TreemapData data) {
        DoubleSummaryStatistics changes =
                data.areas().stream().mapToDouble(TreemapData.Area::change).summaryStatistics();
        double most = Math.max(changes.getMax(), -changes.getMin());
        List<LegendEntry> legend = new ArrayList<>();
        if (changes.getMin() < -LEAST_CHANGE) {
            legend.add(LegendEntry.of(
                    "falls, by up to " + NumberFormats.withDecimals(-changes.getMin() * 100, 3) + " pt",
                    ColourRole.BAD));
        }
        legend.add(LegendEntry.of("no change", ColourRole.MUTED));
        if (changes.getMax() > LEAST_CHANGE) {
            legend.add(LegendEntry.of(
                    "rises, by up to " + NumberFormats.withDecimals(changes.getMax() * 100, 3) + " pt",
                    ColourRole.GOOD));
        }
        double top = painter.legend(legend);
        List<List<TreemapData.Area>> groups = data.areas().stream()
                .collect(Collectors.groupingBy(TreemapData.Area::group, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(group -> -total(group)))
                .toList();
        List<Rectangle2D> boxes = layOut(
                groups.stream().mapToDouble(Treemap::total).toArray(),
                new Rectangle2D(0, top, painter.width, Math.max(0, painter.height - top)));
        for (int i = 0; i < Math.min(groups.size(), boxes.size() - 1); i++) {
            drawGroup(painter, groups.get(i), boxes.get(i), most);
        }
        drawRest(
                painter,
                groups.stream().skip(boxes.size() - 1).flatMap(List::stream).toList(),
                boxes.get(boxes.size() - 1));
    }

    private static double total(List<TreemapData.Area> areas) {
        return areas.stream().mapToDouble(TreemapData.Area::weight).sum();
    }

    private void drawGroup(ChartPainter painter, List<TreemapData.Area> areas, Rectangle2D box, double mostChange) {
        String name = areas.get(0).group();
        double gap = Math.min(box.getWidth(), box.getHeight()) > painter.em ? 3 : 0;
        double heading = !name.isEmpty() && box.getHeight() > painter.em * 3 && box.getWidth() > painter.em * 4
                ? painter.em * 1.2
                : 0;
        if (heading > 0) {
            String title = name + " " + NumberFormats.percent(total(areas), 1);
            String text = painter.widthOf(title, true) < box.getWidth() - gap ? title : name;
            while (text.length() > 2 && painter.widthOf(text, true) > box.getWidth() - gap) {
                text = text.substring(0, text.length() - 2) + "…";
            }
            painter.text(
                    text, box.getMinX(), box.getMinY() + heading / 2, TextAlignment.LEFT, painter.palette.text(), true);
            addHitArea(box.getMinX(), box.getMinY(), box.getWidth(), heading, () -> title, () -> {});
        }
        List<Rectangle2D> boxes = layOut(
                areas.stream().mapToDouble(TreemapData.Area::weight).toArray(),
                new Rectangle2D(
                        box.getMinX(), box.getMinY() + heading, box.getWidth() - gap, box.getHeight() - heading - gap));
        for (int i = 0; i < boxes.size() - 1; i++) {
            drawArea(painter, areas.get(i), boxes.get(i), mostChange);
        }
        drawRest(painter, areas.subList(boxes.size() - 1, areas.size()), boxes.get(boxes.size() - 1));
    }

    /**
     * Lays out falling weights in strips that keep their rectangles near square.
     *
     * @return a rectangle for each weight that is large enough, and last the room that is left for the others
     */
    private static List<Rectangle2D> layOut(double[] weights, Rectangle2D whole) {
        List<Rectangle2D> boxes = new ArrayList<>();
        Rectangle2D free = whole;
        double pixels =
                free.getWidth() * free.getHeight() / Arrays.stream(weights).sum();
        while (boxes.size() < weights.length && weights[boxes.size()] * pixels >= SMALLEST) {
            boolean column = free.getWidth() >= free.getHeight();
            double side = column ? free.getHeight() : free.getWidth();
            double[] strip =
                    Arrays.copyOfRange(weights, boxes.size(), stripEnd(weights, boxes.size(), side * side / pixels));
            double depth = Arrays.stream(strip).sum() * pixels / side;
            double along = 0;
            for (double weight : strip) {
                double length = weight * pixels / depth;
                boxes.add(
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
        }
        boxes.add(free);
        return boxes;
    }

    /** A strip grows while that makes its worst rectangle squarer. The square of its side is given as a weight. */
    private static int stripEnd(double[] weights, int start, double square) {
        double sum = 0;
        double best = Double.MAX_VALUE;
        for (int end = start; end < weights.length; end++) {
            sum += weights[end];
            double worst = Math.max(square * weights[start] / (sum * sum), sum * sum / (square * weights[end]));
            if (worst > best) {
                return Math.max(end, start + 1);
            }
            best = worst;
        }
        return weights.length;
    }

    private void drawArea(ChartPainter painter, TreemapData.Area area, Rectangle2D box, double mostChange) {
        // By the square root, so that one large change doesn't leave all the others grey.
        double strength = Math.abs(area.change()) > LEAST_CHANGE ? Math.sqrt(Math.abs(area.change()) / mostChange) : 0;
        Color fill = painter.palette
                .of(ColourRole.MUTED)
                .interpolate(painter.palette.of(area.change() > 0 ? ColourRole.GOOD : ColourRole.BAD), strength);
        drawBox(
                painter,
                box,
                fill,
                List.of(
                        area.label(),
                        NumberFormats.percent(area.weight(), 2),
                        strength == 0
                                ? ""
                                : NumberFormats.signed(area.change() * 100, mostChange < 0.01 ? 3 : 2) + " pt"));
        if (isSelected(area.security())) {
            painter.ring(box.getMinX() + 1, box.getMinY() + 1, box.getWidth() - 3, box.getHeight() - 3);
        }
        addHitArea(
                box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), area.tip(), selecting(area.security()));
    }

    private void drawRest(ChartPainter painter, List<TreemapData.Area> rest, Rectangle2D box) {
        if (!rest.isEmpty()) {
            String label = NumberFormats.count(rest.size()) + " more";
            String weight = NumberFormats.percent(total(rest), 2);
            drawBox(painter, box, painter.palette.grid(), List.of(label, weight));
            addHitArea(
                    box.getMinX(),
                    box.getMinY(),
                    box.getWidth(),
                    box.getHeight(),
                    () -> label + "\n" + weight + " together",
                    () -> {});
        }
    }

    /** Writes as many of the lines as fit. */
    private static void drawBox(ChartPainter painter, Rectangle2D box, Color fill, List<String> lines) {
        painter.fill(
                fill, box.getMinX(), box.getMinY(), Math.max(0, box.getWidth() - 1), Math.max(0, box.getHeight() - 1));
        List<String> fitting = lines.stream()
                .limit(box.getWidth() > painter.em * 2 ? (long) (box.getHeight() / (painter.em * 1.2)) : 0)
                .takeWhile(line -> !line.isEmpty() && box.getWidth() > painter.widthOf(line, true) + 4)
                .toList();
        for (int i = 0; i < fitting.size(); i++) {
            painter.text(
                    fitting.get(i),
                    box.getMinX() + box.getWidth() / 2,
                    box.getMinY() + box.getHeight() / 2 + (i - (fitting.size() - 1) / 2.0) * painter.em * 1.1,
                    TextAlignment.CENTER,
                    ChartPalette.textOn(fill),
                    i == 0);
        }
    }
}
