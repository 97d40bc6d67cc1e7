package org.reweigh.ui.page.proforma;

import atlantafx.base.theme.Styles;
import java.util.Map;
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
import org.reweigh.ui.chart.HorizontalBarChart;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.chart.Treemap;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.page.proforma.ProFormaViewModel.ChartChoice;
import org.reweigh.ui.theme.ViewContext;

/** The Pro-forma page. */
public final class ProFormaView {
    private ProFormaView() {}

    public static Region of(ProFormaViewModel model, ViewContext context) {
        HBox stats = Controls.stats(model.stats(), ProFormaViewModel.STATS);
        VBox panel = Controls.panel(Controls.bar(
                Controls.label(model.caption(), "panel-title"),
                Controls.horizontalSpacer(),
                SegmentedButtons.of(model.chartChoice())));
        Map.of(
                        ChartChoice.CHANGES, new BarChart("Largest changes", model.changes(), context),
                        ChartChoice.TREEMAP, new Treemap("Treemap", model.treemap(), context),
                        ChartChoice.CONCENTRATION,
                                new LineChart("Concentration", model.concentration(), model.span(), context),
                        ChartChoice.INDUSTRIES, new HorizontalBarChart("Industries", model.industries(), context))
                .forEach((picture, chart) -> panel.getChildren()
                        .add(Controls.shownIf(model.chartChoice().chosen().isEqualTo(picture), chart)));
        panel.getChildren()
                .add(Controls.shownIf(
                        model.chartChoice().chosen().isEqualTo(ChartChoice.ANNOUNCEMENT), announcement(model)));
        TablePanel table = new TablePanel(
                "Pro-forma",
                model.table(),
                context,
                SegmentedButtons.of(model.tables().options()));
        table.getChildren().add(1, Controls.message(model.tables().sentence(), "muted"));
        model.tables().options().chosen().subscribe(chosen -> {
            table.getStyleClass().remove("one-line-names");
            if (chosen == ProFormaTablesViewModel.TableChoice.WEIGHTS) {
                table.getStyleClass().add("one-line-names");
            }
        });
        return Controls.page(
                model,
                Controls.bar(Controls.wrapping(Controls.label(model.note(), "muted")), fund(model.fund())),
                stats,
                // The charts are of weights, and the other lists need their room.
                Controls.shownIf(
                        model.tables().options().chosen().isEqualTo(ProFormaTablesViewModel.TableChoice.WEIGHTS),
                        Controls.charts(panel)),
                table);
    }

    private static Node fund(FundSizeViewModel fund) {
        TextField field = new TextField();
        field.setPromptText("such as 2B");
        field.setPrefColumnCount(9);
        field.setAccessibleText("Fund size, in dollars");
        field.setTooltip(new Tooltip("Dollars that track the index. Exports include this fund's trades."));
        field.textProperty().bindBidirectional(fund.text());
        fund.problem().subscribe(problem -> field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty()));
        Label label = Controls.label("Fund size", "muted");
        label.setLabelFor(field);
        return Controls.unshrinkable(Controls.bar(label, field));
    }

    private static Node announcement(ProFormaViewModel model) {
        TextArea text = new TextArea();
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(3);
        text.setAccessibleText("Announcement");
        text.textProperty().bind(model.announcement());
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = new HBox(text, Controls.button("Copy", model::copyAnnouncement, Styles.FLAT));
        VBox.setVgrow(row, Priority.ALWAYS);
        return row;
    }
}
