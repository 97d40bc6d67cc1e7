package org.reweigh.files.export.workbook.committee;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetChart;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.write.OutputTable.Format;

/** Cells beside the Summary's page that list a table's largest rows as it stands, for the charts to draw. */
final class LargestRowCells {
    private static final int FIRST_ROW = 3;
    private static final CellLook LOOK = CellLook.PLAIN.in(SheetColour.MUTED);

    /** Rows of one size are told apart by this times their key, since a lookup would find the first of them each time. */
    private static final double TIE_BREAK = 1e-12;

    /** A table's rows, with the values of its columns Symbol and Key. */
    record Source<T>(TableSheet<T> sheet, List<T> rows, Function<T, String> symbol, ToIntFunction<T> key) {}

    private final WorkbookSheet summary;
    private int column;

    LargestRowCells(WorkbookSheet summary, int firstColumn) {
        this.summary = summary;
        column = firstColumn;
    }

    /** Lists the {@code count} largest rows by a size, which {@code expression} gives in the table. */
    <T> Listing<T> list(Source<T> source, String order, String expression, ToDoubleFunction<T> size, int count) {
        ToDoubleFunction<T> distinct =
                row -> size.applyAsDouble(row) - source.key().applyAsInt(row) * TIE_BREAK;
        source.sheet()
                .add(order, Format.WEIGHT, distinct::applyAsDouble)
                .formula(expression + "-{Key}*" + TIE_BREAK)
                .seen(Visibility.WORKING);
        List<T> largest = source.rows().stream()
                .sorted(Comparator.comparingDouble(distinct).reversed())
                .limit(count)
                .toList();
        String table = source.sheet().name();
        String sizes = "{" + table + ":" + order + "}";
        String places = put(
                table + " row",
                "0",
                largest.stream().map(row -> source.rows().indexOf(row) + 1).toList(),
                rank -> "MATCH(LARGE(" + sizes + "," + rank + ")," + sizes + ",0)");
        return new Listing<>(source, largest, places);
    }

    /** Fills the next column, and returns its range. */
    private String put(String title, String format, List<?> values, IntFunction<String> expressionOfRank) {
        String key = "Chart column " + column;
        summary.put(FIRST_ROW, column, column, title, LOOK.with(Trait.BOLD));
        for (int rank = 1; rank <= values.size(); rank++) {
            summary.put(
                    FIRST_ROW + rank,
                    column,
                    column,
                    new FormulaCell(expressionOfRank.apply(rank), values.get(rank - 1)),
                    LOOK.formatted(format));
        }
        summary.named(key, values.size());
        column++;
        return "{" + summary.name() + "#" + key + "}";
    }

    /** The largest rows of one table. */
    final class Listing<T> {
        private final Source<T> source;
        private final List<T> largest;
        private final String places;

        private Listing(Source<T> source, List<T> largest, String places) {
            this.source = source;
            this.largest = largest;
            this.places = places;
        }

        SheetChart.Series symbols() {
            return series("Symbol", "Symbol", source.symbol(), SheetColour.TEXT);
        }

        SheetChart.Series series(String name, String tableColumn, Function<T, ?> value, SheetColour colour) {
            List<?> values = largest.stream().map(value).toList();
            String range = put(
                    name,
                    values.get(0) instanceof String ? "General" : "0.000%",
                    values,
                    rank -> "INDEX({" + source.sheet().name() + ":" + tableColumn + "},INDEX(" + places + "," + rank
                            + "))");
            return new SheetChart.Series(name, range, values, colour);
        }
    }
}
