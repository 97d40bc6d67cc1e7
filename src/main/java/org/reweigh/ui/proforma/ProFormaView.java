package org.reweigh.ui.proforma;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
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
        panel.getChildren()
                .add(Parts.shownIf(model.picture().chosen().isEqualTo(Picture.ANNOUNCEMENT), announcement(model)));
        GridView table = new GridView(
                "Pro-forma", model.table(), context, Segments.of(model.listing().options()));
        table.getChildren().add(1, Parts.message(model.listing().sentence(), "muted"));
        return Parts.page(
                model,
                Parts.bar(Parts.label(model.note(), "muted"), fund(model.fund())),
                stats,
                // The charts are of weights, and the other lists need their room.
                Parts.shownIf(
                        model.listing().options().chosen().isEqualTo(ListingViewModel.Listing.WEIGHTS),
                        Parts.charts(panel)),
                table);
    }

    private static Node fund(FundViewModel fund) {
        TextField field = new TextField();
        field.setPromptText("such as 2B");
        field.setPrefColumnCount(9);
        field.setAccessibleText("Fund size, in dollars");
        field.setTooltip(new Tooltip("Dollars that track the index. Exports include this fund's trades."));
        field.textProperty().bindBidirectional(fund.text());
        fund.problem().subscribe(problem -> field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty()));
        Label label = Parts.label("Fund size", "muted");
        label.setLabelFor(field);
        return Parts.whole(Parts.bar(label, field));
    }

    private static Node announcement(ProFormaViewModel model) {
        TextArea text = new TextArea();
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(3);
        text.setAccessibleText("Announcement");
        text.textProperty().bind(model.announcement());
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = new HBox(text, Parts.button("Copy", model::copyAnnouncement, Styles.FLAT));
        VBox.setVgrow(row, Priority.ALWAYS);
        return row;
    }
}
