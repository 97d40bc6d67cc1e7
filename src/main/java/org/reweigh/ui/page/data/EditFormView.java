package org.reweigh.ui.page.data;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.control.LabelledForm;
import org.reweigh.ui.control.SegmentedButtons;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.theme.ViewContext;

/** The Data page's lower half: the evidence or the values to tick, beside the form and its effect. */
final class EditFormView {
    private static final Duration TYPING_PAUSE = Duration.millis(400);

    private final EditFormViewModel model;
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final VBox inputs = new VBox();
    private final VBox ticks = Controls.styled(new VBox(), "edit-ticks");

    /** Controls outlive a change of the other fields, so that the focus stays where it is. */
    private final Map<EditField, Node> controls = new HashMap<>();

    private EditFormView(EditFormViewModel model) {
        this.model = model;
        pause.setOnFinished(event -> model.tryOut());
    }

    /** {@code more} is a row of buttons that lead to other pages. */
    static Region of(EditFormViewModel model, Node more, ViewContext context) {
        return new EditFormView(model).build(more, context);
    }

    private Region build(Node more, ViewContext context) {
        ObservableValue<EditFormViewModel.Shown> shown =
                model.shown().map(open -> open.orElse(new EditFormViewModel.Shown("", "", "", List.of())));
        shown.subscribe(open -> show(open.fields()));
        TextField reason = new TextField();
        reason.setId("edit-reason");
        reason.setAccessibleText("Reason");
        TextField by = Controls.styled(new TextField(), "edit-by");
        by.setAccessibleText("Your name");
        reason.textProperty().bindBidirectional(model.reason());
        by.textProperty().bindBidirectional(model.by());
        for (TextField field : List.of(reason, by)) {

            field.setOnAction(event -> model.save());
        }
        HBox.setHgrow(reason, Priority.ALWAYS);
        Button save = Controls.button("", model::save, Styles.ACCENT);
        save.textProperty().bind(shown.map(EditFormViewModel.Shown::action));
        save.disableProperty().bind(model.cannotSave());
        // A form of several fields leaves no room for the effect, which then stands in the other panel.
        ObservableValue<Boolean> crowded = shown.map(
                open -> open.fields().size() > 3 && open.fields().get(0).kind() != EditField.Kind.OPTIONS);
        Node besideOptions = Controls.shownIf(crowded.map(full -> !full), outcome());
        ScrollPane scrolling = Controls.styled(
                new ScrollPane(Controls.styled(new VBox(inputs, more, besideOptions), "edit-inputs")), "edit-scroll");
        scrolling.setFitToWidth(true);
        VBox.setVgrow(scrolling, Priority.ALWAYS);
        VBox form = Controls.panel(
                Controls.bar(
                        Controls.label(shown.map(EditFormViewModel.Shown::title), "panel-title"),
                        Controls.horizontalSpacer(),
                        Controls.button("Close", model::close, Styles.FLAT)),
                scrolling,
                Controls.bar(
                        Controls.unshrinkable(Controls.label("Reason", "muted")),
                        reason,
                        Controls.unshrinkable(Controls.label("By", "muted")),
                        by,
                        save));
        model.openings().subscribe(count -> Platform.runLater(() -> focusFirstEmpty(reason, count.intValue())));
        VBox left = Controls.panel(
                Controls.message(shown.map(EditFormViewModel.Shown::note)),
                ticks,
                Controls.shownIf(crowded, outcome()),
                evidence(model.evidence(), context));
        VBox.setVgrow(ticks, Priority.ALWAYS);
        List.of(left, form).forEach(panel -> panel.setMinWidth(0));
        HBox row = Controls.charts(left, form);
        row.getStyleClass().add("edit-form");
        VBox.setVgrow(row, Priority.NEVER);
        return Controls.shownIf(model.shown().map(Optional::isPresent), row);
    }

    /** Why the change is refused, or else its effect. */
    private Node outcome() {
        Label effect = Controls.message(model.effect(), "edit-effect");
        effect.setMaxWidth(Double.MAX_VALUE);
        return new VBox(Controls.message(model.error(), "error"), effect);
    }

    private void focusFirstEmpty(TextField otherwise, int openings) {
        if (openings > 0) {
            inputs.lookupAll(".text-field").stream()
                    .map(TextField.class::cast)
                    .filter(field -> field.getText().isEmpty())
                    .min(Comparator.comparing(GridPane::getRowIndex))
                    .orElse(otherwise)
                    .requestFocus();
        }
    }

