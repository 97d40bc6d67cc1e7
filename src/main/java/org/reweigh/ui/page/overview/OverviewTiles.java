package org.reweigh.ui.page.overview;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.chart.Sparkline;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.theme.ChartPalette;
import org.reweigh.ui.theme.ViewContext;

/** The Overview's row of figures and gauges. */
final class OverviewTiles {
    private OverviewTiles() {}

    static Region of(OverviewViewModel model, ViewContext context) {
        Sparkline spark = new Sparkline(
                "Level over the last year",
                model.trend().map(OverviewViewModel.Trend::levels),
                level -> NumberFormats.withDecimals(level, 0),
                context);
        HBox.setHgrow(spark, Priority.ALWAYS);
        return Controls.styled(
                new HBox(
                        Controls.styled(figure(model.trend().map(OverviewViewModel.Trend::level), spark), "broad"),
                        figure(model.constituents()),
                        gauge(model.turnover(), context),
                        gauge(model.concentration(), context)),
                "stats",
                "tiles");
    }

    private static Region figure(ObservableValue<HeadlineFigure> figure, Node... beside) {
        HBox value =
                Controls.bar(Controls.unshrinkable(Controls.label(figure.map(HeadlineFigure::value), "stat-value")));
        value.getChildren().addAll(beside);
        return Controls.styled(
                Controls.panel(
                        Controls.label(figure.map(HeadlineFigure::title), "muted"),
                        value,
                        Controls.wrapping(Controls.label(figure.map(HeadlineFigure::note), "muted"))),
                "stat");
    }

    /** A tile's own texts shrink with its height, too far for a projector, so it gets labels that follow the text size. */
    private static Region gauge(ObservableValue<OverviewGauge> gauge, ViewContext context) {
        VBox centre = new VBox(
                Controls.label(gauge.map(OverviewGauge::value), "panel-title"),
                Controls.label(gauge.map(OverviewGauge::scale), "muted", "gauge-scale"));
        StackPane dial = Controls.styled(new StackPane(centre), "gauge-ring");
        // Tiles are slow to make, so they come once the rest of the page stands.
        Controls.afterFrames(3, () -> dial.getChildren().add(0, ring(gauge, context)));
        VBox words = new VBox(
                Controls.wrapping(Controls.label(gauge.map(OverviewGauge::title), "muted")),
                Controls.wrapping(Controls.label(gauge.map(OverviewGauge::note))));
        HBox tile = Controls.styled(new HBox(dial, words), "panel", "gauge-tile");
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }

    private static Tile ring(ObservableValue<OverviewGauge> gauge, ViewContext context) {
        Tile ring = TileBuilder.create()
                .skinType(Tile.SkinType.CIRCULAR_PROGRESS)
                .minSize(1, 1)
                .prefSize(1, 1)
                .maxSize(Double.MAX_VALUE, Double.MAX_VALUE)
                .textVisible(false)
                .valueVisible(false)
                .animated(false)
                .backgroundColor(Color.TRANSPARENT)
                .valueColor(Color.TRANSPARENT)
                .unitColor(Color.TRANSPARENT)
                .build();
        ring.setFocusTraversable(false);
        Runnable draw = () -> {
            OverviewGauge shown = gauge.getValue();
            ChartPalette palette = context.theme().palette();
            ring.setBarBackgroundColor(palette.grid());
            ring.setBarColor(shown.alert() ? palette.of(ColourRole.ACTIVE) : palette.accent());
            ring.setValue(Math.min(100, 100 * shown.fraction() / shown.fullScale()));
        };
        gauge.subscribe(shown -> draw.run());
        context.theme().onChange(draw);
        return ring;
    }
}
