package org.reweigh.files.export.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.reweigh.files.table.Table;

/**
 * A table as a sheet, with typed cells, a frozen header and filters. A titled one has its totals above the header, where
 * they stay in view and no sort moves them. The methods that describe a column speak of the one last named.
 */
public final class TableSheet<T> extends Sheet {
    private static final int ROWS_A_SHEET = Worksheet.MAX_ROWS - 10;
    private static final int NARROWEST = 110;
    private static final int TOTALS = 3;

    private final String name;
    private final List<T> rows;
    private final List<SheetColumn<T>> columns;
    private SheetColumn<T> current;
    private String title = "";
    private String note = "";
    private boolean stamped;

    public TableSheet(Table<T> table) {
        this(
                table.sheet(),
                table.rows(),
                table.fields().stream().map(SheetColumn::new).toList());
    }

    private TableSheet(String name, List<T> rows, List<SheetColumn<T>> columns) {
        this.name = name;
        this.rows = rows;
        this.columns = new ArrayList<>(columns);
        this.current = columns.get(0);
    }

    public TableSheet<T> titled(String heading, String explanation) {
        title = heading;
        note = explanation;
        return this;
    }

    /** Gives a sheet with no title the stamp, as its first row. */
    public TableSheet<T> stamped(boolean wanted) {
        stamped = wanted;
        return this;
    }

    /** Names a column, and says in plain words what it is. */
    public TableSheet<T> column(String key, String caption) {
        current = columns.get(place(key));
        current.caption = caption;
        return this;
    }

    /** Moves it to the end. */
    public TableSheet<T> last() {
        columns.remove(current);
        columns.add(current);
        return this;
    }

    public TableSheet<T> format(String format) {
        current.format = format;
        return this;
    }

    /** Makes its numbers the values of {@link Formula}s. An empty expression leaves a row's number as it is. */
    public TableSheet<T> live(Function<T, String> expression) {
        current.expression = expression;
        return this;
    }

    public TableSheet<T> input() {
        current.input = true;
        return this;
    }

    public TableSheet<T> summed() {
        current.summed = true;
        return this;
    }

    /** Shows one word in green and another in red. */
    public TableSheet<T> tinted(String good, String bad) {
        current.tints.put(good, Pad.GOOD);
        current.tints.put(bad, Pad.BAD);
        return this;
    }

    /** A table that is too long for one sheet runs on in others. */
    List<Sheet> parts() {
        List<Sheet> parts = new ArrayList<>();
        for (int from = 0; from == 0 || from < rows.size(); from += ROWS_A_SHEET) {
            parts.add(new TableSheet<>(
                            name + (from == 0 ? "" : " " + (parts.size() + 1)),
                            rows.subList(from, Math.min(rows.size(), from + ROWS_A_SHEET)),
                            columns)
                    .titled(title, note)
                    .stamped(stamped));
        }
        return parts;
    }

    @Override
    String name() {
        return name;
    }

    @Override
    String address(String mark, String key, int row) {
        int column = place(key);
        return switch (mark) {
            case ":" -> Pad.fixed(header() + 1, column) + ":" + Pad.fixed(header() + Math.max(1, rows.size()), column);
            case "#" -> Pad.fixed(TOTALS, column);
            default -> Pad.letters(column) + (row + 1);
        };
    }

    @Override
    void draw(Pad pad) {
        int header = header();
        int width = 0;
        for (int i = 0; i < columns.size(); i++) {
            int needed = columns.get(i).draw(pad, header, i, rows);
            pad.sheet.width(i, needed);
            width += needed;
            head(pad, i);
        }
        int last = columns.size() - 1;
        if (header > 0 && width < NARROWEST) {
            pad.sheet.width(++last, NARROWEST - width);
            width = NARROWEST;
        }
        if (!title.isEmpty()) {
            pad.title(last, width, title);
            pad.stamp(1, last, width);
            pad.across(2, 0, last, width, note).italic().fontColor(Pad.MUTED).set();
            pad.sheet.rowHeight(header - 1, 28);
            totals(pad);
        } else if (stamped) {
            pad.stamp(0, last, width);
        }
        pad.sheet.rowHeight(header, 18);
        pad.sheet.freezePane(0, header + 1);
        pad.sheet.setAutoFilter(header, 0, header + rows.size(), columns.size() - 1);
        pad.sheet.repeatRows(title.isEmpty() ? header : header - 1, header);
        pad.sheet.pageOrientation("landscape");
    }

    private void head(Pad pad, int i) {
        SheetColumn<T> column = columns.get(i);
        // The indent keeps a right-aligned name clear of the filter's button.
        int indent = switch (column.alignment()) {
            case "right" -> 2;
            case "left" -> 1;
            default -> 0;
        };
        pad.put(header(), i, column.field.name());
        pad.sheet
                .style(header(), i)
                .bold()
                .fontColor("FFFFFF")
                .fillColor(Pad.INK)
                .verticalAlignment("center")
                .horizontalAlignment(column.alignment())
                .indent(indent)
                .set();
        if (!title.isEmpty()) {
            pad.put(header() - 1, i, column.caption);
            pad.sheet
                    .style(header() - 1, i)
                    .fontSize(9)
                    .fontColor(Pad.MUTED)
                    .fillColor("E9EEF7")
                    .wrapText(true)
                    .verticalAlignment("bottom")
                    .horizontalAlignment(column.alignment())
                    .indent(Math.min(1, indent))
                    .set();
        }
    }

    private void totals(Pad pad) {
        if (columns.stream().noneMatch(column -> column.summed)) {
            pad.sheet.rowHeight(TOTALS, 6);
            return;
        }
        pad.sheet.rowHeight(TOTALS, 18);
        pad.put(TOTALS, 0, "Total");
        for (int i = 0; i < columns.size(); i++) {
            SheetColumn<T> column = columns.get(i);
            if (column.summed) {
                pad.put(TOTALS, i, new Formula("SUM({" + name + ":" + column.field.name() + "})", column.sum(rows)));
            }
            pad.sheet
                    .style(TOTALS, i)
                    .bold()
                    .format(column.format)
                    .horizontalAlignment(column.summed ? "right" : "left")
                    .indent(1)
                    .borderStyle(BorderSide.TOP, BorderStyle.THIN)
                    .borderColor(BorderSide.TOP, Pad.INK)
                    .set();
        }
    }

    private int header() {
        return title.isEmpty() ? (stamped ? 1 : 0) : TOTALS + 2;
    }

    private int place(String key) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field.name().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + key));
    }
}
