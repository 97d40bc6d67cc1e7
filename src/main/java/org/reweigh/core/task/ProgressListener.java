package org.reweigh.core.task;

/** Hears how far long work has come. To cancel the work, throw a {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface ProgressListener {
    ProgressListener NONE = (task, fraction) -> {};

    /** Says that so much of a task, from 0 to 1, is done. */
    void report(String task, double fraction);
}
