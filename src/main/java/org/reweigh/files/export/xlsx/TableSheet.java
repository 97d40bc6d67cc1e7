package org.reweigh.files.export.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.reweigh.files.table.write.OutputTable;

/**
 * A table as a sheet, with typed cells, a frozen header and filters. Programs read it, so it holds only the header and
 * the rows, plus a warning line for a scenario; its notes go on other sheets. Methods that style a column apply to the
 * one last passed to {@link #column}.
 */
public final class TableSheet<T> extends WorkbookSheet {
    private static final int ROWS_A_SHEET = Worksheet.MAX_ROWS - 10;

    private final String name;
    private final List<T> rows;
    private final List<SheetColumn<T>> columns;
    private SheetColumn<T> current;

    private String note = "";
    private int header;

    public TableSheet(OutputTable<T> table) {
        this(
                table.sheet(),
                table.rows(),
                table.fields().stream().map(SheetColumn::new).toList());
    }

    private TableSheet(String name, List<T> rows, List<SheetColumn<T>> columns) {
        this.name = name;
        this.rows = rows;
        this.columns = columns;
        this.current = columns.get(0);
    }

    /** Says in a sentence or two what it holds. */
    public TableSheet<T> withNote(String explanation) {
        note = explanation;
        return this;
    }

    public String note() {
        return note;
    }

    /** For each column that has a caption: the sheet, the column and the caption. */
    public Stream<List<String>> captions() {
        return columns.stream()
                .filter(column -> !column.caption.isEmpty())
                .map(column -> List.of(name, column.field.name(), column.caption));
    }

    /** Names a column, and says in plain words what it is. */
    public TableSheet<T> column(String key, String caption) {
        current = columns.get(place(key));
        current.caption = caption;
        return this;
    }

    public TableSheet<T> format(String format) {
        current.format = format;
        return this;
    }

    /** Makes its numbers the values of {@link FormulaCell}s. An empty expression leaves a row's number as it is. */
    public TableSheet<T> formula(Function<T, String> expression) {
        current.expression = expression;
        return this;
    }

    public TableSheet<T> input() {
        current.input = true;
        return this;
    }

    /** Shows one word in green and another in red. */
    public TableSheet<T> tinted(String good, String bad) {
        current.tints.put(good, SheetWriter.GOOD);
        current.tints.put(bad, SheetWriter.BAD);
        return this;
    }

    /** Splits a table that is too long for one sheet. {@code stamped} puts the stamp above each part. */
    List<WorkbookSheet> parts(boolean stamped) {
        List<WorkbookSheet> parts = new ArrayList<>();
        for (int from = 0; from == 0 || from < rows.size(); from += ROWS_A_SHEET) {
            TableSheet<T> part = new TableSheet<>(
                    name + (from == 0 ? "" : " " + (parts.size() + 1)),
                    rows.subList(from, Math.min(rows.size(), from + ROWS_A_SHEET)),
                    columns);
            part.header = stamped ? 1 : 0;
            parts.add(part);
        }
        return parts;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    String address(String mark, String key, int row) {
        int column = place(key);
        return mark.isEmpty()
                ? SheetWriter.letters(column) + (row + 1)
                : SheetWriter.fixed(header + 1, column) + ":"
                        + SheetWriter.fixed(header + Math.max(1, rows.size()), column);
    }

    @Override
    void draw(SheetWriter writer) {
        int width = 0;
        for (int i = 0; i < columns.size(); i++) {
            int needed = columns.get(i).draw(writer, header, i, rows);
            writer.sheet.width(i, needed);
            width += needed;
            head(writer, i);
        }
        if (header > 0) {
            writer.stamp(0, columns.size() - 1, width);
        }
        writer.sheet.rowHeight(header, 20);
        writer.sheet.freezePane(header == 0 && columns.get(0).field.name().equals("symbol") ? 1 : 0, header + 1);
        writer.sheet.setAutoFilter(header, 0, header + rows.size(), columns.size() - 1);
        writer.sheet.repeatRows(0, header);
        writer.sheet.pageOrientation("landscape");
    }

    private void head(SheetWriter writer, int i) {
        SheetColumn<T> column = columns.get(i);
        // The indent keeps a right-aligned name clear of the filter's button.
        int indent = switch (column.alignment()) {
            case "right" -> 2;
            case "left" -> 1;
            default -> 0;
        };
        writer.put(header, i, column.field.name());
        writer.sheet
                .style(header, i)
                .bold()
                .fontColor("FFFFFF")
                .fillColor(SheetWriter.INK)
                .verticalAlignment("center")
                .horizontalAlignment(column.alignment())
                .indent(indent)
                .set();
    }

    private int place(String key) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + key));
    }
}
