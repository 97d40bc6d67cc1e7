package org.reweigh.ui.control;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import org.reweigh.ui.model.DropDownChoices;

/** A drop-down list that always shows the model's item, so a failed or cancelled choice is reverted. */
public final class DropDownList extends ComboBox<DropDownChoices.Item> {
    public DropDownList(String name, ObservableValue<DropDownChoices> pick, Consumer<DropDownChoices.Item> choose) {
        setAccessibleText(name);
        setId(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        Runnable follow = () -> setValue(pick.getValue().shown().orElse(null));
        pick.subscribe(now -> {
            if (!getItems().equals(now.items())) {
                setValue(null);
                getItems().setAll(now.items());
            }
            follow.run();
        });
        // The arrows change the value while the list is open, so the choice is made only once it has closed.
        InvalidationListener commit = changed -> {
            DropDownChoices.Item item = getValue();
            if (!isShowing() && item != null && !pick.getValue().shown().equals(Optional.of(item))) {
                choose.accept(item);
                Platform.runLater(follow);
            }
        };
        valueProperty().addListener(commit);
        showingProperty().addListener(commit);
    }
}
