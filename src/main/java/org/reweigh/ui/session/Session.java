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
import org.reweigh.app.FolderStamp;
import org.reweigh.app.Workbench;
import org.reweigh.app.WrongCall;
import org.reweigh.core.market.Security;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.workspace.Workspace;

/** The open workspace and what is chosen in it. Only the JavaFX thread touches it. */
public final class Session {
    /** An edit, and what takes it back and off the list. */
    private record Edit(String name, Runnable undo) {}

    private final Lane work;
    private final Lane disk;
    private final Deque<Edit> edits = new ArrayDeque<>();
    private final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Security>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Trouble>> trouble = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty reloadFailed = new SimpleBooleanProperty();
    private final BooleanProperty choiceFailed = new SimpleBooleanProperty();
    private final BooleanBinding stale = reloadFailed.or(choiceFailed);
    private final BooleanProperty changedOnDisk = new SimpleBooleanProperty();
    private final StringProperty lastEdit = new SimpleStringProperty("");

    private BooleanSupplier mayLeave = () -> true;

    public Session(Background background) {
        work = background.lane();
        disk = background.lane();
    }

    public ReadOnlyObjectProperty<Optional<Snapshot>> snapshot() {
        return snapshot;
    }

    /** The one security that is selected everywhere. */
    public ObjectProperty<Optional<Security>> selected() {
        return selected;
    }

    public ReadOnlyObjectProperty<Optional<Trouble>> trouble() {
        return trouble;
    }

    /** Whether the pages show the last good result in place of one that failed. */
    public BooleanBinding stale() {
        return stale;
    }

    public ReadOnlyBooleanProperty changedOnDisk() {
        return changedOnDisk;
    }

    public ReadOnlyObjectProperty<Optional<Lane.Activity>> activity() {
        return work.activity();
    }

    /** The name of the edit that {@link #undo} would take back, or empty. */
    public ReadOnlyStringProperty lastEdit() {
        return lastEdit;
    }

    /** Sets what is asked before a workspace is closed, or another takes its place. */
    public void askBeforeLeaving(BooleanSupplier question) {
        mayLeave = question;
    }

    public void open(Path path) {
        if (!mayLeave.getAsBoolean()) {
            return;
        }
        Path folder = Workspace.folderOf(path).toAbsolutePath().normalize();
        work.run(
                "Opening " + folder.getFileName(),
                progress -> load(folder, Choice.DEFAULT, progress),
                opened -> {
                    forget();
                    show(opened);
                },
                failure -> trouble.set(Optional.of(Trouble.of(folder.getFileName() + " can't be opened.", failure))));
    }

    /** Reads the files again, and keeps the choice and the selection where they still apply. */
    public void reload() {
        snapshot.get().ifPresent(old -> reload(old.choice()));
    }

    /** Reads the files again, and shows something else of them, such as an index that has just been added. */
    public void reload(Choice choice) {
        snapshot.get()
                .ifPresent(old -> work.run(
                        "Reloading",
                        progress -> load(old.workbench().folder(), choice, progress),
                        fresh -> {
                            boolean worse =
                                    fresh.reviewed().isEmpty() && old.reviewed().isPresent();
                            reloadFailed.set(worse);
                            changedOnDisk.set(false);
                            if (worse) {
                                trouble.set(Optional.of(new Trouble(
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
                            trouble.set(Optional.of(Trouble.of(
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
    public void choose(String edit, Choice choice) {
        propose(edit, choice, this::goStale);
    }

    /** As {@link #choose}, but the caller tells of a choice that gives no result. */
    public void propose(String edit, Choice choice, Consumer<List<Problem>> refused) {
        snapshot.get().ifPresent(old -> {
            Choice before = old.choice();
            Runnable undo = () -> snapshot.get().ifPresent(now -> calculate(now, before, edits::pop, this::goStale));
            calculate(old, choice, () -> edits.push(new Edit(edit, undo)), refused);
        });
    }

    private void goStale(List<Problem> errors) {
        choiceFailed.set(true);
        trouble.set(Optional.of(new Trouble("That choice gives no result, so this is the last good view.", errors)));
    }

    /** Lists a change of the files as an edit, which another change takes back. Reload after either. */
    public void remember(String edit, Runnable undo) {
        edits.push(new Edit(edit, () -> {
            edits.pop();
            lastEdit.set(edits.isEmpty() ? "" : edits.getFirst().name());
            undo.run();
        }));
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
                            () -> !FolderStamp.of(shown.workbench().folder()).equals(shown.stamp()),
                            changedOnDisk::set));
        }
    }

    public void report(Throwable failure) {
        report(Trouble.of("Something went wrong.", failure));
    }

    public void report(Trouble found) {
        trouble.set(Optional.of(found));
    }

    /** Puts the banner away. After a choice that failed, the view is again simply that of the choice before. */
    public void dismiss() {
        trouble.set(Optional.empty());
        choiceFailed.set(false);
    }

    private static Snapshot load(Path folder, Choice choice, Progress progress) {
        FolderStamp stamp = FolderStamp.of(folder);
        Workbench workbench = Workbench.open(folder, progress);
        try {
            return Snapshot.of(workbench, stamp, choice, progress);
        } catch (WrongCall gone) {
            return Snapshot.of(workbench, stamp, Choice.DEFAULT, progress);
        }
    }

    private void calculate(Snapshot old, Choice choice, Runnable onShown, Consumer<List<Problem>> refused) {
        work.run(
                "Calculating",
                progress -> Snapshot.of(old.workbench(), old.stamp(), choice, progress),
                fresh -> {
                    if (fresh.reviewed().isEmpty() && old.reviewed().isPresent()) {
                        refused.accept(fresh.errors());
                    } else {
                        onShown.run();
                        show(fresh);
                    }
                },
                failure -> {
                    if (failure instanceof Refusal refusal) {
                        refused.accept(refusal.problems());
                    } else {
                        trouble.set(Optional.of(Trouble.of("That can't be shown.", failure)));
                    }
                });
    }

    private void show(Snapshot fresh) {
        disk.cancel();
        choiceFailed.set(false);
        if (!reloadFailed.get()) {
            trouble.set(Optional.of(new Trouble(
                            fresh.index().id() + " can't be calculated in full. The Data page lists why.",
                            fresh.errors()))
                    .filter(found -> !found.errors().isEmpty()));
        }
        lastEdit.set(edits.isEmpty() ? "" : edits.getFirst().name());
        snapshot.set(Optional.of(fresh));
    }

    private void forget() {
        disk.cancel();
        edits.clear();
        lastEdit.set("");
        selected.set(Optional.empty());
        reloadFailed.set(false);
        changedOnDisk.set(false);
        dismiss();
    }
}
