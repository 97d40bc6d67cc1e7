package org.reweigh.ui.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollBar;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.BarChartData.Bar;
import org.reweigh.ui.theme.ViewContext;

/** A bar for each security, with limit lines and earlier values in outline. Changes of height are animated. */
public final class BarChart extends CanvasChart<BarChartData> {
    private static final Duration GLIDE = Duration.millis(450);
    private static final double THINNEST = 2.5;

    /** A bar this many times the next largest is drawn with a break. */
    private static final double FAR = 3;

    private final ScrollBar scroll = new ScrollBar();
    private final DoubleProperty glide = new SimpleDoubleProperty(1);
    private final Timeline gliding = new Timeline(new KeyFrame(GLIDE, new KeyValue(glide, 1, Interpolator.EASE_BOTH)));
    private final Map<Security, Double> before = new HashMap<>();
    private AxisScale drawn = new AxisScale(0, 0, 0, 0);
    private AxisScale scaleBefore = drawn;
    private int reveal = -1;

    public BarChart(String name, ObservableValue<BarChartData> data, ViewContext context) {
        super(name, data, context);
        scroll.setManaged(false);
        scroll.setUnitIncrement(1);
        scroll.valueProperty().addListener((value, old, now) -> redraw());
        getChildren().add(1, scroll);
        glide.addListener((value, old, now) -> redraw());
        data.addListener((value, old, now) -> follow(old, now));
        context.selected().addListener((value, old, now) -> reveal = placeOfSelected());
        reveal = data.getValue().focus();
        setOnScroll(event -> {
            double steps = -(event.getDeltaY() + event.getDeltaX()) / 12;
            scroll.setValue(Math.max(0, Math.min(scroll.getMax(), scroll.getValue() + steps)));
            event.consume();
        });
    }

    private int placeOfSelected() {
        List<Bar> bars = data().bars();
        return IntStream.range(0, bars.size())
                .filter(i -> isSelected(bars.get(i).security()))
                .findFirst()
                .orElse(-1);
    }

    private void follow(BarChartData old, BarChartData now) {
        before.clear();
        reveal = handles.inUse() ? -1 : now.focus();
        if (handles.inUse()) {
            gliding.stop();
            glide.set(1);
        } else if (getScene() != null
                && !now.bars().isEmpty()
                && old.bars().size() == now.bars().size()
                && now.style() == BarChartData.Style.SCROLL) {
            old.bars().forEach(bar -> before.put(bar.security(), bar.value()));
            scaleBefore = drawn;
            glide.set(0);
            gliding.playFromStart();
        } else {
            scroll.setValue(0);
            gliding.stop();
            glide.set(1);
        }
    }

    @Override
    void draw(ChartPainter painter, BarChartData data) {
        double em = painter.em;
        boolean changes = data.style() == BarChartData.Style.CHANGES;
        double letters = data.bars().stream()
                .mapToInt(bar -> bar.label().length())
                .average()
                .orElse(0);
        double labelled = em * Math.max(changes ? 3 : 2, 0.57 * letters + 0.4);
        double room = painter.width - em * 3.4;
        boolean ranks = data.style() == BarChartData.Style.RANKS;
        boolean thin = (ranks || data.style() == BarChartData.Style.OVERVIEW)
                && data.bars().size() * THINNEST <= room;
        int fit = Math.max(1, Math.min(data.bars().size(), thin ? Integer.MAX_VALUE : (int) (room / labelled)));
        boolean scrolls = !changes && fit < data.bars().size();
        int first = scrollTo(scrolls ? data.bars().size() - fit : 0, fit, painter);
        List<Bar> bars = changes
                ? largest(data.bars(), fit)
                : data.bars().subList(first, Math.min(first + fit, data.bars().size()));
        if (bars.isEmpty()) {
            return;
        }
        double top = drawHeading(painter, data) + em * (changes ? 1.2 : 0.5);

        double bottom = painter.height - em * (scrolls ? 3.0 : 1.6);
        drawn = scale(
                data,
                bars,
                first,
                bottom - (changes ? em * 1.1 : 0),
                top + (ranks || data.band().isPresent() ? em * 1.4 : 0));
        double left = painter.axis(drawn, data.axis(), 0, em * 3.4);
        double slot = Math.min((painter.width - left) / bars.size(), em * 7);
        AxisScale x = new AxisScale(first, first + 1, left, left + slot);

        data.band()
                .filter(band -> band.count() > first)
                .ifPresent(band ->
                        drawBand(painter, band, left, Math.min(painter.width, x.at(band.count())), top, bottom));
        for (int i = 0; i < bars.size(); i++) {
            drawBar(painter, bars.get(i), x.at(first + i), slot, data);
            addHitArea(
                    x.at(first + i),
                    top,
                    slot,
                    bottom - top + em * 1.5,
                    bars.get(i).tip(),
                    selecting(bars.get(i).security()));
        }
        drawSymbols(painter, bars, left, slot, slot >= labelled - em * 0.2, bottom + em * 0.8);
        painter.line(painter.palette.mutedText(), left, drawn.at(0), painter.width, drawn.at(0));
        drawLimits(painter, data, x, top, bottom);
        if (scrolls) {
            painter.label(
                    NumberFormats.count(first + 1) + "–" + NumberFormats.count(first + fit) + " of "
                            + NumberFormats.count(data.bars().size()),
                    0,
                    painter.height - em * 0.6,
                    TextAlignment.LEFT);
        }
    }

