package org.reweigh.files.workspace.prices;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.fast.FastRowConsumer;
import org.reweigh.files.table.fast.ParsedPlainRows;
import org.reweigh.files.table.source.TableFile;

/** Finds a few rows in the price files by date and symbol. Only lines with a wanted date are fully parsed. */
final class PriceRowSearch extends FastRowConsumer {
    private final Set<Integer> epochDays;
    private Consumer<TableRow> general = row -> {};

    private PriceRowSearch(Set<Integer> epochDays) {
        this.epochDays = epochDays;
    }

    /** Passes the wanted prices to {@code found}, in file order. */
    static void in(
            List<TableFile> files,
            Map<LocalDate, Set<String>> wanted,
            ProgressListener progress,
            Consumer<PriceRowParser.Price> found) {
        PriceRowSearch search = new PriceRowSearch(
                wanted.keySet().stream().map(date -> (int) date.toEpochDay()).collect(Collectors.toSet()));
        TableReader again = new TableReader(new ProblemCollector(), progress);
        for (TableFile file : files) {
            search.general = ParsedPriceFiles.rowsOf(file, price -> {
                if (wanted.getOrDefault(price.date(), Set.of()).contains(price.symbol())) {
                    found.accept(price);
                }
            });
            again.read(file, ParsedPriceFiles.LAYOUT, search.general, search);
        }
    }

    @Override
    protected List<String> columns() {
        return List.of("date");
    }

    @Override
    protected void accept(ParsedPlainRows rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (epochDays.contains((int) rows.values()[row])) {
                general.accept(rows.asTableRow(row));
            }
        }
    }
}
