package org.reweigh.ui.page.data;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;

/** A list of values with a check box each, under a field that filters them. */
final class TickList extends VBox {
    TickList(EditField field, ObservableValue<String> value, Consumer<String> enter) {
        getStyleClass().add("edit-inputs");
        VBox.setVgrow(this, Priority.ALWAYS);
        Map<String, BooleanProperty> ticked = new LinkedHashMap<>();
        field.options().keySet().forEach(option -> {
            BooleanProperty property =
                    new SimpleBooleanProperty(value.getValue().lines().anyMatch(option::equalsIgnoreCase));
            property.addListener(changed -> enter.accept(ticked.entrySet().stream()
                    .filter(each -> each.getValue().get())
                    .map(each -> each.getKey() + "\n")
                    .collect(Collectors.joining())));
            ticked.put(option, property);
        });
        ListView<String> list = new ListView<>();
        list.setAccessibleText("Values of " + field.label());
        list.setCellFactory(CheckBoxListCell.forListView(ticked::get, new StringConverter<>() {
            @Override
            public String toString(String option) {
                return field.options().getOrDefault(option, "");
            }

            @Override
            public String fromString(String label) {
                return label;
            }
        }));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            BooleanProperty selected = ticked.get(list.getFocusModel().getFocusedItem());
            if (event.getCode() == KeyCode.SPACE && selected != null) {
                selected.set(!selected.get());
                event.consume();
            }
        });
        TextField filter = new TextField();
        filter.setId("tick-filter");
        filter.setPromptText("Find a value of " + field.label());
        filter.setAccessibleText(filter.getPromptText());
        filter.textProperty()
                .subscribe(typed -> list.getItems()
                        .setAll(field.options().keySet().stream()
                                .filter(option -> field.options()
                                        .getOrDefault(option, "")
                                        .toLowerCase(Locale.ROOT)
                                        .contains(typed.strip().toLowerCase(Locale.ROOT)))
                                .toList()));
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(filter, list);
    }
}
