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
import org.reweigh.core.text.Figures;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Bars.Bar;
import org.reweigh.ui.model.Tone;

/** A bar for each security, with limits drawn across and earlier values in outline. Bars glide to their new heights. */
public final class BarChart extends Chart<Bars> {
    private static final Duration GLIDE = Duration.millis(450);
    private static final double THINNEST = 2.5;

    /** A change this many times the next largest is drawn broken. */
    private static final double FAR = 3;

    private final ScrollBar scroll = new ScrollBar();
    private final DoubleProperty glide = new SimpleDoubleProperty(1);
    private final Timeline gliding = new Timeline(new KeyFrame(GLIDE, new KeyValue(glide, 1, Interpolator.EASE_BOTH)));
    private final Map<Security, Double> before = new HashMap<>();
    private Scale drawn = new Scale(0, 0, 0, 0);
    private Scale scaleBefore = drawn;
    private int reveal = -1;

    public BarChart(String name, ObservableValue<Bars> data, ViewContext context) {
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

    private void follow(Bars old, Bars now) {
        before.clear();
        reveal = now.focus();
        if (getScene() != null
                && !now.bars().isEmpty()
                && old.bars().size() == now.bars().size()
                && now.style() == Bars.Style.SCROLL) {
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
    void draw(Pen pen, Bars data) {
        double em = pen.em;
        boolean changes = data.style() == Bars.Style.CHANGES;
        double letters = data.bars().stream()
                .mapToInt(bar -> bar.label().length())
                .average()
                .orElse(0);
        double labelled = em * Math.max(changes ? 3 : 2, 0.57 * letters + 0.4);
        double room = pen.width - em * 3.4;
        boolean thin = data.style() == Bars.Style.OVERVIEW && data.bars().size() * THINNEST <= room;
        int fit = Math.max(1, Math.min(data.bars().size(), thin ? Integer.MAX_VALUE : (int) (room / labelled)));
        boolean scrolls = !changes && fit < data.bars().size();
        int first = scrollTo(scrolls ? data.bars().size() - fit : 0, fit, pen);
        List<Bar> bars = changes
                ? largest(data.bars(), fit)
                : data.bars().subList(first, Math.min(first + fit, data.bars().size()));
        if (bars.isEmpty()) {
            return;
        }
        double top = pen.legend(data.legend()) + em * (changes ? 1.2 : 0.5);
        double bottom = pen.height - em * (scrolls ? 3.0 : 1.6);
        drawn = scale(
                data,
                bars,
                first,
                bottom - (changes ? em * 1.1 : 0),
                top + (data.band().isPresent() ? em : 0));
        double left = pen.axis(drawn, data.axis(), 0, em * 3.4);
        double slot = Math.min((pen.width - left) / bars.size(), em * 7);
        Scale x = new Scale(first, first + 1, left, left + slot);

        data.band()
                .filter(band -> band.count() > first)
                .ifPresent(band -> drawBand(pen, band, left, Math.min(pen.width, x.at(band.count())), top, bottom));
        for (int i = 0; i < bars.size(); i++) {
            drawBar(pen, bars.get(i), x.at(first + i), slot, data);
            spot(
                    x.at(first + i),
                    top,
                    slot,
                    bottom - top + em * 1.5,
                    bars.get(i).tip(),
                    selecting(bars.get(i).security()));
        }
        drawSymbols(pen, bars, left, slot, slot >= labelled - em * 0.2, bottom + em * 0.8);
        pen.line(pen.palette.mutedText(), left, drawn.at(0), pen.width, drawn.at(0));
        drawLimits(pen, data, x);
        if (scrolls) {
            pen.label(
                    Figures.count(first + 1) + "–" + Figures.count(first + fit) + " of "
                            + Figures.count(data.bars().size()),
                    0,
                    pen.height - em * 0.6,
                    TextAlignment.LEFT);
        }
    }

    private void drawLimits(Pen pen, Bars data, Scale x) {
        for (Bars.Limit limit : data.limits()) {
            double from = Math.max(x.start(), x.at(limit.from()));
            double until = Math.min(pen.width, x.at(limit.until()));
            if (until > from && limit.value() <= drawn.high()) {
                pen.line(pen.palette.limit(), from, drawn.at(limit.value()), until, drawn.at(limit.value()));
                pen.tag(limit.label(), until, drawn.at(limit.value()) - pen.em * 0.6, pen.palette.limit());
            }
        }
    }

    /** Sets the scroll bar, and returns the first bar in view. */
    private int scrollTo(int most, int fit, Pen pen) {
        scroll.setVisible(most > 0);
        scroll.setMax(most);
        scroll.setVisibleAmount((double) most * fit / (most + fit));
        scroll.setBlockIncrement(fit);
        scroll.resizeRelocate(pen.em * 10, pen.height - pen.em, pen.width - pen.em * 10, pen.em * 0.7);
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

    private Scale scale(Bars data, List<Bar> bars, int first, double bottom, double top) {
        DoubleSummaryStatistics range = bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(0, bar.value(), bar.previous()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double high = range.getMax();
        double low = range.getMin();
        for (Bars.Limit limit : data.limits()) {
            // A limit far above every bar in view would flatten them all.
            boolean inView = limit.until() > first
                    && limit.from() < first + bars.size()
                    && (first == 0 || limit.value() < FAR * high);
            high = inView ? Math.max(high, limit.value()) : high;
        }
        if (data.style() == Bars.Style.CHANGES && bars.size() > 2) {
            double[] sizes = bars.stream()
                    .mapToDouble(bar -> Math.abs(bar.value()))
                    .sorted()
                    .toArray();
            double next = sizes[sizes.length - 2];
            double most = next > 0 && sizes[sizes.length - 1] > FAR * next ? next * 1.5 : Double.MAX_VALUE;
            high = Math.min(high, most);
            low = Math.max(low, -most);
        }
        high *= data.limits().isEmpty() ? 1 : 1.08;
        return new Scale(low, glide.get() < 1 ? between(scaleBefore.high(), high) : high, bottom, top);
    }

    private double between(double old, double now) {
        return old + (now - old) * glide.get();
    }

    private static void drawBand(Pen pen, Bars.Band band, double left, double right, double top, double bottom) {
        pen.fill(
                pen.palette.text().deriveColor(0, 1, 1, 0.06),
                left,
                top - pen.em * 0.4,
                right - left,
                bottom - top + pen.em * 0.4);
        pen.label(band.label(), left + pen.em * 0.3, top + pen.em * 0.25, TextAlignment.LEFT);
    }

    private void drawBar(Pen pen, Bar bar, double left, double slot, Bars data) {
        double value = between(before.getOrDefault(bar.security(), bar.value()), bar.value());
        if (Double.isNaN(value)) {
            return;
        }
        double zero = drawn.at(0);
        double end = drawn.at(Math.max(drawn.low(), Math.min(drawn.high(), value)));
        double x = left + slot * 0.11;
        double width = slot * 0.78;
        double height = Math.max(1, Math.abs(end - zero));
        pen.fill(pen.palette.of(bar.tone()), x, Math.min(zero, end), width, height);
        if (Double.isFinite(bar.previous())) {
            double earlier = drawn.at(Math.min(drawn.high(), bar.previous()));
            pen.outline(x, earlier, width, zero - earlier);
        }
        if (isSelected(bar.security())) {
            pen.ring(x, Math.min(zero, end), width, height);
        }
        if (data.style() == Bars.Style.CHANGES) {
            if (value > drawn.high() || value < drawn.low()) {
                pen.stroke(pen.palette.ground(), pen.em * 0.35);
                pen.g.strokeLine(x - 1, (zero + end) / 2 + 3, x + width + 1, (zero + end) / 2 - 3);
            }
            String figure = Figures.signed(value, Math.max(drawn.high(), -drawn.low()) < 0.05 ? 3 : 2);
            pen.text(
                    figure,
                    x + width / 2,
                    end + pen.em * (value < 0 ? 0.6 : -0.6),
                    TextAlignment.CENTER,
                    pen.palette.text(),
                    false);
        }
    }

    /** Where bars are too thin for all symbols, only those that stand out get theirs, each tied to its bar. */
    private void drawSymbols(Pen pen, List<Bar> bars, double left, double slot, boolean all, double y) {
        double free = 0;
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            boolean selected = isSelected(bar.security());
            double centre = left + (i + 0.5) * slot;
            if (all) {
                pen.symbol(
                        bar.label(),
                        centre,
                        y,
                        slot - pen.em * 0.25,
                        selected ? pen.palette.accent() : pen.palette.mutedText());
            } else if (selected || (bar.tone() != Tone.NORMAL && bar.tone() != Tone.MUTED)) {
                double half = pen.widthOf(bar.label(), false) / 2;
                double at = Math.min(Math.max(centre, free + half), pen.width - half);
                if (at - half >= free && Math.abs(at - centre) < pen.em * 3) {
                    pen.text(
                            bar.label(),
                            at,
                            y,
                            TextAlignment.CENTER,
                            selected ? pen.palette.accent() : pen.palette.text(),
                            false);
                    pen.line(pen.palette.mutedText(), centre, y - pen.em * 0.8, at, y - pen.em * 0.45);
                    free = at + half + pen.em * 0.3;
                }
            }
        }
    }
}
