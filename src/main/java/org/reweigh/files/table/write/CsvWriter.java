package org.reweigh.files.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Writes a table as CSV. */
public final class CsvWriter {
    private static final int ROWS_AT_ONCE = 1024;
    private static final int PARTS_AT_ONCE = 16;

    private CsvWriter() {}

    /** One line, with its line end. */
    public static String line(List<?> cells) {
        StringBuilder line = new StringBuilder();
        appendLine(cells, line);
        return line.toString();
    }

    public static void appendLine(List<?> cells, StringBuilder text) {
        for (int at = 0; at < cells.size(); at++) {
            text.append(at == 0 ? "" : ",").append(cell(cells.get(at), false));
        }
        text.append('\n');
    }

    /** Formatting numbers is most of the work, so a long table's rows are formatted in parallel. */
    public static <T> void write(OutputTable<T> table, OutputStream out) throws IOException {
        out.write(line(table.fields().stream().map(OutputTable.Field::name).toList())
                .getBytes(StandardCharsets.UTF_8));
        List<T> rows = table.rows();
        int parts = (rows.size() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE;
        List<Text> texts = Stream.generate(() -> new Text(table.fields().size(), Math.min(ROWS_AT_ONCE, rows.size())))
                .limit(Math.min(parts, PARTS_AT_ONCE))
                .toList();
        for (int first = 0; first < parts; first += PARTS_AT_ONCE) {
            IntStream some = IntStream.range(first, Math.min(parts, first + PARTS_AT_ONCE));
            for (Text part : (parts > 2 ? some.parallel() : some)
                    .mapToObj(n -> texts.get(n % PARTS_AT_ONCE)
                            .fill(
                                    table.fields(),
                                    rows.subList(n * ROWS_AT_ONCE, Math.min(rows.size(), (n + 1) * ROWS_AT_ONCE))))
                    .toList()) {
                out.write(part.bytes, 0, part.size);
            }
        }
    }

    /** Some programs take a line that starts with # for a comment. */
    private static String cell(@Nullable Object value, boolean first) {
        String text = CleanFormCodec.format(value);
        boolean quoted = first && text.startsWith("#");
        for (int i = value instanceof Number ? text.length() : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted |= c <= ',' && (c == ',' || c == '"' || c == '\n' || c == '\r');
        }
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /**
     * A buffer of encoded lines. A cell often equals the one above, to the left, or above and to the right, and its
     * bytes are then copied instead of formatted again.
     */
    private static final class Text {
        private final @Nullable Object[] values;
        private final int[] starts;
        private final int[] lengths;
        private byte[] bytes;
        private int size;

        Text(int columns, int rows) {
            values = new Object[columns + 1];
            starts = new int[columns];
            lengths = new int[columns];
            bytes = new byte[16 * columns * rows];
        }

        /** Replaces the buffer's content with these rows. */
        <T> Text fill(List<OutputTable.Field<T>> fields, List<T> rows) {
            size = 0;
            Arrays.fill(values, null);
            for (T row : rows) {
                add(fields, row);
            }
            return this;
        }

        private <T> void add(List<OutputTable.Field<T>> fields, T row) {
            for (int column = 0; column < starts.length; column++) {
                Object value = fields.get(column).cell().apply(row);
                int twin = value == null ? -1 : twin(value, column);
                byte[] from = twin < 0 ? cell(value, column == 0).getBytes(StandardCharsets.UTF_8) : bytes;
                int length = twin < 0 ? from.length : lengths[twin];
                if (size + length >= bytes.length) {
                    bytes = Arrays.copyOf(bytes, 2 * (size + length + 1));
                }
                System.arraycopy(from, twin < 0 ? 0 : starts[twin], bytes, size, length);
                values[column] = value;
                starts[column] = size;
                lengths[column] = length;
                size += length;
                bytes[size++] = (byte) (column + 1 < starts.length ? ',' : '\n');
            }
        }

        private int twin(Object value, int column) {
            if (value.equals(values[column])) {
                return column;
            }
            if (value instanceof Double && column > 0 && value.equals(values[column - 1])) {
                return column - 1;
            }
            return value instanceof Double && value.equals(values[column + 1]) ? column + 1 : -1;
        }
    }
}
