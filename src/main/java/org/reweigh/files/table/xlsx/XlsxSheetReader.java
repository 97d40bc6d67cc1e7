package org.reweigh.files.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableLine;

/** Reads the rows of one {@code .xlsx} sheet, converting each cell to text for the table reader. */
public final class XlsxSheetReader implements LineReader {
    private static final int MOST_WARNINGS = 1_000;

    private final XlsxWorkbookParts book;
    private final XlsxXmlReader xml;
    private final Runnable cancellationCheck;
    private final Map<Long, String> warnings = new TreeMap<>();
    private long row;

    /** Calls {@code cancellationCheck} every so often, so that the work can be cancelled. */
    public XlsxSheetReader(XlsxWorkbookParts book, String part, Runnable cancellationCheck) throws IOException {
        this.book = book;
        this.xml = XlsxXmlReader.open(book.path(), part);
        this.cancellationCheck = cancellationCheck;
    }

    @Override
    public @Nullable TableLine next() throws IOException {
        try {
            while (xml.find("row", "")) {
                row = xml.attribute("r").isEmpty() ? row + 1 : Long.parseLong(xml.attribute("r"));
                if (row % 1024 == 1) {
                    cancellationCheck.run();
                }
                TableLine line = cells();
                if (line.width() > 0) {
                    return line;
                }
            }
            return null;
        } catch (NumberFormatException | IndexOutOfBoundsException | ArithmeticException e) {
            throw XlsxXmlReader.damaged(e);
        }
    }

    private TableLine cells() throws IOException {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        while (xml.find("c", "row")) {
            int column = columnOf(xml.attribute("r"), cells.size());
            if (column >= InputLimits.COLUMNS) {
                throw InputLimits.manyColumns(row);
            }
            while (cells.size() <= column) {
                cells.add("");
            }
            String type = xml.attribute("t");
            String style = xml.attribute("s");
            String value = "";
            String formula = null;
            for (String part = xml.next("c"); !part.isEmpty(); part = xml.next("c")) {
                if (part.equals("f")) {
                    formula = xml.text(row);
                } else if (part.equals("v") || part.equals("is")) {
                    value = CellText.trim(xml.text(row));
                }
            }
            if (value.isEmpty()) {
                // A formula that was never calculated must not pass for an empty cell.
                cells.set(column, formula == null || type.equals("str") ? "" : "=" + formula);
            } else {
                numeric.set(column, type.isEmpty() || type.equals("n"));
                cells.set(column, numeric.get(column) ? number(value, style) : text(value, type));
                checkCalculated(formula, value);
            }
        }
        return new TableLine(row, cells, numeric);
    }

    /** Some writers store 0 for every formula, and leave the calculation to a spreadsheet. */
    private void checkCalculated(@Nullable String formula, String value) {
        if (formula != null && value.equals("0") && book.awaitsCalculation() && warnings.size() < MOST_WARNINGS) {
            warnings.putIfAbsent(
                    row,
                    "The formula " + CellText.quoted("=" + formula)
                            + " is read as 0, but seems never to have been calculated. Open the workbook in a spreadsheet, and save it.");
        }
    }

    @Override
    public Map<Long, String> warnings() {
        return warnings;
    }

    private String text(String value, String type) {
        return switch (type) {
            case "s" -> CellText.trim(book.strings().get(Integer.parseInt(value)));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> value;
        };
    }

    private String number(String stored, String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return SheetNumberText.of(
                stored, index < book.formats().size() ? book.formats().get(index) : "", book.from1904());
    }

    private static int columnOf(String reference, int otherwise) {
        int column = 0;
        for (int i = 0; i < Math.min(5, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
