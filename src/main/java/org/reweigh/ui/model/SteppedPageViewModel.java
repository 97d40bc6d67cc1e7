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
        stepper.offer(steps());
        showStep();
    }

    protected final int stepIndex() {
        return stepper.index().get();
    }

    protected final void setPosition(String text) {
        position.set(text);
    }
}
