package org.reweigh.files.export.xlsx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;

/** The widths of a {@link TableSheet}'s columns, and how its headers fit in them. */
final class TableWidths {
    private static final double LEAST_TEXT = 20;
    private static final double ROOMY_TEXT = 36;
    private static final double FILTER_BUTTON = 3;
    private static final double LINE = 13;

    /** The points that a width of 1 comes to. */
    private static final double DIGIT = 5.6;

    private final List<? extends SheetColumn<?>> columns;
    private final double[] widths;
    private final boolean wrapped;
    private final BitSet upright = new BitSet();

    private <T> TableWidths(List<SheetColumn<T>> columns, List<T> rows, boolean wrapped) {
        this.columns = columns;
        this.wrapped = wrapped;
        widths = columns.stream().mapToDouble(column -> column.width(rows)).toArray();
    }

    /** Each header is on one line, clear of its filter's button. */
    static <T> TableWidths fittingText(List<SheetColumn<T>> columns, List<T> rows) {
        TableWidths table = new TableWidths(columns, rows, false);
        Arrays.setAll(
                table.widths,
                c -> Math.max(table.widths[c] + 1, CellLook.HEADING.widthOf(table.title(c)) + 2 * FILTER_BUTTON));
        return table;
    }

    /** Headers wrap, and so does long text. If the text would be cramped, the headers that widen their columns stand upright. */
    static <T> TableWidths fittingPage(List<SheetColumn<T>> columns, List<T> rows) {
        TableWidths table = new TableWidths(columns, rows, true);
        double[] cells = table.widths.clone();
        Arrays.setAll(table.widths, c -> Math.max(cells[c], table.longestWord(c)));
        if (table.printedWithTextOf(ROOMY_TEXT) > WorkbookSheet.LANDSCAPE) {
            IntStream.range(0, cells.length)
                    .filter(c -> table.widths[c] > cells[c] && !columns.get(c).isText())
                    .forEach(c -> {
                        table.upright.set(c);
                        table.widths[c] = Math.max(3, cells[c]);
                    });
        }
        boolean portrait = table.printed() < 1.06 * WorkbookSheet.PORTRAIT
                && table.printedWithTextOf(LEAST_TEXT) < WorkbookSheet.PORTRAIT;
        double page = portrait ? WorkbookSheet.PORTRAIT : WorkbookSheet.LANDSCAPE;
        table.narrowText(page);
        table.fill(page);
        return table;
    }

    /** A table that fills the page's width prints in smaller type, and so on fewer pages. Columns that wrap get the room first. */
    private void fill(double page) {
        int[] wrapping = printedColumns()
                .filter(c -> columns.get(c).look.is(Trait.WRAPPED))
                .toArray();
        int[] widened = wrapping.length > 0 ? wrapping : printedColumns().toArray();
        double spare = Math.max(0, page - printed() - 0.01) / widened.length;
        Arrays.stream(widened).forEach(c -> widths[c] += spare);
    }

    private void narrowText(double page) {
        for (double most = page; printed() > page && most >= LEAST_TEXT; most -= 0.5) {
            for (int c = 0; c < widths.length; c++) {
                SheetColumn<?> column = columns.get(c);
                if (column.isText() && widths[c] > most) {
                    widths[c] = most;
                    column.look = column.look.with(Trait.WRAPPED);
                }
            }
        }
    }

    double printed() {
        return printedColumns().mapToDouble(c -> widths[c]).sum();
    }

    private double printedWithTextOf(double most) {
        return printedColumns()
                .mapToDouble(c -> columns.get(c).isText() ? Math.min(most, widths[c]) : widths[c])
                .sum();
    }

    private IntStream printedColumns() {
        return IntStream.range(0, widths.length).filter(c -> columns.get(c).visibility == Visibility.PRINTED);
    }

    private String title(int column) {
        return columns.get(column).field.name();
    }

    private double longestWord(int column) {
        return Stream.of(title(column).split(" "))
                        .mapToDouble(CellLook.HEADING::widthOf)
                        .max()
                        .orElse(0)
                + (columns.get(column).look.is(Trait.INDENTED) ? 2.8 : 1.9);
    }

    void applyTo(SheetWriter writer) {
        Arrays.stream(widths).forEach(writer::addColumn);
        for (int c = 0; c < widths.length; c++) {
            if (columns.get(c).visibility == Visibility.FOLDED) {
                writer.fold(c);
            }
        }
    }

    CellLook headerLook(int column) {
        if (upright.get(column)) {
            return CellLook.HEADING.with(Trait.UPRIGHT, Trait.CENTRED);
        }
        CellLook look = CellLook.HEADING.with(Stream.of(Trait.RIGHT, Trait.CENTRED, Trait.INDENTED)
                .filter(columns.get(column).look::is)
                .toArray(Trait[]::new));
        return wrapped ? look.with(Trait.WRAPPED) : look;
    }

    /** In points. Filters' buttons sit at the bottom, so a table whose headers fill their columns has a line to spare for them. */
    double headerHeight(boolean withLineToSpare) {
        return IntStream.range(0, widths.length)
                        .mapToDouble(c -> upright.get(c)
                                ? DIGIT * CellLook.HEADING.widthOf(title(c))
                                : LINE * (wrapped ? headerLook(c).linesOf(title(c), widths[c]) : 1))
                        .max()
                        .orElse(LINE)
                + (withLineToSpare || !wrapped ? LINE + 1 : 2);
    }
}
