package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dhatim.fastexcel.StyleSetter;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.write.OutputTable;

/** One column of a {@link TableSheet}: its cells, and how they look. */
final class SheetColumn<T> {
    private static final int WIDEST = 70;

    final OutputTable.Field<T> field;
    String caption = "";
    String format;
    Function<T, String> expression = row -> "";
    final Map<String, String> tints = new LinkedHashMap<>();
    boolean input;

    SheetColumn(OutputTable.Field<T> field) {
        this.field = field;
        this.format = switch (field.format()) {
            case TEXT, GENERAL -> "General";
            case DATE -> "yyyy-mm-dd";
            case WHOLE -> "#,##0";
            case DECIMAL -> "#,##0.00##";
            case WEIGHT -> "0.0000%";
        };
    }

    String alignment() {
        return switch (field.format()) {
            case TEXT, DATE -> "left";
            case GENERAL -> "center";
            case WHOLE, DECIMAL, WEIGHT -> "right";
        };
    }

    /** Writes the cells below a header, and returns the width that they need. */
    int draw(SheetWriter writer, int header, int column, List<T> rows) {
        int width = field.name().length() + 3;
        for (int i = 0; i < rows.size(); i++) {
            Object cell = field.cell().apply(rows.get(i));
            String live = expression.apply(rows.get(i));
            boolean known = cell instanceof Number number && Double.isFinite(number.doubleValue());
            writer.put(
                    header + 1 + i,
                    column,
                    known && !live.isEmpty() ? new FormulaCell(live, requireNonNull(cell)) : cell);
            width = Math.max(width, width(cell));
            if (cell instanceof String words && words.length() > WIDEST + 5) {
                writer.fitRow(header + 1 + i, words, WIDEST + 5);
            }
        }
        if (!rows.isEmpty()) {
            StyleSetter style = writer.sheet
                    .range(header + 1, column, header + rows.size(), column)
                    .style()
                    .verticalAlignment("top")
                    .horizontalAlignment(alignment())
                    .wrapText(width > WIDEST)
                    .indent(field.format() == OutputTable.Format.GENERAL ? 0 : 1);
            if (!format.equals("General")) {
                style.format(format);
            }
            (input ? SheetWriter.input(style) : style).set();
            tints.forEach((word, colour) -> writer.tint(header + 1, header + rows.size(), column, word, colour));
        }
        return Math.min(WIDEST, width) + 3;
    }

    private int width(@Nullable Object cell) {
        if (cell instanceof FormattedNumberCell formatted) {
            return width(formatted.value());
        }
        if (cell instanceof Number number) {
            int digits = (int) Math.log10(
                            Double.isFinite(number.doubleValue()) ? Math.max(1, Math.abs(number.doubleValue())) : 1)
                    + 1;
            return digits + digits / 3 + (field.format() == OutputTable.Format.WHOLE ? 1 : 6);
        }
        return cell == null ? 0 : cell.toString().length();
    }
}