    private static Node evidence(EvidenceViewModel model, ViewContext context) {
        ObservableValue<Boolean> drawn = model.style().chosen().map(EvidenceViewModel.Style.CHART::equals);
        LineChart chart =
                new LineChart("Evidence", model.chart(), new SimpleObjectProperty<>(LineChartData.Span.ALL), context);
        VBox box = new VBox(
                Controls.bar(
                        Controls.label(model.title(), "panel-title"),
                        Controls.horizontalSpacer(),
                        Controls.shownIf(
                                model.style().labels().map(labels -> labels.size() > 1),
                                SegmentedButtons.of(model.style()))),
                Controls.shownIf(drawn, chart),
                Controls.shownIf(
                        drawn.map(now -> !now),
                        Controls.styled(new TablePanel("Evidence", model.table(), context), "bare")));
        VBox.setVgrow(box, Priority.ALWAYS);
        return Controls.shownIf(model.title().map(title -> !title.isEmpty()), box);
    }

    private void show(List<EditField> fields) {
        Node focus = inputs.getScene() == null ? null : inputs.getScene().getFocusOwner();
        controls.keySet().retainAll(fields);
        LabelledForm labelled = new LabelledForm();
        inputs.getChildren().clear();
        ticks.getChildren().clear();
        for (EditField field : fields) {
            Node control = controls.computeIfAbsent(field, this::control);
            switch (field.kind()) {
                case TEXT, CHOICE -> {
                    labelled.row(field.label(), (Control) control);
                    GridPane.setHgrow(control, Priority.ALWAYS);
                    if (labelled.getParent() == null) {
                        inputs.getChildren().add(labelled);
                    }
                }
                case OPTIONS, FLAG -> inputs.getChildren().add(control);
                case TICKS -> ticks.getChildren().add(control);
            }
        }
        ticks.setManaged(!ticks.getChildren().isEmpty());
        if (focus != null && focus.getScene() != null) {
            focus.requestFocus();
        }
    }

    private Node control(EditField field) {
        ObservableValue<String> value = model.value(field.key());
        Consumer<String> enter = entered -> {
            model.enter(field.key(), entered);
            pause.playFromStart();
        };
        Node control = switch (field.kind()) {
            case TEXT -> text(field, value, enter);
            case CHOICE ->
                new DropDownList(
                        field.label(),
                        value.map(chosen -> DropDownChoices.of(
                                List.copyOf(field.options().keySet()),
                                Function.identity(),
                                each -> field.options().getOrDefault(each, ""),
                                chosen)),
                        item -> enter.accept(item.id()));
            case OPTIONS -> options(field, value, enter);
            case FLAG ->
                checkBox(
                        field.label(),
                        value.map(entered -> !entered.isEmpty()),
                        ticked -> enter.accept(ticked ? "yes" : ""));
            case TICKS -> new TickList(field, value, enter);
        };
        control.setId("edit-" + field.key().replace(' ', '-'));
        return control;
    }

    private TextField text(EditField field, ObservableValue<String> value, Consumer<String> enter) {
        TextField text = new TextField();
        text.setPromptText(field.hint());
        follow(text, value, entered -> {
            if (!entered.equals(text.getText())) {
                text.setText(entered);
            }
        });
        text.textProperty().addListener((property, before, typed) -> enter.accept(typed));
        text.setOnAction(event -> model.save());
        return text;
    }

    private static Node options(EditField field, ObservableValue<String> value, Consumer<String> enter) {
        VBox box = Controls.styled(new VBox(), "edit-inputs");
        ToggleGroup group = new ToggleGroup();
        field.options().forEach((option, label) -> {
            RadioButton button = new RadioButton(label);
            button.setMnemonicParsing(false);
            button.setWrapText(true);
            button.setToggleGroup(group);
            follow(button, value, chosen -> button.setSelected(chosen.equals(option)));
            button.selectedProperty().addListener((property, before, selected) -> {
                if (selected) {
                    enter.accept(option);
                }
            });
            box.getChildren().add(button);
        });
        return box;
    }

    private static CheckBox checkBox(String label, ObservableValue<Boolean> value, Consumer<Boolean> enter) {
        CheckBox box = new CheckBox(label);
        follow(box, value, box::setSelected);
        box.setOnAction(event -> enter.accept(box.isSelected()));
        return box;
    }

    /** A control follows its value only while it is in the scene, so one that has been replaced enters nothing. */
    static <T> void follow(Node control, ObservableValue<T> value, Consumer<T> show) {
        show.accept(value.getValue());
        control.getProperties()
                .put(
                        EditFormView.class,
                        value.when(control.sceneProperty().isNotNull()).subscribe(show));
    }
}
