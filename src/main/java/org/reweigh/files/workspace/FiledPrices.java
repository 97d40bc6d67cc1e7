package org.reweigh.files.workspace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.PriceSeries;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Limits;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * All that the price files say, before any correction. This is what the cache keeps.
 *
 * @param problems those that came up in reading them
 */
record FiledPrices(List<Symbol> symbols, boolean hasVolumes, Problems problems) {
    static final PriceLayout LAYOUT = new PriceLayout(Schemas.PRICES);

    /**
     * One symbol's prices.
     *
     * @param firstRow where its earliest price stands
     * @param clashes the days whose rows disagree, each with whether their volumes do
     */
    record Symbol(String name, Location firstRow, Map<Integer, Boolean> clashes, PriceSeries series) {}

    /** Reads the files straight into columns. */
    static FiledPrices read(List<TableFile> files, TradingCalendar calendar, Progress progress) {
        PriceCount.check(files, Limits.PRICE_ROWS, progress);
        Problems problems = new Problems();
        PriceBatch batch = new PriceBatch(calendar, problems);
        PlainPrices plain = new PlainPrices(batch);
        double total = Math.max(
                1,
                files.stream().mapToLong(file -> file.path().toFile().length()).sum());
        long done = 0;
        boolean hasVolumes = false;
        for (TableFile file : files) {
            long before = done;
            long size = file.path().toFile().length();
            done += size;
            TableReader reader = new TableReader(problems, (task, fraction) -> {
                batch.reached((before + fraction * size) / total);
                progress.report(task, fraction);
            });
            PriceRows rows = rowsOf(file, batch::add);
            batch.from(file);
            plain.beside(rows);
            Header header = reader.read(file, LAYOUT, rows, plain).orElse(null);
            hasVolumes |= header != null && PriceRows.hasVolumes(header);
            if (header != null && PriceLayout.isAdjusted(header)) {
                problems.add(
                        Problem.warning(
                                "adjusted_close",
                                file.line(header.line().number()),
                                "It has only adjusted closes, which are used as if they were traded. A split or dividend in the actions would then count twice: add the unadjusted Close."));
            }
        }
        return new FiledPrices(batch.finish(), hasVolumes, problems);
    }

    /** A file that names no symbol is named after it. */
    static PriceRows rowsOf(TableFile file, Consumer<PriceRows.Price> prices) {
        return new PriceRows(
                row -> {
                    if (!file.name().contains("/") || file.stem().isBlank()) {
                        row.fault(
                                "symbol",
                                "The file has no such column. Add it, or move the file into the folder prices and name it after its symbol.");
                        return Optional.empty();
                    }
                    return Optional.of(Row.symbolOf(file.stem()));
                },
                prices);
    }
}
