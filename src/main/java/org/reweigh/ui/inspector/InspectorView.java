package org.reweigh.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.core.analysis.Explanation;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.chart.Sparkline;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.Badge;

/** The panel on the right. */
public final class InspectorView extends ScrollPane {
    public InspectorView(InspectorViewModel model, ViewContext context) {
        getStyleClass().add("inspector");
        setAccessibleText("Inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        VBox content = Parts.styled(new VBox(), "inspector-content");
        setContent(content);
        Label hint = Parts.wrapping(Parts.label(model.hint(), "muted"));
        Sparkline prices = new Sparkline(
                "Price over the last year, restated for splits",
                model.explanation().map(shown -> shown.map(Explanation::closes).orElse(List.of())),
                Figures::price,
                context);
        model.explanation()
                .subscribe(shown -> content.getChildren()
                        .setAll(shown.map(explanation -> parts(explanation, prices))
                                .orElseGet(() -> List.of(Parts.label("Why?", "inspector-symbol"), hint))));
    }

    private static List<Node> parts(Explanation explanation, Sparkline prices) {
        List<Node> parts = new ArrayList<>(List.of(
                Parts.bar(
                        Parts.label(explanation.symbol(), "inspector-symbol"),
                        Parts.spring(),
                        Parts.badge(Badge.of(explanation.standing()))),
                Parts.wrapping(Parts.label(explanation.name(), "muted")),
                Parts.wrapping(Parts.label(explanation.answer(), "answer"))));
        section(parts, "WEIGHT", explanation.weights().stream().map(InspectorView::line));
        section(parts, "SCREENS", explanation.screens().stream().map(InspectorView::screen));
        section(
                parts,
                "PRICE",
                Stream.concat(
                        Stream.of(prices).filter(chart -> !explanation.closes().isEmpty()),
                        explanation.figures().stream().map(InspectorView::line)));
        section(
                parts,
                "ACTIONS IN THE LAST YEAR",
                explanation.actions().stream()
                        .map(action -> line(
                                Parts.whole(Parts.label(action.exDate().toString(), "muted")),
                                Parts.wrapping(Parts.label(action.describe())))));
        return parts;
    }

    private static void section(List<Node> parts, String heading, Stream<Node> lines) {
        List<Node> all = lines.toList();
        if (!all.isEmpty()) {
            parts.add(Parts.label(heading, "section"));
            parts.addAll(all);
        }
    }

    private static Node screen(Explanation.ScreenLine line) {
        Verdict verdict = line.verdict();
        Label mark = switch (verdict.result()) {
            case PASS -> Parts.label("✓", "mark", "passes");
            case FAIL, NO_DATA -> Parts.label("✗", "mark", "fails");
            case WAIVED, EXEMPT -> Parts.label("–", "mark");
        };
        Label name = Parts.whole(Parts.label(line.screen().label()));
        name.setGraphic(mark);
        name.setAccessibleText(line.screen().title() + (verdict.passes() ? ": passes" : ": fails"));
        FlowPane value = Parts.styled(new FlowPane(Parts.label(verdict.found())), "found");
        if (!verdict.wanted().isEmpty()) {
            value.getChildren().add(Parts.label(verdict.wanted(), "muted"));
        }
        value.setPrefWrapLength(0);
        HBox.setHgrow(value, Priority.ALWAYS);
        return Parts.styled(new HBox(name, value), "line", verdict.passes() ? "passing" : "failing");
    }

    private static Node line(Explanation.Line line) {
        return line(Parts.label(line.label()), Parts.whole(Parts.label(line.value())));
    }

    private static Node line(Node left, Node right) {
        return Parts.styled(new HBox(left, Parts.spring(), right), "line");
    }
}
