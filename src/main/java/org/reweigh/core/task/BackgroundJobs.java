package org.reweigh.core.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a job on a background thread, and rethrows its exception unwrapped. */
public final class BackgroundJobs {
    private BackgroundJobs() {}

    /** Starts a job on a new daemon thread. */
    public static <T> CompletableFuture<T> start(String name, Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits for a job's result, and throws what the job threw. */
    public static <T> T await(CompletableFuture<T> job) {
        try {
            return job.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
