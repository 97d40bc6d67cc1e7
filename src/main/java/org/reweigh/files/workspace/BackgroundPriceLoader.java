package org.reweigh.files.workspace;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.prices.CorrectedPrices;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** Loads the prices on a background thread while the caller reads the other tables. */
final class BackgroundPriceLoader implements AutoCloseable {
    private final WorkspaceTables tables;
    private final ProblemCollector problems = new ProblemCollector();
    private final CompletableFuture<CorrectedPrices> reading;
    private volatile boolean abandoned;

    BackgroundPriceLoader(
            WorkspaceTables tables, TradingCalendar calendar, List<RecordedEdit> edits, TableCache cache) {

        this.tables = tables;
        WorkspaceTables own = tables.reportingTo(problems, (task, fraction) -> {
            if (abandoned) {
                throw new CancellationException();
            }
            tables.progress().report(task, fraction);
        });
        reading = BackgroundJobs.start(
                "reweigh-prices",
                () -> new CorrectedPrices(
                        own,
                        calendar,
                        edits,
                        files -> cache.prices(files, own.precedence(), calendar, own.progress())));
    }

    /** The tables for the caller's thread. Its progress is reported only after the prices are done. */
    WorkspaceTables others() {
        return tables.reportingTo(tables.problems(), (task, fraction) -> {
            if (reading.isDone()) {
                tables.progress().report(task, fraction);
            }
        });
    }

    /** Waits for the prices. Their problems always follow the caller's, so the order is deterministic. */
    CorrectedPrices join() {
        CorrectedPrices prices = BackgroundJobs.await(reading);
        tables.problems().addAll(problems);
        return prices;
    }

    /** Cancels the loading, if it is still running. */
    @Override
    public void close() {
        abandoned = true;
    }
}
