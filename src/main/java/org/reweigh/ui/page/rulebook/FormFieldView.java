package org.reweigh.ui.page.rulebook;

import atlantafx.base.theme.Styles;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.reweigh.app.rulebook.form.FormField;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DropDownList;
import org.reweigh.ui.model.DropDownChoices;

/** One line of the form, with its mistake below it. */
final class FormFieldView extends VBox {
    private static final double LABEL_EMS = 9.6;
    private static final double INDENT_EMS = 0.8;

    private final Consumer<String> edit;
    private final Label label = Controls.wrapping(Controls.label(""));
    private final StringProperty value = new SimpleStringProperty("");
    private final Region control;

    FormFieldView(FormField field, RuleBookDraftViewModel model) {
        edit = typed -> model.edit(field.path(), typed);
        value.set(field.value());
        control = switch (field.kind()) {
            case TEXT, LIST -> text(field);
            case CHOICE -> choice(field);
            case FLAG -> flag();
            case MONTHS -> months();
            case ITEM -> item(field);
            case ADD -> Controls.button(field.label(), () -> edit.accept(""));
        };
        control.setId(field.path());
        HBox row = Controls.bar(control);
        if (Set.of(FormField.Kind.TEXT, FormField.Kind.LIST, FormField.Kind.CHOICE, FormField.Kind.MONTHS)
                .contains(field.kind())) {
            label.setStyle(String.format(
                    Locale.ROOT,
                    "-fx-min-width: %1$.2fem; -fx-pref-width: %1$.2fem;",
                    LABEL_EMS - field.depth() * INDENT_EMS));
            label.setLabelFor(control);
            row.getChildren().add(0, label);
            control.setPrefWidth(1);
        }
        if (field.kind() != FormField.Kind.ADD) {
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        ObservableValue<String> mistake = model.mistakes().map(all -> all.getOrDefault(field.path(), ""));
        getChildren().addAll(row, Controls.message(mistake, "error"));
        setStyle(String.format(Locale.ROOT, "-fx-padding: 0 0 0 %.2fem;", field.depth() * INDENT_EMS));
    }

    void show(FormField field) {
        label.setText(field.label());
        label.setTooltip(field.help().isEmpty() ? null : new Tooltip(field.help()));
        control.setAccessibleText(field.label());
        control.setAccessibleHelp(field.help());
        value.set(field.value());
    }

    /** What is being typed is left as it is until the keyboard moves on. */
    private Region text(FormField field) {
        TextField text = new TextField();
        text.accessibleTextProperty().bind(label.textProperty());
        text.setPromptText(field.kind() == FormField.Kind.LIST ? "one; another" : "");
        text.setPrefColumnCount(2);
        HBox.setHgrow(text, Priority.ALWAYS);
        Runnable follow = () -> {
            if (!text.isFocused()) {
                text.setText(value.get());
            }
        };
        value.subscribe(now -> follow.run());
        text.focusedProperty().addListener((property, before, now) -> follow.run());
        text.textProperty().addListener((property, before, now) -> {
            if (!now.equals(value.get())) {
                edit.accept(now);
            }
        });
        HBox box = Controls.bar(text);
        if (!field.options().isEmpty()) {
            MenuButton known = Controls.unshrinkable(new MenuButton());
            known.setAccessibleText("Choose " + field.label());
            field.options().keySet().forEach(option -> {
                MenuItem item = new MenuItem(option);
                item.setMnemonicParsing(false);
                item.setOnAction(event -> text.setText(
                        field.kind() == FormField.Kind.LIST && !value.get().isEmpty()
                                ? value.get().replaceFirst(";$", "") + "; " + option
                                : option));
                known.getItems().add(item);
            });
            box.getChildren().add(known);
        }
        return box;
    }

    private Region choice(FormField field) {
        DropDownChoices pick = FormFieldChoices.of(field);
        return new DropDownList(field.label(), value.map(pick::showing), item -> edit.accept(item.id()));
    }

    private Region flag() {
        CheckBox box = new CheckBox();
        box.textProperty().bind(label.textProperty());
        box.tooltipProperty().bind(label.tooltipProperty());
        value.subscribe(now -> box.setSelected(Boolean.parseBoolean(now)));
        box.setOnAction(event -> edit.accept(String.valueOf(box.isSelected())));
        return box;
    }

    private Region months() {
        FlowPane row = Controls.styled(new FlowPane(), "segments", "months");
        List<ToggleButton> buttons = new ArrayList<>();
        for (Month month : Month.values()) {
            ToggleButton button = new ToggleButton(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
            value.subscribe(
                    now -> button.setSelected(List.of(now.split("; ")).contains(String.valueOf(month.getValue()))));
            button.setOnAction(event -> edit.accept(IntStream.rangeClosed(1, buttons.size())
                    .filter(number -> buttons.get(number - 1).isSelected())
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining("; "))));
            buttons.add(button);
        }
        row.getChildren().addAll(buttons);
        return row;
    }

    private Region item(FormField field) {
        Labeled name = field.value().isEmpty()
                ? Controls.label("", "panel-title")
                : Controls.button("", () -> edit.accept(""), Styles.FLAT);
        name.textProperty().bind(label.textProperty());
        name.setMinWidth(0);
        value.subscribe(open -> name.setGraphic(
                open.isEmpty()
                        ? null
                        : new FontIcon(Boolean.parseBoolean(open) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        HBox row = Controls.styled(new HBox(name, Controls.horizontalSpacer()), "rule-item");
        field.options().forEach((command, words) -> {
            Button button = Controls.button("", () -> edit.accept(command), Styles.FLAT);
            button.setGraphic(new FontIcon(
                    command.equals(FormField.UP)
                            ? Feather.ARROW_UP
                            : command.equals(FormField.DOWN) ? Feather.ARROW_DOWN : Feather.X));
            button.accessibleTextProperty().bind(label.textProperty().map(item -> words + ": " + item));
            button.setTooltip(new Tooltip(words));
            row.getChildren().add(button);
        });
        return row;
    }
}
