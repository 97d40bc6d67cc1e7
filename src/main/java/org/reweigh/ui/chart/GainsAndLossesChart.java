package org.reweigh.ui.chart;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.text.TextAlignment;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.theme.ViewContext;

/** The largest changes that fit, as bars to the right and left of zero: gains above, losses below. */
public final class GainsAndLossesChart extends CanvasChart<BarChartData> {
    /** The data's bars must be in order of size, the largest first. */
    public GainsAndLossesChart(String name, ObservableValue<BarChartData> data, ViewContext context) {
        super(name, data, context);
    }

    @Override
    void draw(ChartPainter painter, BarChartData data) {
        double em = painter.em;

        List<BarChartData.Bar> bars = data.bars().stream()
                .filter(bar -> Math.abs(bar.value()) > 1e-9)
                .limit((long) (painter.height / (em * 1.6)))
                .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                .toList();
        if (bars.isEmpty()) {
            return;
        }
        double high = Math.max(0, bars.get(0).value());
        double low = Math.min(0, bars.get(bars.size() - 1).value());
        int decimals = Math.max(high, -low) < 1 ? 3 : 2;
        Function<BarChartData.Bar, String> figure = bar -> NumberFormats.signed(bar.value(), decimals);
        double labels = painter.widest(bars.stream().map(BarChartData.Bar::label), true) + em * 0.5;
        double figures = painter.widest(bars.stream().map(figure), false) + em * 0.5;
        AxisScale x =
                new AxisScale(low, high, labels + (low < 0 ? figures : 0), painter.width - (high > 0 ? figures : 1));
        double pitch = Math.min(em * 2.4, painter.height / bars.size());
        painter.line(painter.palette.grid(), x.at(0), 0, x.at(0), pitch * bars.size());
        for (int i = 0; i < bars.size(); i++) {
            BarChartData.Bar bar = bars.get(i);
            double middle = (i + 0.5) * pitch;
            double end = x.at(bar.value());
            boolean gain = bar.value() > 0;
            if (isSelected(bar.security())) {
                painter.fill(painter.palette.highlight(), 0, middle - pitch / 2, painter.width, pitch);
            }
            painter.fill(
                    painter.palette.of(bar.tone()),
                    Math.min(end, x.at(0)),
                    middle - pitch * 0.32,
                    Math.max(1, Math.abs(end - x.at(0))),
                    pitch * 0.64);
            painter.text(bar.label(), 0, middle, TextAlignment.LEFT, painter.palette.text(), true);
            painter.label(
                    figure.apply(bar),
                    end + em * (gain ? 0.3 : -0.3),
                    middle,
                    gain ? TextAlignment.LEFT : TextAlignment.RIGHT);
            addHitArea(0, middle - pitch / 2, painter.width, pitch, bar.tip(), selecting(bar.security()));
        }
    }
}
