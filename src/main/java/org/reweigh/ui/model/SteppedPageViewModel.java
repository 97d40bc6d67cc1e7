package org.reweigh.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.ui.session.TaskExecutors;

/** The base class of a page that steps through a review's screens, swaps or passes. */
public abstract class SteppedPageViewModel extends PageViewModel {
    private final StepperViewModel stepper = new StepperViewModel(this::showStep);
    private final ObjectProperty<String> position = pageProperty("");

    protected SteppedPageViewModel(TaskExecutors executors) {
        super(executors);
    }

    /** The names of the steps. */
    protected abstract List<String> steps();

    /** Shows the step that the stepper is at. */
    protected abstract void showStep();

    /**
     * The step to show of a new result.
     *
     * @param same the one with the name of the step that was on show, or -1
     */
    protected int openingStep(int same) {
        return same;
    }

    /** An opening step for a page that opens on its result, and stays on it when a change alters the number of steps. */
    protected final int lastStepOr(int same) {
        return same < 0 || stepper.atEnd().get() ? steps().size() - 1 : same;
    }

    @Override
    public final Optional<StepperViewModel> stepper() {
        return Optional.of(stepper);
    }

    /** How far along the steps it is, in words. */
    public final ReadOnlyObjectProperty<String> position() {
        return position;
    }

    @Override
    protected void fill() {
        List<String> names = steps();
        stepper.offer(names, openingStep(stepper.placeIn(names)));
        showStep();
    }

    protected final int stepIndex() {
        return stepper.index().get();
    }

    protected final void setPosition(String text) {
        position.set(text);
    }
}
