package org.reweigh.files.export.xlsx;

import java.time.LocalDate;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.xlsx.CellLook.Trait;

/** A sheet laid out as a form: headings, and lines of a label, a value and a note. */
public final class FormSheet extends WorkbookSheet {
    private static final CellLook LABEL = CellLook.PLAIN.with(Trait.RULED);
    private static final CellLook FIGURE = LABEL.with(Trait.RIGHT);

    private int row = 1;

    public FormSheet(String name, String title, DocumentStamp stamp) {
        super(name, 36, 22, 62);
        put(0, 0, PAGE_EDGE, title, CellLook.TITLE);
        put(1, 0, PAGE_EDGE, stamp.withAlert(), stamp.alert().isEmpty() ? CellLook.NOTE : CellLook.ALERT);
        freezeAbove(2);
    }

    /** A heading, with the names of up to three columns. */
    public FormSheet heading(String... names) {
        row += 2;
        for (int i = 0; i < 3; i++) {
            put(row, i, i, i < names.length ? names[i] : "", CellLook.HEADING);
        }
        return this;
    }

    /** A line whose value has the rest of the row. */
    public FormSheet text(String label, Object value) {
        put(++row, 0, 0, label, LABEL);
        put(
                row,
                1,
                2,
                value,
                LABEL.with(Trait.WRAPPED).formatted(value instanceof LocalDate ? "d mmmm yyyy" : "General"));
        return this;
    }

    /** Formulas refer to its value by its label. */
    public FormSheet figure(String label, Object value, String format, String note) {
        return line(label, value, note, FIGURE.with(Trait.BOLD).formatted(format));
    }

    /** A number to type over. */
    public FormSheet input(String label, double value, String format, String note) {
        return line(label, value, note, FIGURE.input().formatted(format));
    }

    /** A live test, which shows OK while its condition holds. */
    public FormSheet check(String label, String condition, boolean holds, String note) {
        FormulaCell test = new FormulaCell("IF(" + condition + ",\"OK\",\"DIFFERS\")", holds ? "OK" : "DIFFERS");
        line(label, test, note, FIGURE.with(Trait.BOLD).in(SheetColour.GREEN));
        redUnless(SheetWriter.fixed(row, 1) + "=\"OK\"");
        return this;
    }

    private FormSheet line(String label, Object value, String note, CellLook look) {
        put(++row, 0, 0, label, LABEL);
        put(row, 2, 2, note, CellLook.NOTE.with(Trait.RULED, Trait.INDENTED));
        put(row, 1, 1, value, look).named(label);
        return this;
    }
}
