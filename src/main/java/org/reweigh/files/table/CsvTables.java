package org.reweigh.files.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;

/** Writes a table as CSV. */
public final class CsvTables {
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

    public static <T> void write(Table<T> table, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
        csv.writeRecord(table.fields().stream().map(Table.Field::name).toList());
        String[] cells = new String[table.fields().size()];
        for (T row : table.rows()) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = PlainCells.of(table.fields().get(i).cell().apply(row));
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }
}
