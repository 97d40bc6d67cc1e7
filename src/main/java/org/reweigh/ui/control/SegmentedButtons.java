package org.reweigh.ui.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.StepperViewModel;

/** A row of buttons, one of which is chosen. */
public final class SegmentedButtons {
    private SegmentedButtons() {}

    public static <T> HBox of(SingleChoiceViewModel<T> options) {
        HBox row = Controls.unshrinkable(Controls.styled(new HBox(), "segments"));
        fill(row, options.labels(), options.chosen(), options::choose);
        return row;
    }

    /** A button for each step, on as many lines as they take. */
    public static FlowPane of(StepperViewModel stepper) {
        FlowPane row = Controls.styled(new FlowPane(), "segments");
        ObservableValue<Map<Number, String>> labels = stepper.steps().map(steps -> {
            Map<Number, String> byPlace = new LinkedHashMap<>();
            steps.forEach(step -> byPlace.put(byPlace.size(), step));
            return byPlace;
        });
        fill(row, labels, stepper.index(), step -> stepper.goTo(step.intValue()));
        return Controls.shownIf(stepper.steps().map(steps -> steps.size() > 1), row);
    }

    /** Buttons are kept and relabelled, so that the one with the focus doesn't lose it. */
    private static <T> void fill(
            Pane row, ObservableValue<Map<T, String>> labels, ObservableValue<T> chosen, Consumer<T> choose) {
        Map<T, ToggleButton> buttons = new HashMap<>();
        Runnable mark = () -> buttons.forEach((option, button) -> button.setSelected(option.equals(chosen.getValue())));
        labels.subscribe(options -> {
            List<Node> wanted = new ArrayList<>();
            options.forEach((option, label) -> {
                ToggleButton button = buttons.computeIfAbsent(option, key -> Controls.unshrinkable(new ToggleButton()));
                button.setText(label);
                button.setOnAction(event -> {
                    choose.accept(option);
                    mark.run();
                });
                wanted.add(button);
            });
            if (!wanted.equals(row.getChildren())) {
                row.getChildren().setAll(wanted);
            }
            mark.run();
        });
        chosen.subscribe(option -> mark.run());
        row.getProperties().put(SegmentedButtons.class, labels); // keeps the mapped value from being garbage-collected
    }
}
