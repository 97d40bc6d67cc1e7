package org.reweigh.ui.page.selection;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.StepButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Selection page. */
public final class SelectionView {
    private SelectionView() {}

    public static Region of(SelectionViewModel model, ViewContext context) {
        VBox groups = Controls.panel(
                Controls.label("Share of the selected names", "panel-title"),
                new HorizontalBarChart("Groups against their limit", model.groups(), context));
        return Controls.page(
                model,
                new StepButtons(model.stepper().orElseThrow(), model.position()),
                Controls.charts(
                        Controls.styled(
                                Controls.panel(
                                        Controls.wrapping(Controls.label(model.sentence())),
                                        new BarChart("Ranking", model.ranking(), context)),
                                "wide"),
                        Controls.shownIf(model.groups().map(data -> !data.rows().isEmpty()), groups)),
                new TablePanel("Candidates", model.table(), context));
    }
}
