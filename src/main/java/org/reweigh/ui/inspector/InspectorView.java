package org.reweigh.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.SecurityExplanation;
import org.reweigh.ui.chart.FanChart;
import org.reweigh.ui.chart.Sparkline;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SecurityActionControls;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.theme.ViewContext;

/** The panel on the right. */
public final class InspectorView extends ScrollPane {
    private static final PseudoClass FAILING = PseudoClass.getPseudoClass("failing");

    public InspectorView(InspectorViewModel model, ViewContext context) {
        getStyleClass().add("inspector");
        setAccessibleText("Inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);

        Function<Function<SecurityExplanation, String>, ObservableValue<String>> text =
                part -> model.explanation().map(shown -> shown.map(part).orElse(""));
        Function<Function<SecurityExplanation.Dates, String>, Label> dates = part -> Controls.wrapping(
                Controls.label(text.apply(part.compose(SecurityExplanation::dates)), "muted", "dates"));
        Label standing = Controls.unshrinkable(Controls.label(""));
        InspectorSection<String> warnings = new InspectorSection<>("DATA WARNINGS", InspectorView::warning);
        InspectorSection<SecurityExplanation.Line> weights = new InspectorSection<>(
                "WEIGHT",
                () -> pair(SecurityExplanation.Line::label, SecurityExplanation.Line::value),
                dates.apply(SecurityExplanation.Dates::weights));
        InspectorSection<SecurityExplanation.ScreenLine> screens = new InspectorSection<>(
                "SCREENS", InspectorView::screen, dates.apply(SecurityExplanation.Dates::screens));
        InspectorSection<SecurityExplanation.Line> figures = new InspectorSection<>(
                "PRICE",
                () -> pair(SecurityExplanation.Line::label, SecurityExplanation.Line::value),
                dates.apply(SecurityExplanation.Dates::figures),
                prices(model, context));
        InspectorSection<CorporateAction> actions = new InspectorSection<>(
                "ACTIONS IN THE LAST YEAR",
                () -> pair(action -> action.exDate().toString(), CorporateAction::describe));
        VBox answer = new VBox(
                Controls.bar(
                        Controls.label(text.apply(SecurityExplanation::symbol), "inspector-symbol"),
                        Controls.horizontalSpacer(),
                        standing),
                Controls.wrapping(Controls.label(text.apply(SecurityExplanation::name), "muted")),
                Controls.wrapping(Controls.label(text.apply(SecurityExplanation::answer), "answer")),
                SecurityActionControls.buttons(context),
                warnings,
                outlook(model.odds(), context),
                weights,
                screens,
                figures,
                actions);
        focusWithinProperty().addListener((value, before, within) -> {
            if (within && !isFocused()) {
                model.selectExplained();
            }
        });
        model.warnings().subscribe(warnings::show);
        Runnable fill = () -> model.explanation().get().ifPresent(explanation -> {
            Controls.showBadge(standing, Badge.of(explanation.outcome()));
            weights.show(explanation.weights());
            screens.show(explanation.screens());
            figures.show(explanation.figures());
            actions.show(explanation.actions());
        });
        // Its first lines are made after the first page, and later ones at once.
        model.explanation().subscribe(shown -> {
            if (standing.getText().isEmpty()) {
                Controls.afterFrames(1, fill);
            } else {
                fill.run();
            }
        });
        setContent(Controls.styled(
                new VBox(
                        Controls.message(model.hint(), "muted"),
                        Controls.shownIf(model.explanation().map(Optional::isPresent), answer)),
                "inspector-content"));
    }

    private static Node outlook(InspectorOddsViewModel odds, ViewContext context) {
        ObservableValue<String> caption = odds.fan()
                .map(fan -> fan.map(shown ->
                                EnglishText.capitalized(shown.measure().label()) + ", and where 5 and 9 paths of 10 go")
                        .orElse(""));
        return Controls.shownIf(
                odds.sentence().isNotEmpty(),
                new VBox(
                        Controls.label("OUTLOOK", "section"),
                        Controls.wrapping(Controls.label(odds.sentence())),
                        Controls.message(caption, "muted", "dates", "answer"),
                        Controls.shownIf(odds.fan().map(Optional::isPresent), new FanChart(odds.fan(), context))));
    }

    private static Sparkline prices(InspectorViewModel model, ViewContext context) {
        return new Sparkline(
                "Price over the last year, restated for splits",
                model.explanation()
                        .map(shown -> shown.map(SecurityExplanation::closes).orElse(List.of())),
                NumberFormats::price,
                context);
    }

    private static InspectorSection.Line<String> warning() {
        Label text = Controls.wrapping(Controls.label("", "warning-line"));
        return new InspectorSection.Line<>(text, text::setText);
    }

    private static <T> InspectorSection.Line<T> pair(Function<T, String> left, Function<T, String> right) {
        Label name = Controls.unshrinkable(Controls.label(""));
        Label value = Controls.wrapping(Controls.label(""));
        return new InspectorSection.Line<>(
                Controls.styled(new HBox(name, Controls.horizontalSpacer(), value), "line"), item -> {
                    name.setText(left.apply(item));
                    value.setText(right.apply(item));
                });
    }

    private static InspectorSection.Line<SecurityExplanation.ScreenLine> screen() {
        Label mark = Controls.label("", "mark");
        Label name = Controls.unshrinkable(Controls.label(""));
        name.setGraphic(mark);
        Label found = Controls.wrapping(Controls.label(""));
        Label wanted = Controls.label("", "muted");
        FlowPane value = Controls.styled(
                new FlowPane(found, Controls.shownIf(wanted.textProperty().isNotEmpty(), wanted)), "found");
        value.setPrefWrapLength(0);
        value.setMinWidth(0);
        found.maxWidthProperty().bind(value.widthProperty());
        HBox.setHgrow(value, Priority.ALWAYS);
        HBox row = Controls.styled(new HBox(name, value), "line");
        return new InspectorSection.Line<>(row, line -> {
            ScreenVerdict verdict = line.verdict();
            mark.setText(
                    switch (verdict.result()) {
                        case PASS -> "✓";
                        case FAIL, NO_DATA -> "✗";
                        case WAIVED, EXEMPT -> "–";
                    });
            name.setText(line.screen().label());
            name.setAccessibleText(line.screen().title() + (verdict.passes() ? ": passes" : ": fails"));
            found.setText(verdict.valueText());
            wanted.setText(verdict.thresholdText());
            row.pseudoClassStateChanged(FAILING, !verdict.passes());
        });
    }
}
