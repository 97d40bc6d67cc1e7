package org.reweigh.ui.history;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The History page. */
public final class HistoryView {
    private HistoryView() {}

    public static Region of(HistoryViewModel model, ViewContext context) {
        ObservableValue<Boolean> replaying = model.replay().active();
        return new StackPane(
                Parts.shownIf(replaying.map(active -> !active), history(model, context)),
                Parts.shownIf(replaying, ReplayView.of(model.replay(), context)));
    }

    private static Region history(HistoryViewModel model, ViewContext context) {
        HBox controls = Parts.whole(Parts.bar(
                Parts.label("Day", "muted"),
                new DateField("Day of the history", model.date(), model::covers, model::chooseDate),
                Segments.of(model.range()),
                Parts.button("Replay trades…", model::startReplay)));
        LineChart levels = new LineChart("Levels", model.levels(), model.span(), context)
                .choosing(model.place(), model::choosePlace);
        LineChart drawdown = new LineChart("Drawdown", model.drawdown(), model.span(), context)
                .choosing(model.place(), model::choosePlace);
        VBox.setVgrow(drawdown, Priority.NEVER);
        return Parts.page(
                model,
                controls,
                Parts.styled(
                        Parts.charts(Parts.panel(
                                Parts.wrapping(Parts.label(model.sentence())),
                                levels,
                                Parts.styled(drawdown, "strip"))),
                        "tall"),
                new GridView("History", model.table(), context, Segments.of(model.listing())).onOpen(model::open));
    }
}
