package org.reweigh.ui.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.Workbench;
import org.reweigh.app.data.WorkspaceFileTimes;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;

/** The open workspace and what is chosen in it. Only the JavaFX thread touches it. */
public final class WorkspaceSession {
    /** An undoable edit. Its {@code undo} also removes it from the stack. */
    private record Edit(String name, Runnable undo, Object gesture) {}

    private final LatestTaskRunner work;
    private final LatestTaskRunner disk;
    private final ReviewOddsRunner odds;
    private final Deque<Edit> edits = new ArrayDeque<>();
    private final ObjectProperty<Optional<WorkspaceSnapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Security>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ErrorReport>> error = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty reloadFailed = new SimpleBooleanProperty();
    private final BooleanProperty choiceFailed = new SimpleBooleanProperty();
    private final BooleanBinding stale = reloadFailed.or(choiceFailed);
    private final BooleanProperty changedOnDisk = new SimpleBooleanProperty();
    private final StringProperty lastEdit = new SimpleStringProperty("");

    private BooleanSupplier mayLeave = () -> true;

    public WorkspaceSession(TaskExecutors executors) {
        work = executors.newRunner();
        disk = executors.newRunner();
        odds = new ReviewOddsRunner(executors);
    }

    public ReadOnlyObjectProperty<Optional<WorkspaceSnapshot>> snapshot() {
        return snapshot;
    }

    public ReviewOddsRunner odds() {
        return odds;
    }

    /** The one security that is selected everywhere. */
    public ObjectProperty<Optional<Security>> selected() {
        return selected;
    }

    public ReadOnlyObjectProperty<Optional<ErrorReport>> error() {
        return error;
    }

    /** Whether the pages show the last good result in place of one that failed. */
    public BooleanBinding stale() {
        return stale;
    }

    public ReadOnlyBooleanProperty changedOnDisk() {
        return changedOnDisk;
    }

    public ReadOnlyObjectProperty<Optional<LatestTaskRunner.Activity>> activity() {
        return work.activity();
    }

    /** The name of the edit that {@link #undo} would take back, or empty. */
    public ReadOnlyStringProperty lastEdit() {
        return lastEdit;
    }

    /** Sets the confirmation to ask before a workspace is closed or replaced. */
    public void askBeforeLeaving(BooleanSupplier question) {
        mayLeave = question;
    }

    public void open(Path path) {
        if (!mayLeave.getAsBoolean()) {
            return;
        }
        Path folder = Workbench.folderOf(path).toAbsolutePath().normalize();
        work.run(
                "Opening " + folder.getFileName(),
                progress -> load(folder, ReviewRequest.DEFAULT, progress),
                opened -> {
                    forget();
                    show(opened);
                },
                failure -> error.set(Optional.of(ErrorReport.of(folder.getFileName() + " can't be opened.", failure))));
    }

    /** Reads the files again, and keeps the choice and the selection where they still apply. */
    public void reload() {
        snapshot.get().ifPresent(old -> reload(old.request()));
    }

    /** Reads the files again with another request, such as for an index that was just added. */
    public void reload(ReviewRequest request) {
        snapshot.get()
                .ifPresent(old -> work.run(
                        "Reloading",
                        progress -> load(old.workbench().folder(), request, progress),
                        fresh -> {
                            boolean worse = fresh.reviewed().isEmpty()
                                    && old.reviewed().isPresent()
                                    && fresh.workbench().indexes().stream()
                                            .anyMatch(index -> index.id()
                                                    .equals(old.index().id()));
                            reloadFailed.set(worse);
                            changedOnDisk.set(false);
                            if (worse) {
                                error.set(Optional.of(new ErrorReport(
                                        "The changed files give no result, so this is the last good view.",
                                        fresh.errors())));
                                return;
                            }
                            Optional<Security> same = selected.get()
                                    .flatMap(
                                            security -> fresh.market().find(security.symbol(old.asOf()), fresh.asOf()));
                            selected.set(Optional.empty());
                            show(fresh);
                            selected.set(same);
                        },
                        failure -> {
                            reloadFailed.set(true);
                            changedOnDisk.set(false);
                            error.set(Optional.of(ErrorReport.of(
                                    "The files can't be read again, so this is the last good view.", failure)));
                        }));
    }

    public boolean isOpen(Path folder) {
        return snapshot.get()
                .filter(shown -> shown.workbench()
                        .folder()
                        .equals(folder.toAbsolutePath().normalize()))
                .isPresent();
    }

    public void openOrReload(Path folder) {
        if (isOpen(folder)) {
            reload();
        } else {
            open(folder);
        }
    }

    public void close() {
        if (mayLeave.getAsBoolean()) {
            work.cancel();
            forget();
            snapshot.set(Optional.empty());
        }
    }

