package org.reweigh.ui.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.reweigh.core.task.ProgressListener;

/** Runs one job at a time in the background. A new job cancels the one before, so a late result never lands on a newer one. */
public final class LatestTaskRunner {
    /** The running task's name and progress. The fraction is negative if it is unknown. */
    public record Activity(String task, double fraction) {}

    private final TaskExecutors executors;
    private final AtomicLong latest = new AtomicLong();
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());

    LatestTaskRunner(TaskExecutors executors) {
        this.executors = executors;
    }

    public ReadOnlyObjectProperty<Optional<Activity>> activity() {
        return activity;
    }

    /** Runs a job that isn't expected to fail. An exception goes to the thread's uncaught exception handler. */
    public <T> void run(Supplier<T> job, Consumer<T> done) {
        run("", progress -> job.get(), done, failure -> {
            throw new IllegalStateException(failure);
        });
    }

    public <T> void run(String task, Function<ProgressListener, T> job, Consumer<T> done, Consumer<Throwable> failed) {
        long ticket = latest.incrementAndGet();
        activity.set(Optional.of(new Activity(task, -1)));
        executors.worker().execute(() -> {
            try {
                T result = job.apply(progress(ticket));
                deliver(ticket, () -> finish(() -> done.accept(result)));
            } catch (RuntimeException | Error failure) {
                deliver(ticket, () -> finish(() -> failed.accept(failure)));
            }
        });
    }

    public void cancel() {
        latest.incrementAndGet();
        activity.set(Optional.empty());
    }

    private ProgressListener progress(long ticket) {
        AtomicReference<Activity> told = new AtomicReference<>();
        return (task, fraction) -> {
            if (ticket != latest.get()) {
                throw new CancellationException();
            }
            // Whole percents only, so that the other thread isn't flooded.
            Activity now = new Activity(task, Math.floor(fraction * 100) / 100);
            if (!now.equals(told.getAndSet(now))) {
                deliver(ticket, () -> activity.set(Optional.of(now)));
            }
        };
    }

    private void finish(Runnable then) {
        activity.set(Optional.empty());
        then.run();
    }

    private void deliver(long ticket, Runnable step) {
        executors.ui().execute(() -> {
            if (ticket == latest.get()) {
                step.run();
            }
        });
    }
}
