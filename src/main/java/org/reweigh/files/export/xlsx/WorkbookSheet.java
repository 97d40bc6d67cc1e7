package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellRangeAddress;

/** One sheet of a {@link WorkbookWriter}: cells that are placed one by one, and charts. Rows and columns count from 0. */
public class WorkbookSheet {
    /** As a cell's last column: the last that is printed. */
    public static final int PAGE_EDGE = -1;

    /** The widths of columns that fit on Letter and on A4 paper with the usual text at 8 points. */
    public static final double PORTRAIT = 117;

    static final double LANDSCAPE = 157;

    private record Placed(int row, int first, int last, Object value, CellLook look) {}

    private final String name;
    private final double[] widths;
    private final List<Placed> cells = new ArrayList<>();
    private final Map<String, String> addresses = new HashMap<>();
    private final List<Consumer<SheetWriter>> settings = new ArrayList<>();
    private final List<SheetChart> charts = new ArrayList<>();

    /** Cells to the right of the columns that have a width here are for formulas' workings, and aren't printed. */
    public WorkbookSheet(String name, double... widths) {
        this.name = name;
        this.widths = widths.clone();
    }

    public final String name() {
        return name;
    }

    /** Places text, a number, a date or a {@link FormulaCell} across some columns. */
    public final WorkbookSheet put(int row, int first, int last, Object value, CellLook look) {
        cells.add(new Placed(row, first, last, value, look));
        return this;
    }

    /** Names the cell that was last placed, so that formulas can refer to it. */
    public final WorkbookSheet named(String key) {
        Placed last = cells.get(cells.size() - 1);
        addresses.put(key, SheetWriter.fixed(last.row(), last.first()));
        return this;
    }

    /** Names so many cells of a column, up to the one that was last placed. */
    public final void named(String key, int rows) {
        Placed last = cells.get(cells.size() - 1);
        addresses.put(
                key,
                SheetWriter.fixed(last.row() - rows + 1, last.first()) + ":"
                        + SheetWriter.fixed(last.row(), last.first()));
    }

    /** Shows the cell that was last placed in white on red, unless a condition on this sheet's cells holds. */
    public final WorkbookSheet redUnless(String condition) {
        Placed last = cells.get(cells.size() - 1);
        CellRangeAddress cell = new CellRangeAddress(last.row(), last.row(), last.first(), last.first());
        settings.add(writer -> writer.tint(cell, "NOT(" + condition + ")", SheetColour.WHITE, SheetColour.RED));
        return this;
    }

    public final void add(SheetChart chart) {
        charts.add(chart);
    }

    /** Prints its first so many rows on one page. */
    public final void printOnOnePage(int rows) {
        settings.add(writer -> {
            writer.layout.getPrintSetup().setFitHeight((short) 1);
            printUpTo(writer, rows - 1, widths.length - 1);
        });
    }

    final void freezeAbove(int row) {
        settings.add(writer -> writer.layout.createFreezePane(0, row));
    }

    final List<SheetChart> charts() {
        return charts;
    }

    /** The address for a reference in a {@link FormulaCell} of a row. {@code mark} is {@code :}, {@code #} or empty. */
    String address(String mark, String key, int row) {
        return requireNonNull(addresses.get(key), key);
    }

    void draw(SheetWriter writer) {
        Arrays.stream(widths).forEach(writer::addColumn);
        writer.layout.setDisplayGridlines(false);
        writer.layout.getPrintSetup().setLandscape(Arrays.stream(widths).sum() > PORTRAIT + 3);
        drawPlacedCells(writer);
    }

    /** The last column that is printed. */
    int pageEdge() {
        return widths.length - 1;
    }

    static void printUpTo(SheetWriter writer, int lastRow, int lastColumn) {
        var book = writer.layout.getWorkbook();
        book.setPrintArea(book.getSheetIndex(writer.layout), 0, lastColumn, 0, lastRow);
    }

    final void drawPlacedCells(SheetWriter writer) {
        cells.stream()
                .sorted(Comparator.comparingInt(Placed::row))
                .forEach(cell -> writer.put(
                        cell.row(),
                        cell.first(),
                        cell.last() == PAGE_EDGE ? pageEdge() : cell.last(),
                        cell.value(),
                        cell.look()));
        settings.forEach(setting -> setting.accept(writer));
    }
}
