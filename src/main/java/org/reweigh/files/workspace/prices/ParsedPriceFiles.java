package org.reweigh.files.workspace.prices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * The parsed content of all price files, before corrections. This is what the cache stores.
 *
 * @param problems the problems found while parsing
 */
public record ParsedPriceFiles(List<Symbol> symbols, boolean hasVolumes, ProblemCollector problems) {
    static final PriceFileLayout LAYOUT = new PriceFileLayout(WorkspaceSchemas.PRICES);

    /**
     * One symbol's prices.
     *
     * @param firstRow the file and line of its earliest price
     * @param clashes the days with conflicting rows, and whether the volumes conflict
     */
    public record Symbol(String name, FileLocation firstRow, Map<Integer, Boolean> clashes, PriceSeries series) {}

    /** Reads the files straight into columns. */
    public static ParsedPriceFiles read(List<TableFile> files, TradingCalendar calendar, ProgressListener progress) {
        PriceRowLimitCheck.check(files, InputLimits.PRICE_ROWS, progress);
        ProblemCollector problems = new ProblemCollector();
        PriceRowBatcher batch = new PriceRowBatcher(calendar, problems);
        FastPriceConsumer plain = new FastPriceConsumer(batch);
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
            PriceRowParser rows = rowsOf(file, batch::add);
            batch.from(file);
            plain.beside(rows);
            TableHeader header = reader.read(file, LAYOUT, rows, plain).orElse(null);
            hasVolumes |= header != null && PriceRowParser.hasVolumes(header);
            if (header != null && PriceFileLayout.isAdjusted(header)) {
                problems.add(
                        Problem.warning(
                                "adjusted_close",
                                file.line(header.line().number()),
                                "It has only adjusted closes, which are used as if they were traded. A split or dividend in the actions would then count twice: add the unadjusted Close."));
            }
        }
        return new ParsedPriceFiles(batch.finish(), hasVolumes, problems);
    }

    /** The row parser for a file. A file without a symbol column takes its symbol from its name. */
    static PriceRowParser rowsOf(TableFile file, Consumer<PriceRowParser.Price> prices) {
        return new PriceRowParser(
                row -> {
                    if (!file.name().contains("/") || file.stem().isBlank()) {
                        row.reportError(
                                "symbol",
                                "The file has no such column. Add it, or move the file into the folder prices and name it after its symbol.");
                        return Optional.empty();
                    }
                    return Optional.of(CellText.symbolOf(file.stem()));
                },
                prices);
    }
}
