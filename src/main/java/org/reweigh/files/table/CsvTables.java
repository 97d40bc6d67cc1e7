package org.reweigh.files.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Writes a table as CSV. */
public final class CsvTables {
    private static final int ROWS_AT_ONCE = 4096;

    private CsvTables() {}

    /** One line, with its line end. */
    public static String line(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            String text = PlainCells.of(cell);
            boolean quoted = text.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
            line.add(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }

    /** Turning numbers into text is most of the work, so a long table's rows are shared among the cores. */
    public static <T> void write(Table<T> table, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
        csv.writeRecord(table.fields().stream().map(Table.Field::name).toList());
        for (int from = 0; from < table.rows().size(); from += ROWS_AT_ONCE) {
            List<T> rows = table.rows().subList(from, Math.min(table.rows().size(), from + ROWS_AT_ONCE));
            for (String[] cells : (rows.size() < ROWS_AT_ONCE ? rows.stream() : rows.parallelStream())
                    .map(row -> cells(table, row))
                    .toList()) {
                csv.writeRecord(cells);
            }
        }
        csv.flush();
    }

    private static <T> String[] cells(Table<T> table, T row) {
        String[] cells = new String[table.fields().size()];
        Arrays.setAll(cells, i -> PlainCells.of(table.fields().get(i).cell().apply(row)));
        return cells;
    }
}
