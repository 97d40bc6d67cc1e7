package org.reweigh.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.scenario.ScenarioChangeViewModel.Kind;

/** The strip that stays above every page for as long as a scenario is open. */
public final class ScenarioView extends VBox {
    public ScenarioView(ScenarioViewModel model, Runnable compare) {
        getStyleClass().addAll("banner", "scenario");
        ToggleButton edit = Controls.unshrinkable(new ToggleButton("Edit"));
        edit.selectedProperty().bindBidirectional(model.editing());
        Label effect = Controls.wrapping(Controls.label(model.effect()));
        effect.setPrefWidth(100);
        effect.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(effect, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.unshrinkable(Controls.label("SCENARIO, NOT THE REAL REVIEW", "scenario-mark")),
                                Controls.unshrinkable(Controls.label(model.title(), "panel-title")),
                                effect,
                                edit,
                                Controls.button("Compare", compare),
                                Controls.button("Save…", model::askForName),
                                Controls.button("Leave", model::leave)),
                        Controls.bar(
                                Controls.shownIf(
                                        model.editing().and(model.naming().not()), form(model)),
                                Controls.shownIf(model.naming(), naming(model)),
                                Controls.shownIf(model.changes().map(changes -> !changes.isEmpty()), changes(model))),
                        Controls.shownIf(
                                model.mistake().isNotEmpty(),
                                Controls.wrapping(Controls.label(model.mistake(), "scenario-mistake"))));
    }

    private static Node form(ScenarioViewModel model) {
        ScenarioChangeViewModel form = model.form();
        ObservableValue<Kind> kind = form.kind();
        DropDownList kinds =
                new DropDownList("What to change", form.kinds(), item -> form.chooseKind(Kind.valueOf(item.id())));
        // A new scenario's strip appears only once it has been calculated.
        ObservableValue<Boolean> active = model.active();
        Controls.focusWhen(
                Bindings.createBooleanBinding(
                        () -> active.getValue()
                                && model.editing().get()
                                && !form.valueWantsFocus().get(),
                        active,
                        model.editing()),
                kinds);
        TextField value = text("New value", form.value(), 8);
        Controls.withTooltip(value, () -> hint(kind.getValue()));
        Controls.focusOnRequest(form.valueWantsFocus(), value);
        return Controls.bar(
                kinds,
                Controls.shownIf(kind.map(Kind::hasSymbol), text("Symbol", form.symbol(), 5)),
                Controls.shownIf(
                        form.subject().map(pick -> !pick.items().isEmpty()),
                        new DropDownList("Column or setting", form.subject(), item -> form.chooseSubject(item.id()))),
                Controls.shownIf(
                        kind.map(each -> !each.isDecision()),
                        Controls.label(kind.map(each -> each == Kind.MARKET ? "by" : "to"))),
                Controls.shownIf(kind.map(each -> !each.isDecision()), value),
                Controls.shownIf(
                        kind.map(Kind::hasDate), Controls.label(kind.map(each -> each == Kind.CLOSE ? "on" : "from"))),
                Controls.shownIf(
                        kind.map(Kind::hasDate),
                        new DateField("Day of the change", form.date(), form::allows, form::chooseDate)),
                Controls.button("Apply", model::apply, Styles.ACCENT),
                Controls.shownIf(
                        model.changes().map(List::isEmpty),
                        Controls.wrapping(Controls.label(kind.map(ScenarioView::hint), "muted"))));
    }

    private static String hint(Kind kind) {
        return switch (kind) {
            case CLOSE -> "A price, or a move such as -10%. Later closes move in proportion.";
            case SHARES -> "A count, or a move such as +10%. Later counts move in proportion.";
            case VALUE -> "It holds whatever later rows say.";
            case MARKET -> "Every close from that day on.";
            case INCLUDE, EXCLUDE -> "At this review, as if the committee had decided so.";
            case CLEAR -> "At this review, as if the committee had not decided.";
            case RULE -> "From this review on. 0.08 and 8% are the same.";
        };
    }

    private static Node naming(ScenarioViewModel model) {
        TextField name = text("Name", model.name(), 14);
        Controls.focusWhen(model.naming(), name);
        return Controls.bar(
                name,
                text("Note: what it is for", model.note(), 22),
                Controls.button("Save the scenario", model::save, Styles.ACCENT),
                Controls.button("Cancel", () -> model.naming().set(false)));
    }

    private static TextField text(String name, StringProperty text, int columns) {
        TextField field = new TextField();
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(text);

        return field;
    }

    private static Node changes(ScenarioViewModel model) {
        FlowPane chips = Controls.styled(new FlowPane(), "scenario-row");
        ObservableValue<List<ScenarioChange>> changes = model.changes();
        changes.subscribe(all -> chips.getChildren()
                .setAll(all.stream().map(change -> chip(change, model)).toList()));
        chips.getProperties().put(ScenarioChange.class, changes); // keeps the mapped value from being garbage-collected
        ScrollPane area = Controls.styled(new ScrollPane(chips), "scenario-changes");
        area.setFitToWidth(true);
        area.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        area.setMinHeight(0);
        area.setPrefViewportWidth(1);
        HBox.setHgrow(area, Priority.ALWAYS);
        // Later, since a request for layout that is made during layout is lost.
        chips.heightProperty()
                .subscribe(height -> Platform.runLater(() -> area.setPrefViewportHeight(chips.getHeight())));
        return area;
    }

    private static Button chip(ScenarioChange change, ScenarioViewModel model) {
        Button chip = Controls.button(ScenarioViewModel.describe(change) + "  ×", () -> model.remove(change), "chip");
        chip.setAccessibleText("Remove: " + ScenarioViewModel.describe(change));
        return Controls.withTooltip(chip, chip::getAccessibleText);
    }
}
