package org.reweigh.ui.page.overview;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.chart.Sparkline;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.theme.ViewContext;

/** The Overview page. */
public final class OverviewView {
    private static final int COLUMNS = 3;

    private OverviewView() {}

    public static Region of(OverviewViewModel model, ViewContext context) {
        List<Tile> tiles = new ArrayList<>();
        Sparkline spark = new Sparkline(
                "Level over the last year",
                model.trend().map(OverviewViewModel.Trend::levels),
                level -> NumberFormats.withDecimals(level, 0),
                context);
        HBox.setHgrow(spark, Priority.ALWAYS);
        tiles.add(tile(model.trend().map(OverviewViewModel.Trend::level), spark));
        for (int i = 0; i < OverviewViewModel.FIGURES; i++) {
            int place = i;
            tiles.add(tile(model.figures().map(figures -> figures.get(place))));
        }
        GridPane grid = Controls.styled(new GridPane(), "tiles");
        ColumnConstraints third = new ColumnConstraints();
        third.setPercentWidth(100.0 / COLUMNS);
        grid.getColumnConstraints().addAll(Collections.nCopies(COLUMNS, third));
        for (int i = 0; i < tiles.size(); i++) {
            grid.add(Controls.styled(new StackPane(tiles.get(i)), "tile-frame"), i % COLUMNS, i / COLUMNS);
        }
        Runnable colour = () -> tiles.forEach(
                tile -> tile.setBackgroundColor(context.theme().palette().background()));
        context.theme().onChange(colour);
        colour.run();
        return Controls.page(
                model,
                new Region(),
                grid,
                new TablePanel("Changes and calendar", model.table(), context, SegmentedButtons.of(model.tableChoice()))
                        .onOpen(model::open));
    }

    /** A tile's own texts shrink with its height, too far for a projector, so it gets labels that follow the text size. */
    private static Tile tile(ObservableValue<HeadlineFigure> stat, Node... beside) {
        HBox figure =
                Controls.bar(Controls.unshrinkable(Controls.label(stat.map(HeadlineFigure::value), "stat-value")));
        figure.getChildren().addAll(beside);
        VBox content = Controls.styled(
                new VBox(
                        Controls.label(stat.map(HeadlineFigure::title), "muted"),
                        figure,
                        Controls.label(stat.map(HeadlineFigure::note), "muted")),
                "tile-content");
        Tile tile = TileBuilder.create()
                .skinType(Tile.SkinType.CUSTOM)
                .minSize(1, 1)
                .prefSize(200, 90)
                .maxSize(Double.MAX_VALUE, Double.MAX_VALUE)
                .textVisible(false)
                .graphic(content)
                .build();
        tile.setFocusTraversable(false);
        return tile;
    }
}
