package org.reweigh.ui.screens;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.Histogram;
import org.reweigh.ui.chart.RowChart;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.control.StepBar;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.StepperViewModel;

/** The Screens page. */
public final class ScreensView {
    private ScreensView() {}

    public static Region of(ScreensViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper().orElseThrow();
        VBox values = Parts.panel(
                Parts.label(model.finding(), "panel-title"),
                Parts.wrapping(Parts.label(model.caption(), "muted")),
                Parts.shownIf(
                        model.distribution().map(data -> !data.bins().isEmpty()),
                        new Histogram("Distribution against the threshold", model.distribution(), context)),
                Parts.shownIf(
                        model.distribution().map(data -> data.bins().isEmpty()),
                        new RowChart("Securities by value", model.groups(), context)));
        return Parts.page(
                model,
                new StepBar(stepper, model.position()),
                Parts.charts(Parts.panel(new RowChart("Funnel", model.funnel(), context, stepper::goTo)), values),
                new GridView("Securities at this screen", model.table(), context, Segments.of(model.listing())));
    }
}
