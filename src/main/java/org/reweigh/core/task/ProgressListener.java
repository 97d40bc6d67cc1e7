package org.reweigh.core.task;

/**
 * Receives the progress of a long task. To cancel the task, throw a {@link java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface ProgressListener {
    ProgressListener NONE = (task, fraction) -> {};

    /** Reports the fraction of a task that is done, from 0 to 1. */
    void report(String task, double fraction);
}
