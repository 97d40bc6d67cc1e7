package org.reweigh.ui.control;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.DateParser;
import org.reweigh.ui.model.DateRefusal;

/** A date picker that accepts ISO dates. It always shows the model's date: a refused one is reverted, with the reason. */
public final class DateField extends DatePicker {
    private final ObservableValue<Optional<LocalDate>> date;
    private @Nullable Tooltip refusal;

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
                Optional<LocalDate> typed = DateParser.unambiguous(text.strip());
                if (text.equals(toString(getValue()))
                        || typed.filter(TradingCalendar::covers).filter(allowed).isPresent()) {
                    return typed.orElse(null);
                }
                refuse(typed.map(day -> DateRefusal.of(day, allowed))
                        .orElse("Type a date as year-month-day, such as 2025-05-30."));
                return getValue();
            }
        });
        setDayCellFactory(picker -> new DateCell() {
            @Override
            public void updateItem(LocalDate day, boolean empty) {
                super.updateItem(day, empty);
                setDisable(empty || !allowed.test(day));
            }
        });

        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            hideRefusal();
            if (event.getCode() == KeyCode.ENTER) {
                commitValue();
                if (refusal != null) {
                    event.consume(); // or its form would be submitted with the old date
                }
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

    private void refuse(String why) {
        getEditor().setText(getConverter().toString(getValue()));
        hideRefusal();
        refusal = new Tooltip(why);
        refusal.getStyleClass().add("refusal");
        refusal.setAutoHide(true);
        refusal.setConsumeAutoHidingEvents(false);
        Point2D below = localToScreen(0, getHeight() + 2);
        if (below != null) {
            refusal.show(getScene().getWindow(), below.getX(), below.getY());
        }
    }

    private void hideRefusal() {
        if (refusal != null) {
            refusal.hide();
            refusal = null;
        }
    }
}
