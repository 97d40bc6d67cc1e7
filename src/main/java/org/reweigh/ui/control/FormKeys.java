package org.reweigh.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** How every form in a scene answers the keyboard: Enter presses its accented button, and the focus stays put. */
public final class FormKeys {
    /** The control that lost the focus only because it was disabled, as it is while its form saves. */
    private @Nullable Node displaced;

    private FormKeys() {}

    public static void install(Scene scene) {
        FormKeys keys = new FormKeys();
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && isField(scene.getFocusOwner())) {
                submitButton(scene.getFocusOwner()).ifPresent(Button::fire);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> keys.displaced = null);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> keys.displaced = null);
        scene.focusOwnerProperty().addListener((value, before, now) -> {
            if (before != null && before.isDisabled() && keys.displaced == null) {
                keys.giveBackOnceEnabled(before);
            }
        });
    }

    /** Whether a control edits text, and so has its own Undo and its own menu. */
    public static boolean editsText(@Nullable Node node) {
        return node instanceof TextInputControl || (node instanceof ComboBoxBase<?> box && box.isEditable());
    }

    private static boolean isField(@Nullable Node node) {
        return node instanceof TextField
                || node instanceof DateField
                || node instanceof ChoiceBox
                || node instanceof CheckBox
                || node instanceof RadioButton;
    }

    /** The only accented button of the smallest box around a field that has any, within the field's form. */
    private static Optional<Button> submitButton(Node field) {
        List<Node> boxes =
                Stream.<Node>iterate(field, Objects::nonNull, Node::getParent).toList();
        // A page that is one long form may have its button in its heading.
        boolean longForm = boxes.stream().anyMatch(box -> box instanceof LabelledForm || hasStyle(box, "rule-form"));
        return boxes.stream()
                .filter(box -> longForm ? hasStyle(box, "page", "start") : hasStyle(box, "panel", "banner"))
                .findFirst()
                .filter(form -> boxes.stream().noneMatch(box -> hasStyle(box, "grid")))
                .flatMap(form -> boxes.subList(0, boxes.indexOf(form) + 1).stream()
                        .map(box -> box.lookupAll(".button." + Styles.ACCENT).stream()
                                .filter(button ->
                                        Controls.isShown(button) && !(button.getParent() instanceof StepButtons))
                                .toList())
                        .filter(buttons -> !buttons.isEmpty())
                        .findFirst())
                .filter(buttons -> buttons.size() == 1)
                .map(buttons -> (Button) buttons.get(0));
    }

    private static boolean hasStyle(Node node, String... styles) {
        return Stream.of(styles).anyMatch(node.getStyleClass()::contains);
    }

    private void giveBackOnceEnabled(Node control) {
        displaced = control;
        control.disabledProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> disabled, Boolean before, Boolean now) {
                // Later, since a form may be disabled again at once for its next step.
                Platform.runLater(() -> {
                    if (!control.isDisabled()) {
                        disabled.removeListener(this);
                        if (control.equals(displaced)) {
                            displaced = null;
                            control.requestFocus();
                        }
                    }
                });
            }
        });
    }
}
