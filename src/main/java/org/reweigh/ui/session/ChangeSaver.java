package org.reweigh.ui.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;

/** Saves one change at a time in the background, then reloads the workspace. */
public final class ChangeSaver {
    private final WorkspaceSession session;
    private final TaskExecutors executors;
    private final UserDialogs dialogs;
    private final BooleanProperty busy = new SimpleBooleanProperty();

    public ChangeSaver(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.executors = executors;
        this.dialogs = dialogs;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /**
     * Works out what the user should know first, and saves if there is nothing or the user agrees.
     *
     * @param action the label of the button that agrees
     */
    public <T> void askAndSave(
            Function<ProgressListener, List<String>> consequences,
            String action,
            Function<ProgressListener, T> change,
            Consumer<T> done,
            Consumer<String> refused) {
        run(
                consequences,
                sentences -> {
                    if (dialogs.confirmConsequences(sentences, action)) {
                        save(change, done, refused);
                    }
                },
                refused);
    }

    public <T> void save(Function<ProgressListener, T> change, Consumer<T> done, Consumer<String> refused) {
        run(
                change,
                result -> {
                    done.accept(result);
                    session.reload();
                },
                refused);
    }

    /** Puts a saved edit of the data on the undo stack. An id of 0 is no edit. */
    public void offerUndo(int id, String who) {
        if (id > 0) {
            session.addUndoableEdit("edit of the data", () -> undo(id, who));
        }
    }

    private void undo(int id, String who) {
        DataEditor editor =
                new DataEditor(session.snapshot().get().orElseThrow().workbench());
        AtomicReference<PlannedChange> planned = new AtomicReference<>();
        askAndSave(
                progress -> planned.updateAndGet(none -> editor.planUndo(id, progress))
                        .consequences(),
                "Undo",
                progress -> requireNonNull(planned.get()).confirm("Undo", who),
                none -> dialogs.notifyUser("Took back edit " + id + "."),
                why -> session.report(ErrorReport.of("The edit wasn't undone.", new InvalidRequestException(why))));
    }

    /** Each job has its own runner, so that a later one can't suppress the report of a saved change. */
    private <T> void run(Function<ProgressListener, T> job, Consumer<T> done, Consumer<String> refused) {
        busy.set(true);
        executors
                .newRunner()
                .run(
                        "Saving",
                        job,
                        result -> {
                            busy.set(false);
                            done.accept(result);
                        },
                        failure -> {
                            busy.set(false);
                            refused.accept(ErrorReport.of("", failure).errors().stream()
                                    .map(Problem::toString)
                                    .collect(Collectors.joining(" ")));
                        });
    }
}
