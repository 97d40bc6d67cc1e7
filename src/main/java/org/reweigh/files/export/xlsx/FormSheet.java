package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;

/** A sheet laid out as a form: headings, and lines of a label, a value and a note. */
public final class FormSheet extends WorkbookSheet {
    private static final int[] WIDTHS = {36, 22, 62};
    private static final int FIRST = 2;

    private final String name;
    private final String title;
    private final List<ObjIntConsumer<SheetWriter>> lines = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();

    public FormSheet(String name, String title) {
        this.name = name;
        this.title = title;
    }

    /** A heading, with the names of up to three columns. */
    public FormSheet heading(String... names) {
        lines.add((writer, row) -> writer.sheet.rowHeight(row, 8));
        lines.add((writer, row) -> {
            for (int i = 0; i < names.length; i++) {
                writer.put(row, i, names[i]);
            }
            writer.sheet
                    .range(row, 0, row, 2)
                    .style()
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(SheetWriter.INK)
                    .set();
        });
        return this;
    }

    /** A line whose value has the rest of the row. */
    public FormSheet text(String label, Object value) {
        return line(label, (writer, row) -> {
            StyleSetter style =
                    writer.across(row, 1, 2, WIDTHS[1] + WIDTHS[2], value instanceof String words ? words : "");
            writer.put(row, 1, value);
            ruled(value instanceof LocalDate ? style.format("d mmmm yyyy") : style)
                    .set();
        });
    }

    public FormSheet figure(String label, Object value, String format, String note) {
        return cell(label, value, note, style -> style.format(format).bold());
    }

    /** Names the last line's value, so that formulas can refer to it. */
    public FormSheet named(String key) {
        named.put(key, FIRST + lines.size() - 1);
        return this;
    }

    /** A number to type over. */
    public FormSheet input(String label, double value, String format, String note) {
        return cell(label, value, note, style -> SheetWriter.input(style.format(format)));
    }

    /** A live test, which shows OK while its condition holds. */
    public FormSheet check(String label, String condition, boolean holds, String note) {
        int at = FIRST + lines.size();
        return cell(
                        label,
                        new FormulaCell("IF(" + condition + ",\"OK\",\"DIFFERS\")", holds ? "OK" : "DIFFERS"),
                        note,
                        StyleSetter::bold)
                .also((writer, row) -> {
                    writer.tint(at, at, 1, "OK", SheetWriter.GOOD);
                    writer.tint(at, at, 1, "DIFFERS", SheetWriter.BAD);
                });
    }

    private FormSheet cell(String label, Object value, String note, UnaryOperator<StyleSetter> look) {
        return line(label, (writer, row) -> {
            writer.put(row, 1, value);
            ruled(look.apply(writer.sheet.style(row, 1)))
                    .horizontalAlignment("right")
                    .set();
            writer.put(row, 2, note);
            writer.fitRow(row, note, WIDTHS[2]);
            ruled(writer.sheet.style(row, 2))
                    .fontColor(SheetWriter.MUTED)
                    .wrapText(true)
                    .horizontalAlignment("left")
                    .indent(1)
                    .set();
        });
    }

    private FormSheet line(String label, ObjIntConsumer<SheetWriter> rest) {
        lines.add((writer, row) -> {
            writer.put(row, 0, label);
            ruled(writer.sheet.style(row, 0)).set();
        });
        return also(rest);
    }

    private FormSheet also(ObjIntConsumer<SheetWriter> more) {
        ObjIntConsumer<SheetWriter> before = lines.remove(lines.size() - 1);
        lines.add((writer, row) -> {
            before.accept(writer, row);
            more.accept(writer, row);
        });
        return this;
    }

    private static StyleSetter ruled(StyleSetter style) {
        return style.verticalAlignment("top")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .borderColor(BorderSide.BOTTOM, SheetWriter.RULE);
    }

    @Override
    String name() {
        return name;
    }

    @Override
    String address(String mark, String key, int row) {
        return SheetWriter.fixed(requireNonNull(named.get(key)), 1);
    }

    @Override
    void draw(SheetWriter writer) {
        int width = Arrays.stream(WIDTHS).sum();
        for (int i = 0; i < WIDTHS.length; i++) {
            writer.sheet.width(i, WIDTHS[i]);
        }
        writer.title(2, width, title);
        writer.stamp(1, 2, width);
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).accept(writer, FIRST + i);
        }
        writer.sheet.hideGridLines();
        writer.sheet.freezePane(0, FIRST);
    }
}
