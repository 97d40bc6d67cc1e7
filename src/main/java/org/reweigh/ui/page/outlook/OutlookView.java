package org.reweigh.ui.page.outlook;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Outlook page. */
public final class OutlookView {
    private OutlookView() {}

    public static Region of(OutlookViewModel model, ViewContext context) {
        Button earlier = Controls.unshrinkable(Controls.button("", model::goToEarlierDay, Styles.ACCENT));
        earlier.textProperty()
                .bind(model.earlierDay()
                        .map(day ->
                                day.map(date -> "See the odds as of " + date).orElse("")));
        Button export = Controls.unshrinkable(Controls.button("Export…", model::export));
        export.disableProperty().bind(model.canExport().map(can -> !can));
        TablePanel table = new TablePanel("Outlook", model.table(), context, SegmentedButtons.of(model.tableChoice()));
        return Controls.page(
                model,
                Controls.bar(
                        Controls.message(model.busy(), "muted"),
                        Controls.shownIf(model.earlierDay().map(Optional::isPresent), earlier),
                        export),
                Controls.shownIf(
                        model.tableChoice().chosen().isNotEqualTo(OutlookViewModel.TableChoice.TRACK_RECORD),
                        Controls.stats(model.stats(), OutlookViewModel.STATS)),
                Controls.shownIf(
                        model.chart().map(data -> !data.rows().isEmpty()),
                        Controls.styled(
                                Controls.charts(Controls.panel(
                                        Controls.label(model.chartTitle(), "panel-title"),
                                        new HorizontalBarChart("Chances", model.chart(), context))),
                                "short")),
                Controls.styled(table, "one-line-names"),
                Controls.message(model.sentence(), "muted"));
    }
}
