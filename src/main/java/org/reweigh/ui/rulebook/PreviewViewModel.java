package org.reweigh.ui.rulebook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.drafting.Adoption;
import org.reweigh.core.work.Problem;
import org.reweigh.ui.model.GridViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** What a draft would do, worked out in the background each time that it changes. */
public final class PreviewViewModel {
    private static final int MOST_ERRORS = 3;

    private final Lane lane;
    private final GridViewModel table;
    private final ObjectProperty<Optional<Adoption>> sound = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty sentence = new SimpleStringProperty("");
    private final StringProperty obstacle = new SimpleStringProperty("");
    private List<Object> asked = List.of();

    PreviewViewModel(Background background) {
        lane = background.lane();
        table = new GridViewModel(background);
    }

    public ObservableValue<String> sentence() {
        return Bindings.createStringBinding(
                () -> lane.activity().get().isPresent() ? "Calculating…" : sentence.get(), lane.activity(), sentence);
    }

    /** Why there is no effect to show, or why nothing was saved; else empty. */
    public StringProperty obstacle() {
        return obstacle;
    }

    public GridViewModel table() {
        return table;
    }

    /** The draft as it stands, once it has given a result. */
    ReadOnlyObjectProperty<Optional<Adoption>> sound() {
        return sound;
    }

    /** It calculates only if the rules or their use have changed since it was last asked, or it has been told to fail. */
    void show(Adoption adoption, Snapshot against) {
        List<Object> question = List.of(adoption.rules().source(), adoption.use());
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        sound.set(Optional.empty());
        obstacle.set("");
        lane.run(
                "Calculating",
                progress -> Effect.of(
                        adoption,
                        adoption.preview(against.market().date(against.asOf()), against.history(), progress),
                        against.review()),
                done -> {
                    sound.set(Optional.of(adoption));
                    sentence.set(done.sentence());
                    table.show(done.grid().size(), done::grid);
                },
                failure -> fail(Trouble.of("", failure).errors().stream()
                        .limit(MOST_ERRORS)
                        .map(Problem::message)
                        .collect(Collectors.joining("\n"))));
    }

    /** Takes the effect away, so that it can't be read as that of the draft as it now is. */
    void fail(String why) {
        lane.cancel();
        asked = List.of();
        sound.set(Optional.empty());
        sentence.set("");
        obstacle.set(why);
        table.clear();
    }
}
