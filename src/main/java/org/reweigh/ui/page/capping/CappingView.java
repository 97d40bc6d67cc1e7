package org.reweigh.ui.page.capping;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.StepButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.theme.ViewContext;

/** The Capping page. */
public final class CappingView {
    private CappingView() {}

    public static Region of(CappingViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper().orElseThrow();
        HBox heading = Controls.bar(
                Controls.label("Weights", "panel-title"),
                Controls.shownIf(
                        stepper.steps().map(steps -> steps.size() > 1),
                        Controls.label("after each stage.pass; ● capped in that pass", "muted")));
        VBox groups = Controls.panel(
                Controls.label(model.groups().map(GroupWeightsChartData::title), "panel-title"),
                new HorizontalBarChart(
                        "Sums against their cap", model.groups().map(GroupWeightsChartData::rows), context));
        return Controls.page(
                model,
                new StepButtons(stepper, model.position()),
                SegmentedButtons.of(stepper),
                Controls.charts(
                        Controls.styled(
                                Controls.panel(
                                        Controls.wrapping(Controls.label(model.sentence())),
                                        new BarChart("Weights", model.weights(), context)),
                                "wide"),
                        Controls.shownIf(
                                model.groups().map(panel -> !panel.rows().rows().isEmpty()), groups)),
                new TablePanel("Weights by pass", model.table(), context, heading));
    }
}
