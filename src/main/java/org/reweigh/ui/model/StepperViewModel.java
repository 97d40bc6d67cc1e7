package org.reweigh.ui.model;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The current step in a list of steps, moved by hand or by playing. */
public final class StepperViewModel {
    private final ObjectProperty<List<String>> steps = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty index = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final Runnable onStep;

    public StepperViewModel(Runnable onStep) {
        this.onStep = onStep;
    }

    public ReadOnlyObjectProperty<List<String>> steps() {
        return steps;
    }

    public ReadOnlyIntegerProperty index() {
        return index;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    public BooleanBinding atEnd() {
        return Bindings.createBooleanBinding(() -> index.get() >= steps.get().size() - 1, index, steps);
    }

    /** Replaces the steps, staying on the step with the same name if there is one. */
    public void offer(List<String> names) {
        offer(names, placeIn(names));
    }

    /** Replaces the steps, and goes to one of them; to the first if {@code step} is negative. */
    void offer(List<String> names, int step) {
        playing.set(false);
        index.set(0);
        steps.set(names);
        index.set(Math.max(0, step));
    }

    /** Where some other steps have the current one's name, or -1. */
    int placeIn(List<String> names) {
        return steps.get().isEmpty() ? -1 : names.indexOf(steps.get().get(index.get()));
    }

    public void goTo(int step) {
        playing.set(false);
        moveTo(step);
    }

    public void move(int by) {
        goTo(index.get() + by);
    }

    /** From the last step, playing starts over. */
    public void playOrPause() {
        if (!playing.get() && atEnd().get()) {
            moveTo(0);
        }
        playing.set(!playing.get() && steps.get().size() > 1);
    }

    public void pause() {
        playing.set(false);
    }

    /** Advances one step while playing. */
    public void tick() {
        moveTo(index.get() + 1);
        playing.set(playing.get() && !atEnd().get());
    }

    private void moveTo(int step) {
        if (step >= 0 && step < steps.get().size() && step != index.get()) {
            index.set(step);
            onStep.run();
        }
    }
}
