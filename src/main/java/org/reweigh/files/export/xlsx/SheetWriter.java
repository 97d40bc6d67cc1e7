package org.reweigh.files.export.xlsx;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Writes styled cells to one worksheet. Text is always stored as text, never as a formula. */
final class SheetWriter {
    static final String INK = "1F3864";
    static final String MUTED = "595959";
    static final String RULE = "D9D9D9";
    static final String GOOD = "1A7F37";
    static final String BAD = "B42318";
    private static final int LONGEST_TEXT = 32_767;
    private static final double LINE = 13.5;

    final Worksheet sheet;
    final DocumentStamp stamp;
    private final Map<Integer, Double> heights = new HashMap<>();
    private final ToIntBiFunction<FormulaCell, Integer> formulas;

    /** {@code formulas} stores a row's formula for {@link WorkbookPostProcessor}, and returns its index. */
    SheetWriter(Worksheet sheet, DocumentStamp stamp, ToIntBiFunction<FormulaCell, Integer> formulas) {
        this.sheet = sheet;
        this.stamp = stamp;
        this.formulas = formulas;
    }

    /** Null, NaN and empty text leave the cell empty. */
    void put(int row, int column, @Nullable Object cell) {
        if (cell instanceof FormulaCell formula) {
            sheet.formula(row, column, Integer.toString(formulas.applyAsInt(formula, row)));
        } else if (cell instanceof FormattedNumberCell formatted) {
            put(row, column, formatted.value());
            sheet.style(row, column)
                    .format(formatted.format())
                    .verticalAlignment("top")
                    .set();
        } else if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, new BigDecimal(CleanFormCodec.format(number.doubleValue())));
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
        } else if (cell instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (cell instanceof String words && !words.isEmpty()) {
            sheet.value(row, column, words.substring(0, Math.min(LONGEST_TEXT, words.length())));
        }
    }

    /** Text across some columns, in a row as high as it needs. Returns its style, to add to and set. */
    StyleSetter across(int row, int first, int last, double width, String text) {
        put(row, first, text);
        fitRow(row, text, width);
        return sheet.range(row, first, row, last)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top")
                .horizontalAlignment("left");
    }

    /** Makes a row high enough for one more text. Spreadsheets don't size merged cells, and misjudge wrapped ones. */
    void fitRow(int row, String text, double width) {
        double height = Math.min(Worksheet.MAX_ROW_HEIGHT, 2 + LINE * Math.max(1, Math.ceil(text.length() / width)));
        sheet.rowHeight(row, heights.merge(row, height, Math::max));
    }

    void title(int last, double width, String title) {
        across(0, 0, last, width, title)
                .bold()
                .fontSize(16)
                .fontColor(INK)
                .verticalAlignment("center")
                .set();
        sheet.rowHeight(0, 5 + 21 * Math.ceil(title.length() * 1.4 / width));
    }

    void stamp(int row, int last, double width) {
        if (stamp.alert().isEmpty()) {
            across(row, 0, last, width, stamp.line()).fontColor(MUTED).set();
        } else {
            across(row, 0, last, width * 0.9, stamp.alert() + " " + stamp.line())
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(BAD)
                    .set();
        }
    }

    /** Colours the cells of a column for as long as they hold a word. */
    void tint(int first, int last, int column, String word, String colour) {
        sheet.range(first, column, last, column)
                .style()
                .fontColor(colour)
                .set(new ConditionalFormattingExpressionRule(
                        letters(column) + (first + 1) + "=\"" + word + "\"", false));
    }

    /** Blue on pale yellow, as financial models mark what may be typed over. */
    static StyleSetter input(StyleSetter style) {
        return style.fontColor("0000FF").fillColor("FFF9E5");
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    static String fixed(int row, int column) {
        return "$" + letters(column) + "$" + (row + 1);
    }
}
