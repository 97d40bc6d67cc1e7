package org.reweigh.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook that was exported, to read, to type over and to recalculate as a spreadsheet would. */
public record ExportedWorkbook(XSSFWorkbook book) {
    public static ExportedWorkbook of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new ExportedWorkbook(new XSSFWorkbook(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> sheetNames() {
        return list(book).stream().map(Sheet::getSheetName).toList();
    }

    public List<Row> rows(String sheet) {
        return list(book.getSheet(sheet));
    }

    public Stream<Cell> cells() {
        return sheetNames().stream().flatMap(this::cells);
    }

    public Stream<Cell> cells(String sheet) {
        return rows(sheet).stream().flatMap(row -> list(row).stream());
    }

    /** The texts of the row that starts with Symbol. */
    public List<String> header(String sheet) {
        return list(row(sheet, "Symbol")).stream().map(ExportedWorkbook::text).toList();
    }

    /** The first row that starts with a text. */
    public Row row(String sheet, String first) {
        return rows(sheet).stream()
                .filter(row -> row.getCell(0) != null && text(row.getCell(0)).equals(first))
                .findFirst()
                .orElseThrow();
    }

    public Cell cell(String sheet, String symbol, String column) {
        return row(sheet, symbol).getCell(header(sheet).indexOf(column));
    }

    public double number(String sheet, String symbol, String column) {
        return cell(sheet, symbol, column).getNumericCellValue();
    }

    public void recalculate() {
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    /** Its text, or else its number or error. */
    public static Object value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> "error " + cell.getErrorCellValue();
            default -> cell.getStringCellValue();
        };
    }

    public static String text(Cell cell) {
        return value(cell).toString();
    }

    private static <T> List<T> list(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false).toList();
    }
}
