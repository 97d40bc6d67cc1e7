package org.reweigh.ui.page.capping;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DropDownList;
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
        ObservableValue<Boolean> capped = stepper.steps().map(steps -> steps.size() > 1);
        HBox heading = Controls.bar(
                Controls.unshrinkable(Controls.label("Weights", "panel-title")),
                Controls.shownIf(
                        capped,
                        Controls.label("Column 2.1 is stage 2, pass 1. ● marks a weight that it cut.", "muted")));
        VBox groups = Controls.panel(
                Controls.shownIf(
                        model.cap().labels().map(caps -> caps.size() > 1),
                        Controls.styled(SegmentedButtons.of(model.cap()), "tight")),
                Controls.wrapping(Controls.label(model.groups().map(GroupWeightsChartData::title), "panel-title")),
                new HorizontalBarChart(
                        "Sums against their cap", model.groups().map(GroupWeightsChartData::rows), context));
        groups.setMinWidth(0); // the buttons must not take room from the weights
        DropDownList passes = new DropDownList(
                "Pass",
                model.passes(),
                pass -> stepper.goTo(stepper.steps().get().indexOf(pass.id())));
        Label sentence = Controls.wrapping(Controls.label(model.sentence()));
        HBox finding = Controls.bar(Controls.shownIf(capped, Controls.unshrinkable(passes)), sentence);
        return Controls.page(
                model,
                new StepButtons(stepper, model.position()),
                Controls.charts(
                        Controls.styled(
                                Controls.panel(finding, new BarChart("Weights", model.weights(), context)), "wide"),
                        Controls.shownIf(
                                model.groups().map(panel -> !panel.rows().rows().isEmpty()), groups)),
                Controls.styled(new TablePanel("Weights by pass", model.table(), context, heading), "two-line-names"));
    }
}
