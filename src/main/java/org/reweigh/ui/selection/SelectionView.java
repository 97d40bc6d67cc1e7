package org.reweigh.ui.selection;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.RowChart;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.StepBar;
import org.reweigh.ui.look.ViewContext;

/** The Selection page. */
public final class SelectionView {
    private SelectionView() {}

    public static Region of(SelectionViewModel model, ViewContext context) {
        VBox groups = Parts.panel(
                Parts.label("Share of the selected names", "panel-title"),
                new RowChart("Groups against their limit", model.groups(), context));
        return Parts.page(
                model,
                new StepBar(model.stepper().orElseThrow(), model.position()),
                Parts.charts(
                        Parts.styled(
                                Parts.panel(
                                        Parts.wrapping(Parts.label(model.sentence())),
                                        new BarChart("Ranking", model.ranking(), context)),
                                "wide"),
                        Parts.shownIf(model.groups().map(data -> !data.rows().isEmpty()), groups)),
                new GridView("Candidates", model.table(), context));
    }
}
