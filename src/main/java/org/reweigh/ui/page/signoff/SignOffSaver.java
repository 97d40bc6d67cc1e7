package org.reweigh.ui.page.signoff;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;

/** Saves one decision or approval at a time in the background, then reloads the workspace. */
final class SignOffSaver {
    static final String NO_NAME = "Give your name first, at the top of the page.";

    private final WorkspaceSession session;
    private final TaskExecutors executors;
    private final BooleanProperty busy = new SimpleBooleanProperty();

    SignOffSaver(WorkspaceSession session, TaskExecutors executors) {
        this.session = session;
        this.executors = executors;
    }

    ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Each change has its own runner, so that a later task can't suppress the report of a saved change. */
    <T> void run(Function<ProgressListener, T> change, Consumer<T> done, Consumer<String> refused) {
        busy.set(true);
        executors
                .newRunner()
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
                            refused.accept(ErrorReport.of("", failure).errors().stream()
                                    .map(Problem::toString)
                                    .collect(Collectors.joining(" ")));
                        });
    }
}
