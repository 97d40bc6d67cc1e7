package org.reweigh.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.core.market.Security;
import org.reweigh.core.odds.MeasureFan;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.ReviewOddsRunner;
import org.reweigh.ui.session.TaskExecutors;

/** The inspected security's chance and its fan of paths, once a page has asked for the odds. */
public final class InspectorOddsViewModel {
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObjectProperty<Optional<MeasureFan>> fan = new SimpleObjectProperty<>(Optional.empty());
    private final LatestTaskRunner runner;

    /** The simulation and the security that the fan is of. More paths don't change it. */
    private List<Object> subject = List.of();

    InspectorOddsViewModel(TaskExecutors executors) {
        runner = executors.newRunner();
    }

    /** Empty while there are no odds, and once the result is settled. */
    public ReadOnlyStringProperty sentence() {
        return sentence;
    }

    public ReadOnlyObjectProperty<Optional<MeasureFan>> fan() {
        return fan;
    }

    void show(Optional<ReviewOddsRunner.Progress> progress, Optional<Security> security) {
        Optional<Odds.Row> row =
                progress.filter(so -> !so.odds().settled()).flatMap(so -> security.flatMap(so.odds()::row));
        if (row.isEmpty()) {
            sentence.set("");
            follow(List.of(), listener -> Optional.empty());
            return;
        }
        ReviewOddsRunner.Progress so = progress.orElseThrow();
        Odds.Row shown = row.get();
        sentence.set(OddsSentences.ofSecurity(so.odds(), so.near(), shown));
        follow(
                List.of(so.simulation(), shown.security(), so.odds().obstacle(shown)),
                listener -> shown.probability() == 0 && so.deciding(shown).isEmpty()
                        ? Optional.empty()
                        : so.simulation().fan(shown.security(), so.deciding(shown), listener));
    }

    private void follow(List<Object> next, Function<ProgressListener, Optional<MeasureFan>> job) {
        if (!next.equals(subject)) {
            subject = next;
            runner.cancel();
            fan.set(Optional.empty());
            if (!next.isEmpty()) {
                runner.run("", job, fan::set, failure -> sentence.set(sentence.get() + " Its paths can't be drawn."));
            }
        }
    }
}
