package org.reweigh.ui.signoff;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Trouble;

/** Makes one change of the workspace at a time, in the background, and then shows the workspace as it has become. */
final class Saving {
    static final String NO_NAME = "Give your name first, at the top of the page.";

    private final Session session;
    private final Background background;
    private final BooleanProperty busy = new SimpleBooleanProperty();

    Saving(Session session, Background background) {
        this.session = session;
        this.background = background;
    }

    ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Each change has its own lane, since one that has been saved must be told of, whatever follows it. */
    <T> void run(Function<Progress, T> change, Consumer<T> done, Consumer<String> refused) {
        busy.set(true);
        background
                .lane()
                .run(
                        "Saving",
                        change,
                        result -> {
                            busy.set(false);
                            done.accept(result);
                            session.reload();
                        },
                        failure -> {
                            busy.set(false);
                            refused.accept(Trouble.of("", failure).errors().stream()
                                    .map(Problem::toString)
                                    .collect(Collectors.joining(" ")));
                        });
    }
}
