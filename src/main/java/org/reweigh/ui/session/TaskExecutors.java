package org.reweigh.ui.session;

import java.util.concurrent.Executor;

/**
 * The executors for background work and for its results.
 *
 * @param ui runs on the thread that owns the view models
 */
public record TaskExecutors(Executor worker, Executor ui) {
    public LatestTaskRunner newRunner() {
        return new LatestTaskRunner(this);
    }
}
