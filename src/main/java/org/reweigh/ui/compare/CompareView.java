package org.reweigh.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.analysis.Compared;
import org.reweigh.ui.chart.BarChart;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.compare.CompareViewModel.Aspect;
import org.reweigh.ui.control.Chooser;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.control.Segments;
import org.reweigh.ui.look.ViewContext;

/** The Compare page. */
public final class CompareView {
    private CompareView() {}

    public static Region of(CompareViewModel model, ViewContext context) {
        ObservableValue<Against> kind = model.against().chosen();
        ObservableValue<Boolean> found = model.result().map(Optional::isPresent);
        ObservableValue<Boolean> levels = model.aspect().chosen().map(Aspect.LEVELS::equals);
        Chooser others = new Chooser("Other side", model.others(), model::choose);
        others.setPromptText("Choose…");
        FlowPane with = Parts.styled(
                new FlowPane(
                        Parts.label("With another", "muted"),
                        Segments.of(model.against()),
                        Parts.shownIf(model.others().map(pick -> !pick.items().isEmpty()), others),
                        Parts.shownIf(
                                kind.map(Against.DATE::equals),
                                new DateField("Other as-of date", model.date(), model::allows, model::chooseDate)),
                        Parts.shownIf(
                                kind.map(Against.FILE::equals), Parts.button("Choose a file…", model::chooseFile))),
                "choices");
        with.setPrefWrapLength(0);
        with.setMinHeight(Region.USE_PREF_SIZE);

        LineChart gap =
                Parts.styled(new LineChart("Difference of levels", model.gap(), model.span(), context), "strip");
        VBox.setVgrow(gap, Priority.NEVER);
        Function<Function<Compared, String>, Label> side = part -> Parts.wrapping(
                Parts.label(model.result().map(shown -> shown.map(part).orElse("")), "panel-title"));
        VBox panel = Parts.panel(
                Parts.bar(
                        new VBox(
                                side.apply(compared -> "Here: " + compared.side()),
                                side.apply(compared -> "There: " + compared.otherSide())),
                        Parts.spring(),
                        Parts.shownIf(
                                levels, Parts.whole(new Chooser("Version", model.versions(), model::chooseVersion))),
                        Parts.shownIf(model.aspect().labels().map(all -> all.size() > 1), Segments.of(model.aspect()))),
                Parts.wrapping(Parts.label(model.sentence())),
                Parts.shownIf(
                        Bindings.createBooleanBinding(
                                () -> !levels.getValue()
                                        && !model.bars().get().bars().isEmpty(),
                                levels,
                                model.bars()),
                        new BarChart("Largest differences", model.bars(), context)),
                Parts.shownIf(levels, new LineChart("Both histories", model.lines(), model.span(), context)),
                Parts.shownIf(levels, gap));
        HBox top = Parts.charts(panel);
        HBox.setHgrow(panel, Priority.ALWAYS);
        // Where nothing differs there is no chart, and the table gets its room.
        Runnable fit = () -> {
            boolean charted = model.aspect().chosen().get() == Aspect.LEVELS
                    || !model.bars().get().bars().isEmpty();
            top.getStyleClass().setAll(charted ? List.of("charts", "tall") : List.of());
            VBox.setVgrow(top, charted ? Priority.ALWAYS : Priority.NEVER);
        };
        model.bars().subscribe(bars -> fit.run());
        model.aspect().chosen().subscribe(aspect -> fit.run());
        return Parts.page(
                model,
                Parts.shownIf(found, Parts.button("Export the comparison…", model::export)),
                with,
                Parts.shownIf(
                        model.result().map(Optional::isEmpty),
                        Parts.panel(Parts.wrapping(Parts.label(model.sentence())))),
                Parts.shownIf(found, top),
                Parts.shownIf(found, new GridView("Side by side", model.table(), context)));
    }
}