    /** Draws the legend, and a hint if there is room. Returns the y below them. */
    private static double drawHeading(ChartPainter painter, BarChartData data) {
        double below = painter.legend(data.legend());
        if (painter.width > painter.em * 44
                && data.limits().stream().anyMatch(limit -> limit.adjustable().isPresent())) {
            painter.label("Drag a red line to try another value.", 0, painter.em * 0.7, TextAlignment.LEFT);
            return Math.max(below, painter.em * 1.6);
        }
        return below;
    }

    private void drawLimits(ChartPainter painter, BarChartData data, AxisScale x, double top, double bottom) {
        if (data.style() == BarChartData.Style.RANKS) {
            drawRanks(painter, data, x, top, bottom);
            return;
        }
        for (BarChartData.Limit limit : data.limits()) {
            double from = Math.max(x.start(), x.at(limit.from()));
            double until = Math.min(painter.width, x.at(limit.until()));
            if (until <= from || limit.value() > drawn.high()) {
                continue;
            }
            if (limit.adjustable().isPresent()) {
                handles.level(painter, limit.adjustable().get(), limit.label(), drawn, from, until);
            } else {
                painter.line(painter.palette.limit(), from, drawn.at(limit.value()), until, drawn.at(limit.value()));
                painter.tag(limit.label(), until, drawn.at(limit.value()) - painter.em * 0.6, painter.palette.limit());
            }
        }
    }

    private void drawRanks(ChartPainter painter, BarChartData data, AxisScale x, double top, double bottom) {
        if (data.bars().get((int) x.low()).value() > drawn.high()) {
            painter.label("Broken bars go beyond the scale.", x.start(), top + painter.em * 0.5, TextAlignment.LEFT);
        }
        for (BarChartData.Limit limit : data.limits()) {
            double at = x.at(limit.until());
            if (at > x.start() && at <= painter.width + 1) {
                painter.line(painter.palette.limit(), at, top, at, bottom);
                painter.text(
                        limit.label(),
                        at - painter.em * 0.3,
                        top + painter.em * 0.5,
                        TextAlignment.RIGHT,
                        painter.palette.limit(),
                        false);
            }
        }
    }

    /** Sets the scroll bar, and returns the first bar in view. */
    private int scrollTo(int most, int fit, ChartPainter painter) {
        scroll.setVisible(most > 0);
        scroll.setMax(most);
        scroll.setVisibleAmount((double) most * fit / (most + fit));
        scroll.setBlockIncrement(fit);
        scroll.resizeRelocate(
                painter.em * 10, painter.height - painter.em, painter.width - painter.em * 10, painter.em * 0.9);
        double first = scroll.getValue();
        if (reveal >= 0 && (reveal < first || reveal >= first + fit)) {
            first = reveal - fit / 2.0;
        }
        reveal = -1;
        scroll.setValue(Math.max(0, Math.min(most, first)));
        return (int) scroll.getValue();
    }