    public void cancel() {
        work.cancel();
    }

    /** Shows another index, review or as-of date, as an edit that can be undone. */
    public void choose(String edit, ReviewRequest request) {
        propose(edit, request, this::goStale);
    }

    /**
     * Like {@link #choose}, but errors go to {@code refused} instead of the banner.
     *
     * @param gesture proposals in a row with an equal one, such as those of one drag, are undone together
     */
    public void propose(String edit, Object gesture, ReviewRequest request, Consumer<List<Problem>> refused) {
        snapshot.get().ifPresent(old -> {
            ReviewRequest before = old.request();
            Runnable undo = () -> snapshot.get().ifPresent(now -> calculate(now, before, edits::pop, this::goStale));
            Runnable remember = () -> {
                if (edits.isEmpty() || !edits.getFirst().gesture().equals(gesture)) {
                    edits.push(new Edit(edit, undo, gesture));
                }
            };
            calculate(old, request, remember, refused);
        });
    }

    public void propose(String edit, ReviewRequest request, Consumer<List<Problem>> refused) {
        propose(edit, new Object(), request, refused);
    }

    private void goStale(List<Problem> errors) {
        choiceFailed.set(true);
        error.set(Optional.of(new ErrorReport("That choice gives no result, so this is the last good view.", errors)));
    }

    /** Adds a change of the files to the undo stack. The caller reloads after the change, and after its undo. */
    public void addUndoableEdit(String edit, Runnable undo) {
        edits.push(new Edit(
                edit,
                () -> {
                    edits.pop();
                    lastEdit.set(edits.isEmpty() ? "" : edits.getFirst().name());
                    undo.run();
                },
                new Object()));
    }

    public void undo() {
        Edit last = edits.peek();
        if (last != null) {
            last.undo().run();
        }
    }

    /** Looks, in the background, whether the files have changed since they were read. */
    public void checkDisk() {
        if (disk.activity().get().isEmpty() && work.activity().get().isEmpty() && !reloadFailed.get()) {
            snapshot.get()
                    .ifPresent(shown -> disk.run(
                            () -> !WorkspaceFileTimes.of(shown.workbench().folder())
                                    .equals(shown.fileTimes()),
                            changedOnDisk::set));
        }
    }

    public void report(Throwable failure) {
        report(ErrorReport.of("Something went wrong.", failure));
    }

    public void report(ErrorReport found) {
        error.set(Optional.of(found));
    }

    /** Hides the error banner, and clears the stale mark of a failed request. */
    public void dismiss() {
        error.set(Optional.empty());
        choiceFailed.set(false);
    }

    private static WorkspaceSnapshot load(Path folder, ReviewRequest request, ProgressListener progress) {
        WorkspaceFileTimes stamp = WorkspaceFileTimes.of(folder);
        Workbench workbench = Workbench.open(folder, progress);
        WindowMessages messages = new WindowMessages(folder, List.of());
        try {
            return WorkspaceSnapshot.of(workbench, stamp, messages, request, progress);
        } catch (InvalidRequestException gone) {
            return WorkspaceSnapshot.of(workbench, stamp, messages, ReviewRequest.DEFAULT, progress);
        }
    }

    private void calculate(
            WorkspaceSnapshot old, ReviewRequest request, Runnable onShown, Consumer<List<Problem>> refused) {
        work.run(
                "Calculating",
                progress -> WorkspaceSnapshot.of(old.workbench(), old.fileTimes(), old.messages(), request, progress),
                fresh -> {
                    if (fresh.reviewed().isEmpty() && old.reviewed().isPresent()) {
                        refused.accept(fresh.errors());
                    } else {
                        onShown.run();
                        show(fresh);
                    }
                },
                failure -> {
                    if (failure instanceof ProblemException refusal) {
                        refused.accept(refusal.problems());
                    } else {
                        error.set(Optional.of(ErrorReport.of("That can't be shown.", failure)));
                    }
                });
    }

    private void show(WorkspaceSnapshot fresh) {
        disk.cancel();
        odds.clear();
        choiceFailed.set(false);
        if (!reloadFailed.get()) {
            error.set(Optional.of(new ErrorReport(
                            fresh.index().id() + " can't be calculated in full. The Data page lists why.",
                            fresh.errors().stream()
                                    .map(fresh.messages()::forWindow)
                                    .toList()))
                    .filter(found -> !found.errors().isEmpty()));
        }
        lastEdit.set(edits.isEmpty() ? "" : edits.getFirst().name());
        snapshot.set(Optional.of(fresh));
    }

    private void forget() {
        disk.cancel();
        odds.clear();
        edits.clear();
        lastEdit.set("");
        selected.set(Optional.empty());
        reloadFailed.set(false);
        changedOnDisk.set(false);
        dismiss();
    }
}
