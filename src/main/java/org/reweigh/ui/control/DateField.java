package org.reweigh.ui.control;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A date picker that accepts ISO dates. It always shows the model's date, so a rejected one is reverted. */
public final class DateField extends DatePicker {
    private final ObservableValue<Optional<LocalDate>> date;

    public DateField(
            String name,
            ObservableValue<Optional<LocalDate>> date,
            Predicate<LocalDate> allowed,
            Consumer<LocalDate> choose) {
        this.date = date;
        getStyleClass().add("date-field");
        setAccessibleText(name);
        setPromptText("yyyy-mm-dd");
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate value) {
                return value == null ? "" : value.toString();
            }

            @Override
            public @Nullable LocalDate fromString(String text) {
                try {
                    return LocalDate.parse(text.strip());
                } catch (DateTimeParseException e) {
                    return getValue();
                }
            }
        });
        setDayCellFactory(picker -> new DateCell() {
            @Override
            public void updateItem(LocalDate day, boolean empty) {
                super.updateItem(day, empty);
                setDisable(empty || !allowed.test(day));
            }
        });
        date.subscribe(value -> follow());
        valueProperty().addListener((value, before, now) -> {
            if (now != null && !Optional.of(now).equals(date.getValue())) {
                choose.accept(now);
                Platform.runLater(this::follow);
            }
        });
    }

    private void follow() {
        setValue(date.getValue().orElse(null));
    }
}
