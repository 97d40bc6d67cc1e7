package org.reweigh.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.odds.DecidingMeasure;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.OddsSimulation;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;

/** The odds of the review on show. They are run on one core, once a page asks for them, and grow surer in a few steps. */
public final class ReviewOddsRunner {
    private static final int FIRST_PATHS = 250;

    /** The odds by the paths so far, with what is needed to explain them. */
    public record Progress(Odds odds, OddsSimulation simulation, WatchList near) {
        public boolean finished() {
            return odds.settled() || odds.paths() >= OddsSimulation.USUAL_PATHS;
        }

        public Optional<DecidingMeasure> deciding(Odds.Row row) {
            return DecidingMeasure.of(odds, near, row);
        }
    }

    private final LatestTaskRunner runner;
    private final ObjectProperty<Optional<Progress>> progress = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");
    private boolean started;

    ReviewOddsRunner(TaskExecutors executors) {
        runner = executors.newRunner();
    }

    public ReadOnlyObjectProperty<Optional<Progress>> progress() {
        return progress;
    }

    /** Why there are no odds, or empty. */
    public ReadOnlyStringProperty refusal() {
        return refusal;
    }

    /** Starts on the review on show, unless it has started already. */
    public void start(ReviewWithHistory reviewed) {
        if (!started) {
            started = true;
            run(listener -> {
                Review today = reviewed.review();
                OddsSimulation simulation = new OddsSimulation(reviewed.history(), today, OddsSimulation.USUAL_SEED);
                simulation.runUntil(FIRST_PATHS, false, listener);
                return new Progress(
                        simulation.result(),
                        simulation,
                        today.indicative() ? WatchList.of(today) : new WatchList(List.of(), today.asOf()));
            });
        }
    }

    private void run(Function<ProgressListener, Progress> step) {
        runner.run(
                "",
                step,
                this::reached,
                failure -> refusal.set(ErrorReport.of("There are no odds.", failure)
                        .errors()
                        .get(0)
                        .message()));
    }

    private void reached(Progress so) {
        progress.set(Optional.of(so));
        if (!so.finished()) {
            run(listener -> {
                so.simulation().runUntil(2 * so.odds().paths(), false, listener);
                return new Progress(so.simulation().result(), so.simulation(), so.near());
            });
        }
    }

    /** Stops, since another review is about to be shown. */
    void clear() {
        runner.cancel();
        started = false;
        refusal.set("");
        progress.set(Optional.empty());
    }
}
