package org.reweigh.ui.proforma;

import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.chart.RowChart;
import org.reweigh.ui.chart.Treemap;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Stat;
import org.reweigh.ui.proforma.ProFormaViewModel.Picture;

/** The Pro-forma page. */
public final class ProFormaView {
    private ProFormaView() {}

    public static Region of(ProFormaViewModel model, ViewContext context) {
        HBox stats = Parts.styled(new HBox(), "stats");
        for (int i = 0; i < ProFormaViewModel.STATS; i++) {
            int place = i;
            ObservableValue<Stat> stat = model.stats().map(all -> all.get(place));
            stats.getChildren()
                    .add(Parts.styled(
                            Parts.panel(
                                    Parts.label(stat.map(Stat::title), "muted"),
                                    Parts.label(stat.map(Stat::value), "stat-value"),
                                    Parts.label(stat.map(Stat::note), "muted")),
                            "stat"));
        }
        VBox panel = Parts.panel(
                Parts.bar(Parts.label(model.caption(), "panel-title"), Parts.spring(), Segments.of(model.picture())));
        Map.of(
                        Picture.CHANGES, new BarChart("Largest changes", model.changes(), context),
                        Picture.TREEMAP, new Treemap("Treemap", model.treemap(), context),
                        Picture.CONCENTRATION,
                                new LineChart("Concentration", model.concentration(), model.span(), context),
                        Picture.INDUSTRIES, new RowChart("Industries", model.industries(), context))
                .forEach((picture, chart) -> panel.getChildren()
                        .add(Parts.shownIf(model.picture().chosen().isEqualTo(picture), chart)));
        return Parts.page(
                model,
                Parts.label(model.note(), "muted"),
                stats,
                Parts.charts(panel),
                new GridView("Now against pro-forma", model.table(), context));
    }
}
