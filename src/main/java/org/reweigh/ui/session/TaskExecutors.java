package org.reweigh.ui.session;

import java.util.concurrent.Executor;

/**
 * Where work is done, and where its results arrive.
 *
 * @param ui runs on the thread that owns the view models
 */
public record TaskExecutors(Executor worker, Executor ui) {
    public LatestTaskRunner newRunner() {
        return new LatestTaskRunner(this);
    }
}
