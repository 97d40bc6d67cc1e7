package org.reweigh.files.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;

/**
 * The lines of an {@code .xls} workbook of Excel 97 or later. A sheet has at most 65,536 rows, so it is read whole.
 *
 * @param sheets by name, hidden ones last
 * @param from1904 whether serial dates count from 1904, as in old Mac workbooks
 */
public record XlsWorkbook(Map<String, List<TableLine>> sheets, boolean from1904) {
    public static XlsWorkbook read(InputStream in) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook(in)) {
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            Map<String, List<TableLine>> sheets = new LinkedHashMap<>();
            IntStream.range(0, book.getNumberOfSheets())
                    .boxed()
                    .sorted(Comparator.comparing(sheet -> book.isSheetHidden(sheet) || book.isSheetVeryHidden(sheet)))
                    .forEach(sheet -> sheets.put(book.getSheetName(sheet), lines(book.getSheetAt(sheet), from1904)));
            return new XlsWorkbook(sheets, from1904);
        } catch (EncryptedDocumentException locked) {
            throw unreadable("It is a workbook with a password. Save it without one, or as CSV.");
        } catch (OldExcelFormatException old) {
            throw unreadable(
                    "It is a workbook of Excel 95 or earlier. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        } catch (UnreadableFileException overLimit) {
            throw overLimit;
        } catch (IOException | RuntimeException other) {
            throw unreadable(
                    "It is a damaged .xls workbook, or another kind of Office document. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
    }

    private static UnreadableFileException unreadable(String message) {
        return new UnreadableFileException("unreadable", 0, message);
    }

    private static List<TableLine> lines(Sheet sheet, boolean from1904) {
        Map<String, String> formats = SheetNumberText.builtInFormats();
        List<TableLine> lines = new ArrayList<>();
        for (Row row : sheet) {
            List<String> cells = new ArrayList<>(Collections.nCopies(Math.max(0, row.getLastCellNum()), ""));
            BitSet numeric = new BitSet();
            for (Cell cell : row) {
                CellType type =
                        cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
                numeric.set(cell.getColumnIndex(), type == CellType.NUMERIC);
                cells.set(
                        cell.getColumnIndex(),
                        switch (type) {
                            case NUMERIC ->
                                SheetNumberText.of(
                                        Double.toString(cell.getNumericCellValue()),
                                        formats.computeIfAbsent(
                                                String.valueOf(
                                                        cell.getCellStyle().getDataFormat()),
                                                id -> SheetNumberText.essence(Objects.requireNonNullElse(
                                                        cell.getCellStyle().getDataFormatString(), ""))),
                                        from1904);
                            case STRING -> CellText.trim(cell.getStringCellValue());
                            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
                            case ERROR ->
                                FormulaError.forInt(cell.getErrorCellValue()).getString();
                            default -> "";
                        });
            }
            lines.add(new TableLine(row.getRowNum() + 1, cells, numeric));
        }
        return lines.stream().filter(line -> line.width() > 0).toList();
    }
}
