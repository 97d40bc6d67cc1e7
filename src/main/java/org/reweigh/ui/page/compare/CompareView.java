package org.reweigh.ui.page.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.page.compare.CompareViewModel.Aspect;
import org.reweigh.ui.theme.ViewContext;

/** The Compare page. */
public final class CompareView {
    private CompareView() {}

    public static Region of(CompareViewModel model, ViewContext context) {
        ObservableValue<Boolean> found = model.result().map(Optional::isPresent);
        ObservableValue<Boolean> histories = model.statistics().map(rows -> !rows.isEmpty());
        ObservableValue<Boolean> levels = model.aspect().chosen().map(Aspect.LEVELS::equals);
        LineChart gap =
                Controls.styled(new LineChart("Difference of levels", model.gap(), model.span(), context), "strip");
        VBox.setVgrow(gap, Priority.NEVER);
        VBox panel = Controls.panel(
                Controls.shownIf(histories, statistics(model)),
                Controls.shownIf(levels.flatMap(shown -> histories.map(named -> !shown && !named)), sides(model)),
                Controls.wrapping(Controls.label(model.sentence())),
                Controls.shownIf(
                        Bindings.createBooleanBinding(
                                () -> !levels.getValue()
                                        && !model.bars().get().bars().isEmpty(),
                                levels,
                                model.bars()),
                        new BarChart("Largest differences", model.bars(), context)),
                Controls.shownIf(levels, new LineChart("Both histories", model.lines(), model.span(), context)),
                Controls.shownIf(levels, gap));
        HBox top = Controls.charts(panel);
        HBox.setHgrow(panel, Priority.ALWAYS);
        // Where nothing differs there is no chart, and the table gets its room.
        Runnable fit = () -> {
            boolean charted = model.aspect().chosen().get() == Aspect.LEVELS
                    || !model.bars().get().bars().isEmpty();
            top.getStyleClass().setAll(charted ? List.of("charts", "tall") : List.of());
            VBox.setVgrow(top, charted ? Priority.ALWAYS : Priority.NEVER);
        };
        model.bars().subscribe(bars -> fit.run());
        model.aspect().chosen().subscribe(aspect -> fit.run());
        return Controls.page(
                model,
                Controls.shownIf(
                        found,
                        Controls.bar(
                                Controls.shownIf(
                                        histories,
                                        Controls.unshrinkable(
                                                new DropDownList("Version", model.versions(), model::chooseVersion))),
                                Controls.shownIf(
                                        model.aspect().labels().map(all -> all.size() > 1),
                                        SegmentedButtons.of(model.aspect())),
                                Controls.button("Export the comparison…", model::export))),
                otherSideChooser(model),
                Controls.shownIf(
                        model.result().map(Optional::isEmpty),
                        Controls.panel(Controls.wrapping(Controls.label(model.sentence())))),
                Controls.shownIf(found, top),
                Controls.shownIf(
                        found,
                        Controls.styled(new TablePanel("Side by side", model.table(), context), "one-line-names")));
    }

    /** A line for each side, and a column for each statistic. */
    private static Region statistics(CompareViewModel model) {
        GridPane grid = Controls.styled(new GridPane(), "statistics");
        model.statistics().subscribe(columns -> {
            grid.getChildren().clear();
            for (int column = 0; column < columns.size(); column++) {
                List<String> cells = columns.get(column);
                for (int row = 0; row < cells.size(); row++) {
                    Label cell = Controls.label(cells.get(row), row == 0 ? "muted" : "panel-title");
                    boolean ofBoth = row == 1 && cells.size() == 2;
                    grid.add(column == 0 ? cell : Controls.unshrinkable(cell), column, row, 1, ofBoth ? 2 : 1);
                    GridPane.setHalignment(cell, column == 0 ? HPos.LEFT : HPos.RIGHT);
                    GridPane.setHgrow(cell, Priority.ALWAYS);
                }
            }
        });
        return grid;
    }

    /** What each side is, where no statistics name them. */
    private static Label sides(CompareViewModel model) {
        return Controls.wrapping(Controls.label(
                model.result()
                        .map(shown -> shown.map(compared -> compared.side() + "\nagainst " + compared.otherSide())
                                .orElse("")),
                "muted"));
    }

    private static FlowPane otherSideChooser(CompareViewModel model) {
        ObservableValue<ComparisonKind> kind = model.against().chosen();
        DropDownList others = new DropDownList("Other side", model.others(), model::choose);
        others.setPromptText("Choose…");
        FlowPane with = Controls.styled(
                new FlowPane(
                        Controls.label("With another", "muted"),
                        SegmentedButtons.of(model.against()),
                        Controls.shownIf(
                                model.others().map(pick -> !pick.items().isEmpty()), others),
                        Controls.shownIf(
                                kind.map(ComparisonKind.DATE::equals),
                                new DateField("Other as-of date", model.date(), model::allows, model::chooseDate)),
                        Controls.shownIf(
                                kind.map(ComparisonKind.FILE::equals),
                                Controls.button("Choose a file…", model::chooseFile))),
                "choices");
        with.setPrefWrapLength(0);
        with.setMinHeight(Region.USE_PREF_SIZE);
        return with;
    }
}
