package org.reweigh.ui.shell;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.session.LatestTaskRunner;

/** The status bar: the review's dates, or the running task with its progress and Cancel. */
final class StatusBarView {
    private static final Duration UNNOTICED = Duration.millis(200);

    private StatusBarView() {}

    static StatusBar of(ShellViewModel shell) {
        ObservableValue<Optional<LatestTaskRunner.Activity>> activity =
                lasting(shell.session().activity());
        StatusBar bar = new StatusBar();
        bar.textProperty()
                .bind(activity.flatMap(
                        work -> work.<ObservableValue<String>>map(now -> new SimpleStringProperty(now.task() + "…"))
                                .orElseGet(shell.captions()::statusLine)));
        // The bar hides its progress at 0, and an endless animation would cost more than the work.
        bar.progressProperty()
                .bind(activity.map(
                        work -> work.map(now -> Math.max(0.01, now.fraction())).orElse(0.0)));
        bar.getRightItems()
                .add(Controls.shownIf(
                        activity.map(Optional::isPresent),
                        Controls.button("Cancel", shell.session()::cancel, "cancel")));
        return bar;
    }

    /** Delays showing a task, so that quick ones don't flicker and aren't slowed by drawing. */
    private static ObservableValue<Optional<LatestTaskRunner.Activity>> lasting(
            ObservableValue<Optional<LatestTaskRunner.Activity>> activity) {
        ObjectProperty<Optional<LatestTaskRunner.Activity>> shown = new SimpleObjectProperty<>(activity.getValue());
        PauseTransition wait = new PauseTransition(UNNOTICED);
        wait.setOnFinished(event -> shown.set(activity.getValue()));
        activity.addListener((value, before, now) -> {
            if (now.isEmpty() || shown.get().isPresent()) {
                wait.stop();
                shown.set(now);
            } else {
                wait.play();
            }
        });
        return shown;
    }
}
