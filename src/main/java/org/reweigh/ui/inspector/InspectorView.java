package org.reweigh.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.core.analysis.Explanation;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.chart.Sparkline;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Badge;

/** The panel on the right. */
public final class InspectorView extends ScrollPane {
    private static final PseudoClass FAILING = PseudoClass.getPseudoClass("failing");

    public InspectorView(InspectorViewModel model, ViewContext context) {
        getStyleClass().add("inspector");
        setAccessibleText("Inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);

        Function<Function<Explanation, String>, ObservableValue<String>> text =
                part -> model.explanation().map(shown -> shown.map(part).orElse(""));
        Label standing = Parts.whole(Parts.label(""));
        Section<String> warnings = new Section<>("DATA WARNINGS", InspectorView::warning);
        Section<Explanation.Line> weights =
                new Section<>("WEIGHT", () -> pair(Explanation.Line::label, Explanation.Line::value));
        Section<Explanation.ScreenLine> screens = new Section<>("SCREENS", InspectorView::screen);
        Section<Explanation.Line> figures = new Section<>(
                "PRICE",
                () -> pair(Explanation.Line::label, Explanation.Line::value),
                new Sparkline(
                        "Price over the last year, restated for splits",
                        model.explanation()
                                .map(shown -> shown.map(Explanation::closes).orElse(List.of())),
                        Figures::price,
                        context));
        Section<CorporateAction> actions = new Section<>(
                "ACTIONS IN THE LAST YEAR",
                () -> pair(action -> action.exDate().toString(), CorporateAction::describe));
        VBox answer = new VBox(
                Parts.bar(Parts.label(text.apply(Explanation::symbol), "inspector-symbol"), Parts.spring(), standing),
                Parts.wrapping(Parts.label(text.apply(Explanation::name), "muted")),
                Parts.wrapping(Parts.label(text.apply(Explanation::answer), "answer")),
                warnings,
                weights,
                screens,
                figures,
                actions);
        model.warnings().subscribe(warnings::show);
        model.explanation()
                .subscribe(shown -> shown.ifPresent(explanation -> {
                    Parts.showBadge(standing, Badge.of(explanation.standing()));
                    weights.show(explanation.weights());
                    screens.show(explanation.screens());
                    figures.show(explanation.figures());
                    actions.show(explanation.actions());
                }));
        setContent(Parts.styled(
                new VBox(
                        Parts.shownIf(
                                model.explanation().map(Optional::isEmpty),
                                new VBox(
                                        Parts.label("Why?", "inspector-symbol"),
                                        Parts.wrapping(Parts.label(model.hint(), "muted")))),
                        Parts.shownIf(model.explanation().map(Optional::isPresent), answer)),
                "inspector-content"));
    }

    private static Section.Line<String> warning() {
        Label text = Parts.wrapping(Parts.label("", "warning-line"));
        return new Section.Line<>(text, text::setText);
    }

    private static <T> Section.Line<T> pair(Function<T, String> left, Function<T, String> right) {
        Label name = Parts.whole(Parts.label(""));
        Label value = Parts.wrapping(Parts.label(""));
        return new Section.Line<>(Parts.styled(new HBox(name, Parts.spring(), value), "line"), item -> {
            name.setText(left.apply(item));
            value.setText(right.apply(item));
        });
    }

    private static Section.Line<Explanation.ScreenLine> screen() {
        Label mark = Parts.label("", "mark");
        Label name = Parts.whole(Parts.label(""));
        name.setGraphic(mark);
        Label found = Parts.label("");
        Label wanted = Parts.label("", "muted");
        FlowPane value = Parts.styled(
                new FlowPane(found, Parts.shownIf(wanted.textProperty().isNotEmpty(), wanted)), "found");
        value.setPrefWrapLength(0);
        HBox.setHgrow(value, Priority.ALWAYS);
        HBox row = Parts.styled(new HBox(name, value), "line");
        return new Section.Line<>(row, line -> {
            Verdict verdict = line.verdict();
            mark.setText(
                    switch (verdict.result()) {
                        case PASS -> "✓";
                        case FAIL, NO_DATA -> "✗";
                        case WAIVED, EXEMPT -> "–";
                    });
            name.setText(line.screen().label());
            name.setAccessibleText(line.screen().title() + (verdict.passes() ? ": passes" : ": fails"));
            found.setText(verdict.found());
            wanted.setText(verdict.wanted());
            row.pseudoClassStateChanged(FAILING, !verdict.passes());
        });
    }
}
