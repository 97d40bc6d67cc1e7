package org.reweigh.ui.page.overview;

import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.chart.GainsAndLossesChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.theme.ViewContext;

/** The Overview page. */
public final class OverviewView {
    /** The height of the window, in ems, from which there is room for a second table. */
    private static final double TALL = 68;

    private static final int FEW_ROWS = 12;

    private OverviewView() {}

    public static Region of(OverviewViewModel model, ViewContext context, Node todaysFiles) {
        TablePanel changes = new TablePanel(
                        "Changes and calendar", model.table(), context, SegmentedButtons.of(model.tableChoice()))
                .onOpen(model::open);
        Controls.styled(changes, "sentences");
        TablePanel weights = new TablePanel("Largest weights", model.weights(), context);
        VBox since = Controls.panel(
                Controls.label("Since the close before", "panel-title"),
                Controls.wrapping(Controls.label(model.sinceLastClose())));
        VBox.setVgrow(since, Priority.NEVER);
        VBox left = Controls.styled(new VBox(changes), "overview-lists");
        Controls.afterFrames(2, () -> left.getChildren().add(weights));
        HBox.setHgrow(left, Priority.ALWAYS);
        ObservableValue<Number> height =
                left.sceneProperty().flatMap(Scene::heightProperty).orElse(0);
        // A short list of changes takes only the room that it needs, and the weights get the rest.
        Runnable fit = () -> {
            int rows = model.table().shown().get().content().size();
            boolean both = rows == 0
                    || (rows <= FEW_ROWS
                            && height.getValue().doubleValue()
                                    > TALL * context.theme().em());
            weights.setVisible(both);
            weights.setManaged(both);
            changes.pseudoClassStateChanged(PseudoClass.getPseudoClass("no-rows"), rows == 0);
            changes.setStyle(both ? "-fx-min-height: 5.5em; -fx-pref-height: " + (5.5 + 2.4 * rows) + "em;" : "");
            VBox.setVgrow(changes, both ? Priority.NEVER : Priority.ALWAYS);
        };
        model.table().shown().addListener((value, before, now) -> fit.run());
        height.subscribe(pixels -> fit.run());
        context.theme().onChange(fit);
        VBox right = Controls.styled(
                Controls.panel(
                        Controls.wrapping(Controls.label(model.chartTitle(), "panel-title")),
                        new GainsAndLossesChart("Largest changes", model.largest(), context),
                        Controls.shownIf(
                                model.comingActions().map(text -> !text.isEmpty()),
                                Controls.label("Coming by the effective date", "panel-title")),
                        Controls.message(model.comingActions())),
                "overview-chart");
        HBox.setHgrow(right, Priority.ALWAYS);
        return Controls.page(
                model,
                todaysFiles,
                Controls.message(model.baseNote(), "warning-line"),
                stages(model),
                OverviewTiles.of(model, context),
                Controls.charts(left, right),
                since);
    }

    private static Region stages(OverviewViewModel model) {
        HBox line = Controls.styled(new HBox(), "panel", "stages");
        model.stages()
                .subscribe(stages -> line.getChildren()
                        .setAll(IntStream.range(0, stages.size())
                                .mapToObj(at -> stage(stages.get(at), at == 0, at == stages.size() - 1))
                                .toList()));
        return Controls.shownIf(model.stages().map(stages -> !stages.isEmpty()), line);
    }

    private static Region stage(ReviewStage stage, boolean first, boolean last) {
        Label mark = Controls.label(
                switch (stage.state()) {
                    case DONE -> "✓";
                    case NEEDS_ATTENTION -> "!";
                    case NEXT, LATER -> "";
                },
                "stage-mark");
        mark.setAccessibleText(stage.name() + ": " + EnglishText.phrase(stage.state()));
        Region before = Controls.styled(Controls.horizontalSpacer(), "stage-line", "before");
        Region after = Controls.styled(Controls.horizontalSpacer(), "stage-line", "after");
        before.setVisible(!first);
        after.setVisible(!last);
        VBox box = Controls.styled(
                new VBox(
                        Controls.styled(new HBox(before, mark, after), "stage-track"),
                        Controls.unshrinkable(Controls.label(stage.name(), "panel-title")),
                        Controls.wrapping(Controls.label(stage.note(), "muted", "stage-note"))),
                "stage",
                EnglishText.id(stage.state()));
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
