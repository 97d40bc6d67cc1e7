package org.reweigh.files.workspace;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Problems;

/** Reads the prices on a thread of their own, while the caller reads the other tables. */
final class PricesAside implements AutoCloseable {
    private final Tables tables;
    private final Problems problems = new Problems();
    private final CompletableFuture<PricesTable> reading;
    private volatile boolean abandoned;

    PricesAside(Tables tables, TradingCalendar calendar) {
        this.tables = tables;
        Tables own = tables.reportingTo(problems, (task, fraction) -> {
            if (abandoned) {
                throw new CancellationException();
            }
            tables.progress().report(task, fraction);
        });
        reading = CompletableFuture.supplyAsync(() -> PricesTable.read(own, calendar), job -> {
            Thread thread = new Thread(job, "reweigh-prices");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** The tables for the caller. One thread at a time reports progress: the prices', for as long as they take. */
    Tables others() {
        return tables.reportingTo(tables.problems(), (task, fraction) -> {
            if (reading.isDone()) {
                tables.progress().report(task, fraction);
            }
        });
    }

    /** Waits for the prices. Their problems follow the caller's, whichever thread was quicker. */
    PricesTable join() {
        try {
            PricesTable prices = reading.join();
            tables.problems().addAll(problems);
            return prices;
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Stops the reading, if the caller has given up before its end. */
    @Override
    public void close() {
        abandoned = true;
    }
}
