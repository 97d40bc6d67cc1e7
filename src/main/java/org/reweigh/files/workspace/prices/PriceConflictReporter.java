package org.reweigh.files.workspace.prices;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.market.prices.PriceSeriesBuilder;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/**
 * Reports conflicting price rows with their lines. Line numbers aren't stored with prices, so the files are read again.
 */
final class PriceConflictReporter {
    private record Sighting(double value, String text, FileLocation location) {}

    private final ProblemCollector problems;
    private final Map<List<Object>, Sighting> firsts = new HashMap<>();

    private PriceConflictReporter(ProblemCollector problems) {
        this.problems = problems;
    }

    /** Reports the rows for some days of some symbols. */
    static void report(Map<LocalDate, Set<String>> wanted, List<TableFile> files, WorkspaceTables tables) {
        PriceConflictReporter clashes = new PriceConflictReporter(tables.problems());
        PriceRowSearch.in(files, wanted, tables.progress(), price -> {
            if (price.close() > 0 && clashes.agrees(price, "close", price.close())) {
                clashes.agrees(price, "volume", price.volume());
            }
        });
    }

    private boolean agrees(PriceRowParser.Price price, String measure, double value) {
        TableRow row = price.row();
        String column = measure + price.suffix();
        Sighting first = value > 0
                ? firsts.putIfAbsent(
                        List.of(price.symbol(), price.date(), measure),
                        new Sighting(value, row.text(column), row.location()))
                : null;
        if (first == null
                || !(measure.equals("close")
                        ? PriceSeriesBuilder.closesDisagree(first.value(), value)
                        : PriceSeriesBuilder.volumesDisagree(first.value(), value))) {
            return true;
        }
        String message = "%s has a %s of %s on %s here, and of %s at %s. Remove the wrong row."
                .formatted(price.symbol(), measure, row.text(column), price.date(), first.text(), first.location());
        problems.add(Problem.error("two_values", row.location().inColumn(column), message)
                .about(price.symbol(), price.date()));
        return false;
    }
}
