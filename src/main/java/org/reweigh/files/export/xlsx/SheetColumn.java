package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.table.write.OutputTable;

/** One column of a {@link TableSheet}: its cells, and how they look. */
public final class SheetColumn<T> {
    private static final int WIDEST = 70;

    /** Whether a column is seen. */
    public enum Visibility {
        PRINTED,
        /** In a closed group of columns, which the user can open. */
        FOLDED,
        /** At the right, and not printed. It is there for formulas. */
        WORKING
    }

    final OutputTable.Field<T> field;
    String caption = "";
    Visibility visibility = Visibility.PRINTED;
    boolean totalled;
    CellLook look;
    private Function<T, String> expression = row -> "";
    private final List<BiConsumer<SheetWriter, CellRangeAddress>> marks = new ArrayList<>();

    SheetColumn(OutputTable.Field<T> field) {
        this.field = field;
        CellLook figure = CellLook.PLAIN.with(Trait.RIGHT);
        look = switch (field.format()) {
            case TEXT -> CellLook.PLAIN.with(Trait.INDENTED);
            case GENERAL -> CellLook.PLAIN.with(Trait.CENTRED);
            case DATE -> CellLook.PLAIN.with(Trait.INDENTED).formatted("yyyy-mm-dd");
            case WHOLE -> figure.formatted("#,##0");
            case DECIMAL -> figure.formatted("#,##0.00##");
            case WEIGHT -> figure.formatted("0.0000%");
        };
    }

    /** Says in plain words what it is. */
    public SheetColumn<T> caption(String words) {
        caption = words;
        return this;
    }

    public SheetColumn<T> format(String format) {
        look = look.formatted(format);
        return this;
    }

    /** Makes its numbers the values of {@link FormulaCell}s. An empty expression leaves a row's number as it is. */
    public SheetColumn<T> formula(Function<T, String> ofRow) {
        expression = ofRow;
        return this;
    }

    public SheetColumn<T> formula(String ofEveryRow) {
        return formula(row -> ofEveryRow);
    }

    public SheetColumn<T> input() {
        look = look.input();
        return this;
    }

    public SheetColumn<T> bold() {
        look = look.with(Trait.BOLD);
        return this;
    }

    public SheetColumn<T> seen(Visibility how) {
        visibility = how;
        look = how == Visibility.WORKING ? look.in(SheetColour.MUTED) : look;
        return this;
    }

    /** Adds its sum below the last row. */
    public SheetColumn<T> totalled() {
        totalled = true;
        return this;
    }

    public SheetColumn<T> withBars() {
        marks.add(SheetWriter::bars);
        return this;
    }

    /** Colours its cells while a condition holds, which is written as a {@link FormulaCell}'s expression. */
    public SheetColumn<T> tinted(String condition, SheetColour ink, SheetColour fill) {
        marks.add((writer, range) -> writer.tint(range, condition, ink, fill));
        return this;
    }

    /** Shows one word in green and another in red. */
    public SheetColumn<T> tinted(String good, String bad) {
        String is = "{" + field.name() + "}=";
        return tinted(is + FormulaCell.quoted(good), SheetColour.GREEN, SheetColour.WHITE)
                .tinted(is + FormulaCell.quoted(bad), SheetColour.RED, SheetColour.WHITE);
    }

    boolean isText() {
        return field.format() == OutputTable.Format.TEXT;
    }

    void draw(SheetWriter writer, int row, int column, T item) {
        Object cell = field.cell().apply(item);
        CellLook own = look;
        if (cell instanceof StyledCell styled) {
            own = styled.look().apply(look);
            cell = styled.value();
        }
        String live =
                cell instanceof Number number && Double.isFinite(number.doubleValue()) ? expression.apply(item) : "";
        writer.put(row, column, column, live.isEmpty() ? cell : new FormulaCell(live, requireNonNull(cell)), own);
    }

    void drawMarks(SheetWriter writer, CellRangeAddress range) {
        marks.forEach(mark -> mark.accept(writer, range));
    }

    double sum(List<T> rows) {
        return rows.stream()
                .map(field.cell())
                .mapToDouble(cell -> cell instanceof Double number && Double.isFinite(number) ? number : 0)
                .sum();
    }

    /** The width that its cells need. Text wraps if it is longer than a column should be. */
    double width(List<T> rows) {
        double largest = totalled ? sum(rows) : 0;
        Set<Object> others = new HashSet<>();
        for (T row : rows) {
            Object cell = field.cell().apply(row);
            if (cell instanceof Number number) {
                largest = Double.isFinite(number.doubleValue())
                        ? Math.max(largest, Math.abs(number.doubleValue()))
                        : largest;
            } else if (cell != null) {
                others.add(cell);
            }
        }
        double width = Stream.concat(
                        others.stream(), Stream.of(largest).filter(number -> number > 0 || look.is(Trait.RIGHT)))
                .mapToDouble(cell -> cell instanceof StyledCell styled
                        ? width(styled.value(), styled.look().apply(look))
                        : width(cell, look))
                .max()
                .orElse(0);
        if (width > WIDEST) {
            look = look.with(Trait.WRAPPED);
        }
        return Math.min(WIDEST, width) + (look.is(Trait.INDENTED) ? 2.3 : 1.2);
    }

    private static double width(Object cell, CellLook look) {
        if (cell instanceof Number number) {
            // The format's first part, with as many whole digits as the number has. Each comma after the digits is a
            // thousand.
            String format = look.format().replaceAll(";.*|\\[.*?]", "");
            int thousands = format.replaceFirst("^.*0(,*).*$", "$1").length();
            double size = Math.abs(number.doubleValue()) * (format.contains("%") ? 100 : Math.pow(1000, -thousands));
            int more = Double.isFinite(size) ? (int) Math.log10(Math.max(1, size)) : 0;
            return format.equals("General")
                    ? 12
                    : look.widthOf(format.replaceAll("#,##|[\",]", "") + "0".repeat(more + 1) + ",".repeat(more / 3));
        }
        return cell instanceof FormulaCell formula ? width(formula.value(), look) : look.widthOf(cell.toString());
    }
}
