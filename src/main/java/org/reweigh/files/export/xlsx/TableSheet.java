package org.reweigh.files.export.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;
import org.reweigh.files.table.write.OutputTable;

/**
 * A table as a sheet, with typed cells and a header that is repeated on each page. One for programs holds only the header and
 * the rows, plus a warning line for a scenario; its notes go on other sheets. One for people has cells of its own above the header.
 */
public final class TableSheet<T> extends WorkbookSheet {
    private static final int ROWS_A_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - 10;
    private static final int MOST_FROZEN_ROWS = 5;

    private final List<T> rows;
    private final List<SheetColumn<T>> columns;
    private String note = "";
    private int header;
    private boolean forPeople;
    private boolean filtered = true;

    public TableSheet(OutputTable<T> table) {
        this(
                table.sheet(),
                table.rows(),
                table.fields().stream().map(SheetColumn::new).collect(Collectors.toCollection(ArrayList::new)));
    }

    private TableSheet(String name, List<T> rows, List<SheetColumn<T>> columns) {
        super(name);
        this.rows = rows;
        this.columns = columns;
    }

    /** A table with no columns yet, which is made to fit a page's width. The row above its header is repeated too. */
    public static <T> TableSheet<T> forPeople(String name, List<T> rows, int headerRow) {
        TableSheet<T> sheet = new TableSheet<>(name, rows, new ArrayList<>());
        sheet.header = headerRow;
        sheet.forPeople = true;
        return sheet;
    }

    /** Says in a sentence or two what it holds. */
    public TableSheet<T> withNote(String explanation) {
        note = explanation;
        return this;
    }

    public String note() {
        return note;
    }

    /** Leaves out the buttons that sort and filter. */
    public TableSheet<T> unfiltered() {
        filtered = false;
        return this;
    }

    /** For each column that has a caption: the sheet, the column and the caption. */
    public Stream<List<String>> captions() {
        return columns.stream()
                .filter(column -> !column.caption.isEmpty())
                .map(column -> List.of(name(), column.field.name(), column.caption));
    }

    public SheetColumn<T> column(String key) {
        return columns.get(place(key));
    }

    /** Adds a column at the right. */
    public SheetColumn<T> add(String title, OutputTable.Format format, Function<T, @Nullable Object> cell) {
        SheetColumn<T> column = new SheetColumn<>(new OutputTable.Field<>(title, format, cell));
        column.look = column.look.with(Trait.RULED);
        columns.add(column);
        return column;
    }

    /** Where a column is, counted from 0. */
    public int place(String key) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name() + " has no column " + key));
    }

    int size() {
        return rows.size();
    }

    /** Splits a table for programs if it is too long for one sheet, and puts any alert above each part. */
    List<WorkbookSheet> parts(DocumentStamp stamp) {
        if (forPeople) {
            return List.of(this);
        }
        List<WorkbookSheet> parts = new ArrayList<>();
        for (int from = 0; from == 0 || from < rows.size(); from += ROWS_A_SHEET) {
            TableSheet<T> part = new TableSheet<>(
                    name() + (from == 0 ? "" : " " + (parts.size() + 1)),
                    rows.subList(from, Math.min(rows.size(), from + ROWS_A_SHEET)),
                    columns);
            if (!stamp.alert().isEmpty()) {
                part.header = 1;
                part.put(0, 0, PAGE_EDGE, stamp.withAlert(), CellLook.ALERT);
            }
            parts.add(part);
        }
        return parts;
    }

    @Override
    String address(String mark, String key, int row) {
        return switch (mark) {
            case "#" -> super.address(mark, key, row);
            case ":" ->
                SheetWriter.fixed(header + 1, place(key)) + ":"
                        + SheetWriter.fixed(header + Math.max(1, rows.size()), place(key));
            default -> SheetWriter.relative(row, place(key));
        };
    }

    @Override
    int pageEdge() {
        return (int) columns.stream()
                        .filter(column -> column.visibility != Visibility.WORKING)
                        .count()
                - 1;
    }

    @Override
    void draw(SheetWriter writer) {
        TableWidths widths =
                forPeople ? TableWidths.fittingPage(columns, rows) : TableWidths.fittingText(columns, rows);
        widths.applyTo(writer);
        drawPlacedCells(writer);
        drawHeader(writer, widths);
        for (int i = 0; i < rows.size(); i++) {
            for (int c = 0; c < columns.size(); c++) {
                columns.get(c).draw(writer, header + 1 + i, c, rows.get(i));
            }
        }
        int last = header + rows.size();
        for (int c = 0; c < columns.size() && !rows.isEmpty(); c++) {
            columns.get(c).drawMarks(writer, new CellRangeAddress(header + 1, last, c, c));
        }
        if (filtered) {
            writer.layout.setAutoFilter(new CellRangeAddress(header, last, 0, columns.size() - 1));
        }
        if (columns.stream().anyMatch(column -> column.totalled)) {
            last += 2;
            drawTotals(writer, last);
        }
        if (header < MOST_FROZEN_ROWS) {
            writer.layout.createFreezePane(
                    header == 0 && columns.get(0).field.name().equals("symbol") ? 1 : 0, header + 1);
        }
        writer.layout.setRepeatingRows(new CellRangeAddress(Math.max(0, header - 1), header, -1, -1));
        writer.layout.getPrintSetup().setLandscape(!forPeople || widths.printed() > PORTRAIT);
        if (forPeople) {
            writer.layout.setDisplayGridlines(false);
            printUpTo(writer, last, pageEdge());
        }
    }

    private void drawHeader(SheetWriter writer, TableWidths widths) {
        for (int c = 0; c < columns.size(); c++) {
            SheetColumn<T> column = columns.get(c);
            CellLook look = widths.headerLook(c);
            writer.put(
                    header,
                    c,
                    c,
                    column.field.name(),
                    column.visibility == Visibility.WORKING ? look.on(SheetColour.MUTED) : look);
        }
        writer.heighten(header, widths.headerHeight(filtered && forPeople));
    }

    /** An empty row stands above it, since LibreOffice sorts whatever touches a table along with it. */
    private void drawTotals(SheetWriter writer, int row) {
        writer.gap(row - 1);
        for (int c = 0; c <= pageEdge(); c++) {
            SheetColumn<T> column = columns.get(c);
            Object total = column.totalled
                    ? new FormulaCell("SUM({" + name() + ":" + column.field.name() + "})", column.sum(rows))
                    : c == 1 ? "Total" : "";
            writer.put(
                    row,
                    c,
                    c,
                    total,
                    column.look.with(Trait.BOLD).in(SheetColour.TEXT).on(SheetColour.WASH));
        }
    }
}
