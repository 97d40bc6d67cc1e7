package org.reweigh.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The base class of a page's view model. It is filled only while it is shown, and releases its data when cleared. */
public abstract class PageViewModel {
    private final List<Runnable> resets = new ArrayList<>();
    private final ObjectProperty<String> title = pageProperty("");
    private final TableViewModel table;
    private @Nullable WorkspaceSnapshot snapshot;

    protected PageViewModel(TaskExecutors executors) {
        table = new TableViewModel(executors);
    }

    /** The number beside the page's name in the list of pages. */
    public abstract String headline(WorkspaceSnapshot shown);

    /** Whether the snapshot has what the page is about. */
    public boolean canShow(WorkspaceSnapshot shown) {
        return shown.reviewed().isPresent();
    }

    protected abstract void fill();

    /** Releases whatever the page holds besides its properties and its table. */
    protected void forget() {}

    /** What the left and right arrows do. */
    public void step(int by) {
        stepper().ifPresent(steps -> steps.move(by));
    }

    public Optional<StepperViewModel> stepper() {
        return Optional.empty();
    }

    public final ReadOnlyObjectProperty<String> title() {
        return title;
    }

    public final TableViewModel table() {
        return table;
    }

    @SuppressWarnings("ReferenceEquality") // comparing two snapshots by value would compare every price
    public final void show(WorkspaceSnapshot shown) {
        if (shown != snapshot) {
            snapshot = shown;
            fill();
        }
    }

    public final void clear() {
        snapshot = null;
        stepper().ifPresent(steps -> steps.offer(List.of()));
        forget();
        resets.forEach(Runnable::run);
        table.clear();
    }

    /** Creates a property that is reset to its initial value when the page is cleared. */
    protected final <T> ObjectProperty<T> pageProperty(T empty) {
        ObjectProperty<T> property = new SimpleObjectProperty<>(empty);
        resets.add(() -> property.set(empty));
        return property;
    }

    protected final boolean isFilled() {
        return snapshot != null;
    }

    protected final void setTitle(String text) {
        title.set(text);
    }

    protected final WorkspaceSnapshot snapshot() {
        return requireNonNull(snapshot);
    }

    protected final ProForma proForma() {
        return snapshot().reviewed().orElseThrow().proForma();
    }

    protected final Review review() {
        return proForma().review();
    }
}
