package org.reweigh.core.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on another thread that fails as it would on this one. */
public final class BackgroundJobs {
    private BackgroundJobs() {}

    /** Starts a job on a thread of its own, which doesn't keep the program alive. */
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
