package org.reweigh.files.table.write;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table to export, as rows and a function for each column. Cells are calculated only when written.
 *
 * @param file its file name, without the extension
 * @param sheet its name in a workbook
 */
public record OutputTable<T>(String file, String sheet, List<T> rows, List<Field<T>> fields) {

    /** How a workbook shows a column. A CSV file has every digit, whatever the format. */
    public enum Format {
        TEXT,
        DATE,
        WHOLE,
        DECIMAL,
        WEIGHT,
        GENERAL
    }

    /** A column. A cell is text, a number, a date or a boolean; null and NaN are empty. */
    public record Field<T>(String name, Format format, Function<T, @Nullable Object> cell) {}

    public static <T> OutputTable<T> of(String file, String sheet, List<T> rows) {
        return new OutputTable<>(file, sheet, rows, List.of());
    }

    public OutputTable<T> with(String name, Format format, Function<T, @Nullable Object> cell) {
        return new OutputTable<>(
                file,
                sheet,
                rows,
                Stream.concat(fields.stream(), Stream.of(new Field<>(name, format, cell)))
                        .toList());
    }

    public OutputTable<T> text(String name, Function<T, @Nullable Object> cell) {
        return with(name, Format.TEXT, cell);
    }
}
