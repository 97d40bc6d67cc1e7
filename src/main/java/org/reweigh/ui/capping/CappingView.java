package org.reweigh.ui.capping;

import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.RowChart;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.control.StepBar;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.StepperViewModel;

/** The Capping page. */
public final class CappingView {
    private CappingView() {}

    public static Region of(CappingViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper().orElseThrow();
        HBox heading = Parts.bar(
                Parts.label("Weights", "panel-title"),
                Parts.shownIf(
                        stepper.steps().map(steps -> steps.size() > 1),
                        Parts.label("after each stage.pass; ● capped in that pass", "muted")));
        VBox groups = Parts.panel(
                Parts.label(model.groups().map(GroupPanel::title), "panel-title"),
                new RowChart("Sums against their cap", model.groups().map(GroupPanel::rows), context));
        return Parts.page(
                model,
                new StepBar(stepper, model.position()),
                Segments.of(stepper),
                Parts.charts(
                        Parts.styled(
                                Parts.panel(
                                        Parts.wrapping(Parts.label(model.sentence())),
                                        new BarChart("Weights", model.weights(), context)),
                                "wide"),
                        Parts.shownIf(
                                model.groups().map(panel -> !panel.rows().rows().isEmpty()), groups)),
                new GridView("Weights by pass", model.table(), context, heading));
    }
}
