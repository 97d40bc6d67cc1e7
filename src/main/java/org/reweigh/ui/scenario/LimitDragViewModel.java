package org.reweigh.ui.scenario;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.LimitAdjuster;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;

/**
 * Turns the moves of a cap or a threshold into changes of the scenario. One move is calculated at a time and only the
 * latest waits, so that the weights keep following however fast the pointer goes.
 */
final class LimitDragViewModel implements LimitAdjuster {
    private record Move(AdjustableLimit limit, Object gesture) {}

    private final ScenarioViewModel scenario;
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private Object drag = new Object();
    private @Nullable Move calculating;
    private @Nullable Move waiting;

    LimitDragViewModel(ScenarioViewModel scenario, WorkspaceSession session, TaskExecutors executors) {
        this.scenario = scenario;
        dragging.addListener((property, before, now) -> drag = new Object());
        session.activity().addListener((property, before, now) -> {
            if (now.isEmpty() && calculating != null) {
                // Queued, so that the result is shown before the next move builds on it.
                executors.ui().execute(this::calculateWaiting);
            }
        });
    }

    @Override
    public BooleanProperty dragging() {
        return dragging;
    }

    @Override
    public void dragTo(AdjustableLimit moved) {
        request(new Move(moved, drag));
    }

    @Override
    public void nudge(AdjustableLimit limit, int direction) {
        Move latest = waiting != null ? waiting : calculating;
        AdjustableLimit from =
                latest != null && latest.limit().setting().equals(limit.setting()) ? latest.limit() : limit;
        request(new Move(from.nudged(direction), limit.setting()));
    }

    @Override
    public void type(AdjustableLimit limit) {
        scenario.askForRule(limit.setting());
    }

    private void request(Move move) {
        waiting = move;
        if (calculating == null) {
            calculateWaiting();
        }
    }

    private void calculateWaiting() {
        Move next = waiting;
        waiting = null;
        calculating = next;
        if (next != null
                && !scenario.tryChange(
                        "move of a cap or threshold",
                        next.gesture(),
                        review -> new ScenarioChange.RuleSetting(
                                next.limit().setting(),
                                review.market().date(review.scheduled().effectiveDay()),
                                next.limit().value()))) {
            calculating = null;
        }
    }
}
