package org.reweigh.files.workspace.prices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * The parsed content of some price files, before corrections. This is what the cache stores.
 *
 * @param problems the problems found while parsing
 */
public record ParsedPriceFiles(List<Symbol> symbols, boolean hasVolumes, ProblemCollector problems) {
    /** The check for a price file whose dividends and splits aren't read. */
    public static final String UNUSED_ACTIONS = "unused_actions";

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
        return new PriceFileParser(files, calendar, progress).read(files);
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
