package org.reweigh.files.export.xlsx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.usermodel.DataBarFormatting;
import org.apache.poi.ss.usermodel.PatternFormatting;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.export.xlsx.CellLook.Trait;

/** Writes styled cells to one worksheet, from the top down. Text is always stored as text, never as a formula. */
final class SheetWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final double TALLEST_ROW = 409;
    private static final double LEADING = 1.3;

    /** What XML can't hold, and text that would be read as the code for such a character. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    /** Everything about the sheet but its cells. */
    final XSSFSheet layout;

    private final Sheet cells;
    private final CellStyles styles;
    private final BiFunction<String, Integer, String> resolver;
    private final List<Double> widths = new ArrayList<>();

    /** {@code resolver} replaces the references of a {@link FormulaCell}'s expression in a row. */
    SheetWriter(Sheet cells, XSSFSheet layout, CellStyles styles, BiFunction<String, Integer, String> resolver) {
        this.cells = cells;
        this.layout = layout;
        this.styles = styles;
        this.resolver = resolver;
    }

    /** Sets the width of the next column. */
    void addColumn(double width) {
        layout.setColumnWidth(widths.size(), (int) (256 * width));
        widths.add(width);
    }

    /** Puts a column in a closed group. */
    void fold(int column) {
        layout.groupColumn(column, column);
        layout.setColumnHidden(column, true);
        widths.set(column, 0.0);
    }

    /** Writes a value across some columns, in a row as high as it needs. Null, NaN and empty text leave the cell empty. */
    void put(int row, int first, int last, @Nullable Object value, CellLook look) {
        Row line = CellUtil.getRow(row, cells);
        for (int column = first; column <= last; column++) {
            line.createCell(column).setCellStyle(styles.of(look));
        }
        if (last > first) {
            layout.addMergedRegionUnsafe(new CellRangeAddress(row, row, first, last));
        }
        Cell cell = line.getCell(first);
        Object shown = value;
        if (value instanceof FormulaCell formula) {
            cell.setCellFormula(resolver.apply(formula.expression(), row));
            shown = formula.value();
        }
        store(cell, shown);
        if (look.is(Trait.WRAPPED) || look.size() > CellLook.PLAIN.size()) {
            double width = widths.subList(first, last + 1).stream()
                    .mapToDouble(each -> each)
                    .sum();
            int lines = shown instanceof String words && look.is(Trait.WRAPPED) ? look.linesOf(words, width) : 1;
            heighten(row, lines * look.size() * LEADING + 0.5);
        }
    }

    private static void store(Cell cell, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            cell.setCellValue(number.doubleValue() + 0.0); // with no sign on zero
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else if (value instanceof String words && !words.isEmpty()) {
            String text = UNWRITABLE
                    .matcher(words)
                    .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
            cell.setCellValue(text.substring(0, Math.min(LONGEST_TEXT, text.length())));
        }
    }

    /** Leaves a row empty, and low. */
    void gap(int row) {
        CellUtil.getRow(row, cells).setHeightInPoints(2);
    }

    /** Makes a row at least so many points high. */
    void heighten(int row, double points) {
        Row line = CellUtil.getRow(row, cells);
        line.setHeightInPoints((float) Math.max(line.getHeightInPoints(), Math.min(TALLEST_ROW, points)));
    }

    /** Colours some cells for as long as a condition holds, which is written as a {@link FormulaCell}'s expression for the first. */
    void tint(CellRangeAddress range, String condition, SheetColour ink, SheetColour fill) {
        XSSFConditionalFormattingRule rule = layout.getSheetConditionalFormatting()
                .createConditionalFormattingRule(resolver.apply(condition, range.getFirstRow()));
        rule.createFontFormatting().setFontColor(CellStyles.colour(ink));
        if (fill != SheetColour.WHITE) {
            PatternFormatting pattern = rule.createPatternFormatting();
            pattern.setFillBackgroundColor(CellStyles.colour(fill));
            pattern.setFillPattern(PatternFormatting.SOLID_FOREGROUND);
        }
        add(range, rule);
    }

    /** Draws a bar in each cell, as long as its number. */
    void bars(CellRangeAddress range) {
        XSSFConditionalFormattingRule rule = layout.getSheetConditionalFormatting()
                .createConditionalFormattingRule(CellStyles.colour(SheetColour.BAR));
        DataBarFormatting bar = rule.getDataBarFormatting();
        bar.getMinThreshold().setRangeType(ConditionalFormattingThreshold.RangeType.NUMBER);
        bar.getMinThreshold().setValue(0.0);
        bar.setWidthMin(0);
        bar.setWidthMax(100);
        add(range, rule);
    }

    private void add(CellRangeAddress range, ConditionalFormattingRule rule) {
        layout.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {range}, rule);
    }

    /** {@code B7} */
    static String relative(int row, int column) {
        return new CellReference(row, column).formatAsString();
    }

    /** {@code $B$7} */
    static String fixed(int row, int column) {
        return new CellReference(row, column, true, true).formatAsString();
    }
}
