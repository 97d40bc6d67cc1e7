package org.reweigh.files.workspace;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Threads;

/** Reads the prices on a thread of their own, while the caller reads the other tables. */
final class PricesAside implements AutoCloseable {
    private final Tables tables;
    private final Problems problems = new Problems();
    private final CompletableFuture<PricesTable> reading;
    private volatile boolean abandoned;

    PricesAside(Tables tables, TradingCalendar calendar, TableCache cache) {

        this.tables = tables;
        Tables own = tables.reportingTo(problems, (task, fraction) -> {
            if (abandoned) {
                throw new CancellationException();
            }
            tables.progress().report(task, fraction);
        });
        reading = Threads.aside("reweigh-prices", () -> new PricesTable(own, calendar, cache));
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
        PricesTable prices = Threads.await(reading);
        tables.problems().addAll(problems);
        return prices;
    }

    /** Stops the reading, if the caller has given up before its end. */
    @Override
    public void close() {
        abandoned = true;
    }
}
