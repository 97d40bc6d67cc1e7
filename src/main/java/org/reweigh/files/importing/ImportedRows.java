package org.reweigh.files.importing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.write.CsvWriter;

/** The rows that an import produces for one table, held as CSV bytes. */
public final class ImportedRows {
    private static final int SHOWN = 100;

    private final String table;
    private final List<String> columns;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<List<String>> firstRows = new ArrayList<>();
    private int size;

    public ImportedRows(String table, List<String> columns) {
        this.table = table;
        this.columns = columns;
        bytes.writeBytes(CsvWriter.line(columns).getBytes(StandardCharsets.UTF_8));
    }

    public void add(List<?> cells) {
        if (size++ < SHOWN) {
            firstRows.add(cells.stream()
                    .map(cell -> cell instanceof String text ? text : CleanFormCodec.format(cell))
                    .toList());
        }
        bytes.writeBytes(CsvWriter.line(cells).getBytes(StandardCharsets.UTF_8));
    }

    public String table() {
        return table;
    }

    public List<String> columns() {
        return columns;
    }

    /** Up to the first hundred rows, for a preview. */
    public List<List<String>> firstRows() {
        return Collections.unmodifiableList(firstRows);
    }

    public int size() {
        return size;
    }

    public void writeTo(OutputStream out) throws IOException {
        bytes.writeTo(out);
    }
}
