package org.reweigh.files.export.xlsx;

import java.util.List;

/**
 * A chart over cells, which follows them. Ranges are written as in a {@link FormulaCell}.
 *
 * @param format the number format of its values
 * @param categories text, or for a line chart dates
 */
public record SheetChart(Kind kind, String title, String format, Area area, Series categories, List<Series> series) {
    /** How values are drawn. */
    public enum Kind {
        BARS,
        COLUMNS,
        LINES
    }

    /** The cells that it covers. Its end row and column are not among them; the column may be {@link WorkbookSheet#PAGE_EDGE}. */
    public record Area(int firstRow, int firstColumn, int endRow, int endColumn) {}

    /** A range of cells, with its values, which are stored for programs that don't recalculate. */
    public record Series(String name, String range, List<?> values, SheetColour colour) {
        public static Series labels(String range, List<?> values) {
            return new Series("", range, values, SheetColour.TEXT);
        }
    }
}
