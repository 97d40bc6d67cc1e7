package org.reweigh.files.workspace;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.prices.CorrectedPrices;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** Reads the prices on a thread of their own, while the caller reads the other tables. */
final class BackgroundPriceLoader implements AutoCloseable {
    private final WorkspaceTables tables;
    private final ProblemCollector problems = new ProblemCollector();
    private final CompletableFuture<CorrectedPrices> reading;
    private volatile boolean abandoned;

    BackgroundPriceLoader(WorkspaceTables tables, TradingCalendar calendar, TableCache cache) {

        this.tables = tables;
        WorkspaceTables own = tables.reportingTo(problems, (task, fraction) -> {
            if (abandoned) {
                throw new CancellationException();
            }
            tables.progress().report(task, fraction);
        });
        reading = BackgroundJobs.start("reweigh-prices", () -> new CorrectedPrices(own, calendar, cache));
    }

    /** The tables for the caller. One thread at a time reports progress: the prices', for as long as they take. */
    WorkspaceTables others() {
        return tables.reportingTo(tables.problems(), (task, fraction) -> {
            if (reading.isDone()) {
                tables.progress().report(task, fraction);
            }
        });
    }

    /** Waits for the prices. Their problems follow the caller's, whichever thread was quicker. */
    CorrectedPrices join() {
        CorrectedPrices prices = BackgroundJobs.await(reading);
        tables.problems().addAll(problems);
        return prices;
    }

    /** Stops the reading, if the caller has given up before its end. */
    @Override
    public void close() {
        abandoned = true;
    }
}
