package org.reweigh.files.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.reweigh.core.text.Figures;

/** Writes tables as the sheets of one workbook, with typed cells, a frozen header and filters. */
public final class WorkbookTables {
    private static final int ROWS_A_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int WIDEST = 90;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private WorkbookTables() {}

    public static void write(List<Table<?>> tables, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Reweigh", "1.0")) {
            for (Table<?> table : tables) {
                addSheets(workbook, table);
            }
        }
        removeTimes(bytes.toByteArray(), out);
    }

    /** A table that is too long for one sheet runs on in others. */
    private static <T> void addSheets(Workbook workbook, Table<T> table) throws IOException {
        for (int part = 0; part == 0 || part * ROWS_A_SHEET < table.rows().size(); part++) {
            List<T> rows = table.rows()
                    .subList(part * ROWS_A_SHEET, Math.min(table.rows().size(), (part + 1) * ROWS_A_SHEET));
            Worksheet sheet = workbook.newWorksheet(table.sheet() + (part == 0 ? "" : " " + (part + 1)));
            for (int column = 0; column < table.fields().size(); column++) {
                fill(sheet, column, table.fields().get(column), rows);
            }
            sheet.freezePane(0, 1);
            sheet.setAutoFilter(0, 0, rows.size(), table.fields().size() - 1);
            sheet.pageOrientation("landscape");
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
            sheet.finish();
        }
    }

    private static <T> void fill(Worksheet sheet, int column, Table.Field<T> field, List<T> rows) {
        boolean text = field.format() == Table.Format.TEXT;
        sheet.value(0, column, field.name());
        sheet.style(0, column).bold().fillColor("DDE6F3").set();
        int width = field.name().length() + 2;
        for (int row = 0; row < rows.size(); row++) {
            Object cell = field.cell().apply(rows.get(row));
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row + 1, column, new BigDecimal(PlainCells.number(number.doubleValue())));
                width = Math.max(width, Figures.fixed(number.doubleValue(), 4).length());
            } else if (cell instanceof LocalDate date) {
                sheet.value(row + 1, column, date);
                width = Math.max(width, date.toString().length());
            } else if (cell instanceof Boolean flag) {
                sheet.value(row + 1, column, flag);
            } else if (cell instanceof String words && !words.isEmpty()) {
                sheet.value(row + 1, column, words);
                width = Math.max(width, words.length());
            }
        }
        sheet.width(column, Math.min(WIDEST, width + 2));
        if (!text && !rows.isEmpty()) {
            sheet.range(1, column, rows.size(), column)
                    .style()
                    .format(numberFormat(field.format()))
                    .set();
        }
    }

    private static String numberFormat(Table.Format format) {
        return switch (format) {
            case TEXT, GENERAL -> "General";
            case DATE -> "yyyy-mm-dd";
            case WHOLE -> "#,##0";
            case DECIMAL -> "#,##0.00##";
            case WEIGHT -> "0.0000%";
        };
    }

    /** The library stamps a workbook with the time; without that, the same input gives the same bytes. */
    private static void removeTimes(byte[] workbook, OutputStream out) throws IOException {
        Path scratch = Files.createTempFile("reweigh", ".zip");
        try {
            // Its streamed entries can be read back only through the archive's directory, so from a file.
            Files.write(scratch, workbook);
            try (ZipFile in = new ZipFile(scratch.toFile())) {
                ZipOutputStream zip = new ZipOutputStream(out);
                for (ZipEntry entry : Collections.list(in.entries())) {
                    ZipEntry timeless = new ZipEntry(entry.getName());
                    timeless.setTimeLocal(NO_TIME);
                    zip.putNextEntry(timeless);
                    InputStream content = in.getInputStream(entry);
                    if (entry.getName().equals("docProps/core.xml")) {
                        String xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
                        zip.write(xml.replaceAll("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        content.transferTo(zip);
                    }
                }
                zip.finish();
            }
        } finally {
            Files.delete(scratch);
        }
    }
}
