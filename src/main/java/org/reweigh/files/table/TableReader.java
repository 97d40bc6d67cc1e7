package org.reweigh.files.table;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/** Reads a table row by row: comma-separated UTF-8, with a header on its first line. */
public final class TableReader {
    private static final String LAYOUT = "layout";

    private final Problems problems;
    private final Progress progress;

    public TableReader(Problems problems, Progress progress) {
        this.problems = problems;
        this.progress = progress;
    }

    /** A header cell as a column's name. */
    private static String columnName(String header) {
        return header.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /**
     * Hands over each row of a file.
     *
     * @return the file's columns, in order; none if its header is faulty
     */
    public Set<String> read(TableFile file, List<String> required, Consumer<Row> rows) {
        Map<String, Integer> columns = Map.of();
        long line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text(file))) {
            for (CsvRecord record : csv) {
                line = record.getStartingLineNumber();
                List<String> cells = record.getFields();
                if (cells.get(0).isBlank() && cells.stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (columns.isEmpty()) {
                    columns = header(file.line(line), cells, required);
                    if (columns.isEmpty()) {
                        return Set.of();
                    }
                } else if (cells.size() == columns.size()) {
                    rows.accept(new Row(file.line(line), columns, cells, problems));
                } else {
                    problems.error(
                            LAYOUT,
                            file.line(line),
                            "The header has %s cells and this line has %s. %s"
                                    .formatted(
                                            columns.size(),
                                            cells.size(),
                                            cells.size() > columns.size()
                                                    ? "Put quotes around a value that holds a comma."
                                                    : "Complete the line, or remove it."));
                }
            }
            if (columns.isEmpty()) {
                problems.error(
                        LAYOUT,
                        Location.of(file.name()),
                        "It is empty. It needs at least a header with " + Words.and(required) + ".");
            }
        } catch (IOException e) {
            reportUnreadable(file, e);
        } catch (UncheckedIOException e) {
            reportUnreadable(file, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            problems.error(
                    LAYOUT,
                    file.line(line + 1),
                    "From here on it isn't valid CSV. Look for a quotation mark that isn't closed, or text after one that is.");
        }
        return columns.keySet();
    }

    private Reader text(TableFile file) throws IOException {
        BufferedReader text = new BufferedReader(
                new InputStreamReader(file.open(progress), StandardCharsets.UTF_8.newDecoder()), 1 << 16);
        try {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            return text;
        } catch (IOException | CancellationException e) {
            text.close();
            throw e;
        }
    }

    private void reportUnreadable(TableFile file, IOException failure) {
        problems.error("unreadable", Location.of(file.name()), "It can't be read: " + Failures.describe(failure) + ".");
    }

    private Map<String, Integer> header(Location where, List<String> cells, List<String> required) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (String cell : cells) {
            String name = columnName(cell);
            if (name.isEmpty() || columns.put(name, columns.size()) != null) {
                problems.error(
                        LAYOUT,
                        where,
                        (name.isEmpty() ? "A column has no name." : "Two columns are named " + name + ".")
                                + " Name each column once.");
                return Map.of();
            }
        }
        List<String> missing =
                required.stream().filter(column -> !columns.containsKey(column)).toList();
        if (!missing.isEmpty()) {
            problems.error(
                    LAYOUT,
                    where,
                    "The header lacks %s; it has %s. The first line must name the columns, with commas between them."
                            .formatted(Words.and(missing), Words.some(List.copyOf(columns.keySet()), 8)));
            return Map.of();
        }
        return columns;
    }
}
