package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.market.PriceColumns;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;

/** Names the price rows that disagree. Line numbers aren't kept with the prices, so the files are read again. */
final class PriceClashes {
    private record Sighting(double value, String text, Location location) {}

    private final Problems problems;
    private final Map<List<Object>, Sighting> firsts = new HashMap<>();

    private PriceClashes(Problems problems) {
        this.problems = problems;
    }

    /** Reports the rows for some days of some symbols. */
    static void report(Map<LocalDate, Set<String>> wanted, List<TableFile> files, Tables tables) {
        PriceClashes clashes = new PriceClashes(tables.problems());
        PriceSearch.in(files, wanted, tables.progress(), price -> {
            if (price.close() > 0 && clashes.agrees(price, "close", price.close())) {
                clashes.agrees(price, "volume", price.volume());
            }
        });
    }

    private boolean agrees(PriceRows.Price price, String measure, double value) {
        Row row = price.row();
        String column = measure + price.suffix();
        Sighting first = value > 0
                ? firsts.putIfAbsent(
                        List.of(price.symbol(), price.date(), measure),
                        new Sighting(value, row.text(column), row.location()))
                : null;
        if (first == null || !PriceColumns.disagree(first.value(), value)) {
            return true;
        }
        String message = "%s has a %s of %s on %s here, and of %s at %s. Remove the wrong row."
                .formatted(price.symbol(), measure, row.text(column), price.date(), first.text(), first.location());
        problems.add(Problem.error("two_values", row.location().inColumn(column), message)
                .about(price.symbol(), price.date()));
        return false;
    }
}
