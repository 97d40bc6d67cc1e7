package org.reweigh.files.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.Scorecard.Change;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;

/** Reads a list of announced additions and deletions. */
final class ChangeListReader {
    private static final String CHANGE = "change";
    private static final Pattern ADD = Pattern.compile("(?i)add(ed|itions?|s)?|in|\\+");
    private static final Pattern DELETE = Pattern.compile("(?i)delet(e[ds]?|ions?)|remov(e[ds]?|als?)|out|[-−–]");

    static final TableSchema SCHEMA = TableSchema.of(
            "changes",
            List.of("symbol", CHANGE),
            KnownColumn.text("symbol", "ticker", "ticker symbol", "security symbol", "trading symbol"),
            KnownColumn.text(CHANGE, "action", "change type", "add/delete"),
            KnownColumn.text("index", "index id", "index symbol"),
            KnownColumn.text("date", "effective date"));

    private ChangeListReader() {}

    /** Whether every row adds or deletes in a word. Beside weights or prices, a sign could mean anything. */
    static boolean hasOnlyChanges(TableFile file, TableSchema schema) {
        List<String> cells = new ArrayList<>();
        new TableReader(new ProblemCollector(), ProgressListener.NONE)
                .read(file, schema, row -> cells.add(row.text(CHANGE)));
        return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.length() > 1 && change(cell) != null);
    }

    /** Only the rows of {@code index} count, if the file has several indexes. */
    static ComparisonFile read(TableFile file, TableSchema schema, String index, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        List<TableRow> rows = new ArrayList<>();
        new TableReader(problems, progress).read(file, schema, rows::add);
        if (distinct(rows, "index") > 1) {
            rows.forEach(row -> row.require("index"));
            rows.removeIf(row -> !row.text("index").equalsIgnoreCase(index));
            if (rows.isEmpty()) {
                problems.error(
                        "compare",
                        FileLocation.of(file.name()),
                        "None of its indexes is " + index + ". Keep only that index's rows.");
            }
        }
        Map<String, Change> changes = new HashMap<>();
        for (TableRow row : rows) {
            row.require("symbol", CHANGE);
            String symbol = row.symbol("symbol");
            Change change = change(row.text(CHANGE));
            if (row.isValid() && change == null) {
                row.reportError(
                        CHANGE,
                        CellText.quoted(row.text(CHANGE))
                                + " isn't an addition or a deletion. Write add or delete, or remove the row.");
            } else if (row.isValid() && changes.computeIfAbsent(symbol, key -> change) != change) {
                row.reportError(CHANGE, symbol + " is both added and deleted. Remove the wrong row.");
            }
        }
        problems.throwIfErrors();
        List<String> notes = new ArrayList<>();
        if (rows.isEmpty()) {
            notes.add("The list is empty, so it says that nothing changed.");
        } else if (distinct(rows, "date") > 1) {
            notes.add("The list has several dates, and all of its rows count as this review's.");
        }
        // A date only warns of the wrong review, so one that is ambiguous is no error.
        Optional<LocalDate> date = rows.stream()
                .flatMap(row -> DateParser.unambiguous(row.text("date")).stream())
                .findFirst();
        return new ComparisonFile(
                file.name(), Map.of(), Map.of(), Optional.of(changes), false, date, notes, problems.list());
    }

    private static long distinct(List<TableRow> rows, String column) {
        return rows.stream()
                .map(row -> CellText.groupKey(row.text(column)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
    }

    private static @Nullable Change change(String word) {
        return ADD.matcher(word).matches() ? Change.ADD : DELETE.matcher(word).matches() ? Change.DELETE : null;
    }
}