    private static List<Bar> largest(List<Bar> bars, int count) {
        return bars.stream()
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.value())))
                .limit(count)
                .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                .toList();
    }

    private AxisScale scale(BarChartData data, List<Bar> bars, int first, double bottom, double top) {
        DoubleSummaryStatistics range = bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(0, bar.value(), bar.previous()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double high = range.getMax();
        double low = range.getMin();
        for (BarChartData.Limit limit : data.limits()) {
            // A limit far above every bar in view would flatten them all.
            boolean inView = limit.until() > first
                    && limit.from() < first + bars.size()
                    && (first == 0 || handles.inUse() || limit.value() < FAR * high);
            high = inView ? Math.max(high, limit.value()) : high;
        }
        if (data.style() == BarChartData.Style.CHANGES && bars.size() > 2) {
            double[] sizes = bars.stream()
                    .mapToDouble(bar -> Math.abs(bar.value()))
                    .sorted()
                    .toArray();
            double next = sizes[sizes.length - 2];
            double most = next > 0 && sizes[sizes.length - 1] > FAR * next ? next * 1.5 : Double.MAX_VALUE;
            high = Math.min(high, most);
            low = Math.max(low, -most);
        }
        if (data.style() == BarChartData.Style.RANKS && !data.limits().isEmpty()) {
            high = Math.min(high, FAR * data.limits().get(0).value());
        }
        // The scale holds still under a drag, unless a line is dragged off its top.
        high = handles.isDragging()
                ? Math.max(drawn.high(), high)
                : high * (data.limits().isEmpty() ? 1 : 1.2);
        return new AxisScale(low, glide.get() < 1 ? between(scaleBefore.high(), high) : high, bottom, top);
    }

    private double between(double old, double now) {
        return old + (now - old) * glide.get();
    }

    private static void drawBand(
            ChartPainter painter, BarChartData.Band band, double left, double right, double top, double bottom) {
        painter.fill(
                painter.palette.text().deriveColor(0, 1, 1, 0.06),
                left,
                top - painter.em * 0.4,
                right - left,
                bottom - top + painter.em * 0.4);
        painter.label(band.label(), left + painter.em * 0.3, top + painter.em * 0.25, TextAlignment.LEFT);
    }

    private void drawBar(ChartPainter painter, Bar bar, double left, double slot, BarChartData data) {
        double value = between(before.getOrDefault(bar.security(), bar.value()), bar.value());
        if (Double.isNaN(value)) {
            return;
        }
        double zero = drawn.at(0);
        double end = drawn.at(Math.max(drawn.low(), Math.min(drawn.high(), value)));
        double x = left + slot * 0.11;
        double width = slot * 0.78;
        double height = Math.max(1, Math.abs(end - zero));
        painter.fill(painter.palette.of(bar.tone()), x, Math.min(zero, end), width, height);
        if (Double.isFinite(bar.previous())) {
            double earlier = drawn.at(Math.min(drawn.high(), bar.previous()));
            painter.outline(x, earlier, width, zero - earlier);
        }
        if (isSelected(bar.security())) {
            painter.ring(x, Math.min(zero, end), width, height);
        }
        if (data.style() == BarChartData.Style.RANKS && value > drawn.high()) {
            painter.fill(painter.palette.background(), x - 1, end + painter.em * 0.6, width + 2, painter.em * 0.3);
        }
        if (data.style() == BarChartData.Style.CHANGES) {
            if (value > drawn.high() || value < drawn.low()) {
                painter.stroke(painter.palette.background(), painter.em * 0.35);
                painter.g.strokeLine(x - 1, (zero + end) / 2 + 3, x + width + 1, (zero + end) / 2 - 3);
            }
            String figure = NumberFormats.signed(value, Math.max(drawn.high(), -drawn.low()) < 0.05 ? 3 : 2);
            painter.text(
                    figure,
                    x + width / 2,
                    end + painter.em * (value < 0 ? 0.6 : -0.6),
                    TextAlignment.CENTER,
                    painter.palette.text(),
                    false);
        }
    }

    /** If bars are too thin to label all, only highlighted ones get a symbol, with a leader line. */
    private void drawSymbols(ChartPainter painter, List<Bar> bars, double left, double slot, boolean all, double y) {
        double free = 0;
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            boolean selected = isSelected(bar.security());
            double centre = left + (i + 0.5) * slot;
            if (all) {
                painter.symbol(
                        bar.label(),
                        centre,
                        y,
                        slot - painter.em * 0.25,
                        selected ? painter.palette.accent() : painter.palette.mutedText());
            } else if (selected || (bar.tone() != ColourRole.NORMAL && bar.tone() != ColourRole.MUTED)) {
                double half = painter.widthOf(bar.label(), false) / 2;
                double at = Math.min(Math.max(centre, free + half), painter.width - half);
                if (at - half >= free && Math.abs(at - centre) < painter.em * 3) {
                    painter.text(
                            bar.label(),
                            at,
                            y,
                            TextAlignment.CENTER,
                            selected ? painter.palette.accent() : painter.palette.text(),
                            false);
                    painter.line(painter.palette.mutedText(), centre, y - painter.em * 0.8, at, y - painter.em * 0.45);
                    free = at + half + painter.em * 0.3;
                }
            }
        }
    }
}
