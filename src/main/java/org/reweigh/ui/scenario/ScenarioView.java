package org.reweigh.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.reweigh.core.analysis.Supposition;
import org.reweigh.ui.control.Chooser;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.scenario.ChangeFormViewModel.Kind;

/** The strip that stays above every page for as long as a scenario is on show. */
public final class ScenarioView extends VBox {
    public ScenarioView(ScenarioViewModel model, Runnable compare) {
        getStyleClass().addAll("banner", "scenario");
        ToggleButton edit = Parts.whole(new ToggleButton("Edit"));
        edit.selectedProperty().bindBidirectional(model.editing());
        Label effect = Parts.wrapping(Parts.label(model.effect()));
        effect.setPrefWidth(100);
        effect.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(effect, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Parts.bar(
                                Parts.whole(Parts.label("SCENARIO, NOT THE REAL REVIEW", "scenario-mark")),
                                Parts.whole(Parts.label(model.title(), "panel-title")),
                                effect,
                                edit,
                                Parts.button("Compare", compare),
                                Parts.button("Save…", model::askForName),
                                Parts.button("Leave", model::leave)),
                        Parts.shownIf(model.editing().and(model.naming().not()), form(model)),
                        Parts.shownIf(model.naming(), naming(model)),
                        Parts.shownIf(
                                model.mistake().isNotEmpty(),
                                Parts.wrapping(Parts.label(model.mistake(), "scenario-mistake"))),
                        Parts.shownIf(model.changes().map(changes -> !changes.isEmpty()), changes(model)));
    }

    private static Node form(ScenarioViewModel model) {
        ChangeFormViewModel form = model.form();
        ObservableValue<Kind> kind = form.kind();
        Chooser kinds = new Chooser("What to change", form.kinds(), item -> form.chooseKind(Kind.valueOf(item.id())));
        // A new scenario's strip appears only once it has been calculated.
        ObservableValue<Boolean> active = model.active();
        Parts.focusWhen(
                Bindings.createBooleanBinding(
                        () -> active.getValue() && model.editing().get(), active, model.editing()),
                kinds);
        return Parts.styled(
                new FlowPane(
                        kinds,
                        Parts.shownIf(kind.map(Kind::hasSymbol), text("Symbol", form.symbol(), 7, model::apply)),
                        Parts.shownIf(
                                form.subject().map(pick -> !pick.items().isEmpty()),
                                new Chooser(
                                        "Column or setting", form.subject(), item -> form.chooseSubject(item.id()))),
                        Parts.shownIf(
                                kind.map(each -> !each.isDecision()),
                                Parts.label(kind.map(each -> each == Kind.MARKET ? "by" : "to"))),
                        Parts.shownIf(
                                kind.map(each -> !each.isDecision()),
                                text("New value", form.value(), 10, model::apply)),
                        Parts.shownIf(
                                kind.map(Kind::hasDate),
                                Parts.label(kind.map(each -> each == Kind.CLOSE ? "on" : "from"))),
                        Parts.shownIf(
                                kind.map(Kind::hasDate),
                                new DateField("Day of the change", form.date(), form::allows, form::chooseDate)),
                        Parts.button("Apply", model::apply, Styles.ACCENT),
                        Parts.label(kind.map(ScenarioView::hint), "muted")),
                "scenario-row");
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
        TextField name = text("Name", model.name(), 14, model::save);
        Parts.focusWhen(model.naming(), name);
        return Parts.styled(
                new FlowPane(
                        name,
                        text("Note: what it is for", model.note(), 32, model::save),
                        Parts.button("Save the scenario", model::save, Styles.ACCENT),
                        Parts.button("Cancel", () -> model.naming().set(false))),
                "scenario-row");
    }

    private static TextField text(String name, StringProperty text, int columns, Runnable enter) {
        TextField field = new TextField();
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> enter.run());
        return field;
    }

    private static Node changes(ScenarioViewModel model) {
        FlowPane chips = Parts.styled(new FlowPane(), "scenario-row");
        ObservableValue<List<Supposition>> changes = model.changes();
        changes.subscribe(all -> chips.getChildren()
                .setAll(all.stream().map(change -> chip(change, model)).toList()));
        chips.getProperties().put(Supposition.class, changes); // a mapped value lives only while something holds it
        ScrollPane area = Parts.styled(new ScrollPane(chips), "scenario-changes");
        area.setFitToWidth(true);
        area.setMinHeight(0);
        area.prefViewportHeightProperty().bind(chips.heightProperty());
        return area;
    }

    private static Button chip(Supposition change, ScenarioViewModel model) {
        Button chip = Parts.button(change.describe() + "  ×", () -> model.remove(change), "chip");
        chip.setAccessibleText("Remove: " + change.describe());
        chip.setTooltip(new Tooltip("Remove this change"));
        return chip;
    }
}
