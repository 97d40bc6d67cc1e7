package org.reweigh.ui.page.screens;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.Histogram;
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.StepButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.theme.ViewContext;

/** The Screens page. */
public final class ScreensView {
    private ScreensView() {}

    public static Region of(ScreensViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper().orElseThrow();
        VBox values = Controls.panel(
                Controls.label(model.finding(), "panel-title"),
                Controls.wrapping(Controls.label(model.caption(), "muted")),
                Controls.shownIf(
                        model.distribution().map(data -> !data.bins().isEmpty()),
                        new Histogram("Distribution against the threshold", model.distribution(), context)),
                Controls.shownIf(
                        model.distribution().map(data -> data.bins().isEmpty()),
                        new HorizontalBarChart("Securities by value", model.groups(), context)));
        return Controls.page(
                model,
                new StepButtons(stepper, model.position()),
                Controls.charts(
                        Controls.panel(new HorizontalBarChart("Funnel", model.funnel(), context, stepper::goTo)),
                        values),
                new TablePanel(
                        "Securities at this screen", model.table(), context, SegmentedButtons.of(model.tableChoice())));
    }
}
