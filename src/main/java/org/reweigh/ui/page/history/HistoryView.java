package org.reweigh.ui.page.history;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The History page. */
public final class HistoryView {
    private HistoryView() {}

    public static Region of(HistoryViewModel model, ViewContext context) {
        ObservableValue<Boolean> replaying = model.replay().active();
        return new StackPane(
                Controls.shownIf(replaying.map(active -> !active), history(model, context)),
                Controls.shownIf(replaying, IntradayReplayView.of(model.replay(), context)));
    }

    private static Region history(HistoryViewModel model, ViewContext context) {
        HBox controls = Controls.unshrinkable(Controls.bar(
                Controls.label("Day", "muted"),
                new DateField("Day of the history", model.date(), model::covers, model::chooseDate),
                SegmentedButtons.of(model.range()),
                Controls.button("Replay trades…", model::startReplay)));
        LineChart levels = new LineChart("Levels", model.levels(), model.span(), context)
                .withSelection(model.place(), model::choosePlace);
        LineChart drawdown = new LineChart("Drawdown", model.drawdown(), model.span(), context)
                .withSelection(model.place(), model::choosePlace);
        VBox.setVgrow(drawdown, Priority.NEVER);
        return Controls.page(
                model,
                controls,
                Controls.styled(
                        Controls.charts(Controls.panel(
                                Controls.wrapping(Controls.label(model.sentence())),
                                levels,
                                Controls.styled(drawdown, "strip"))),
                        "tall"),
                Controls.styled(
                        new TablePanel(
                                        "History",
                                        model.table(),
                                        context,
                                        Controls.styled(SegmentedButtons.of(model.tableChoice()), "tight"))
                                .onOpen(model::open),
                        "sentences"));
    }
}
