package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.PlainRows;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Shortcut;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/** Goes through the price files again for a few of their rows. Only lines with a wanted date are looked at closely. */
final class PriceSearch extends Shortcut {
    private final Set<Integer> epochDays;
    private Consumer<Row> general = row -> {};

    private PriceSearch(Set<Integer> epochDays) {
        this.epochDays = epochDays;
    }

    /** Hands over the prices of some symbols on some dates, in the order of the files. */
    static void in(
            List<TableFile> files,
            Map<LocalDate, Set<String>> wanted,
            Progress progress,
            Consumer<PriceRows.Price> found) {
        PriceSearch search = new PriceSearch(
                wanted.keySet().stream().map(date -> (int) date.toEpochDay()).collect(Collectors.toSet()));
        TableReader again = new TableReader(new Problems(), progress);
        for (TableFile file : files) {
            search.general = FiledPrices.rowsOf(file, price -> {
                if (wanted.getOrDefault(price.date(), Set.of()).contains(price.symbol())) {
                    found.accept(price);
                }
            });
            again.read(file, FiledPrices.LAYOUT, search.general, search);
        }
    }

    @Override
    protected List<String> columns() {
        return List.of("date");
    }

    @Override
    protected void take(PlainRows rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (epochDays.contains((int) rows.values()[row])) {
                general.accept(rows.general(row));
            }
        }
    }
}
