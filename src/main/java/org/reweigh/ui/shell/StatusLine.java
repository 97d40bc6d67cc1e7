package org.reweigh.ui.shell;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.controlsfx.control.StatusBar;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.session.Lane;

/** The line at the foot: the review's dates, or the work in hand with its progress and Cancel. */
final class StatusLine {
    private StatusLine() {}

    static StatusBar of(ShellViewModel shell) {
        ObservableValue<Optional<Lane.Activity>> activity = shell.session().activity();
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
                .add(Parts.shownIf(
                        activity.map(Optional::isPresent), Parts.button("Cancel", shell.session()::cancel, "cancel")));
        return bar;
    }
}
