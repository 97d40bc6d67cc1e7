package org.reweigh.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.reweigh.app.Workbench;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.files.workspace.WorkspaceLoader;

/** A workspace whose files a test writes out as text. It starts as two stocks with two closes each. */
public record TextWorkspace(Path path) {
    public static final String INDEXES =
            "\"indexes\": [{\"id\": \"X\", \"methodology\": \"comp-2012\", \"base_date\": \"2025-05-13\", \"base_value\": 100}]";

    public static TextWorkspace in(Path path) {
        return new TextWorkspace(path)
                .settings("")
                .put("universe.csv", "symbol,shares_outstanding\nAAA,1000\nBBB,2000\n")
                .put(
                        "prices.csv",
                        "date,symbol,close\n2025-05-13,AAA,10\n2025-05-13,BBB,20\n2025-05-14,AAA,11\n2025-05-14,BBB,21\n");
    }

    /** Writes workspace.json with more keys, each followed by its comma. */
    public TextWorkspace settings(String keys) {
        return put("workspace.json", "{\"format\": 1, " + keys + INDEXES + "}");
    }

    public TextWorkspace put(String name, String text) {
        return put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public TextWorkspace put(String name, byte[] bytes) {
        try {
            Files.createDirectories(path.resolve(name).getParent());
            Files.write(path.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TextWorkspace without(String name) {
        assertThat(path.resolve(name).toFile().delete()).isTrue();
        return this;
    }

    public Workspace load() {
        return WorkspaceLoader.load(path, ProgressListener.NONE);
    }

    public Workbench open() {
        return Workbench.open(path, ProgressListener.NONE);
    }

    public Security security(String symbol) {
        return load().market().securities().stream()
                .filter(each -> each.toString().equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    /** Each trade of a security as {@code date close volume}. */
    public List<String> trades(String symbol) {
        PriceSeries trades = security(symbol).prices();
        return IntStream.range(0, trades.size())
                .mapToObj(row -> TestWorkspace.CALENDAR.date(trades.day(row)) + " "
                        + CleanFormCodec.format(trades.close(row)) + " " + CleanFormCodec.format(trades.volume(row)))
                .toList();
    }

    /** The errors for which it is refused, one a line; empty if it opens. */
    public String errors() {
        try {
            load();
            return "";
        } catch (ProblemException refusal) {
            return refusal.getMessage();
        }
    }

    /** Every file, hidden ones too, with its bytes as text. The lock's folder is left out, since its file keeps moving. */
    public Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>(Map.of("", ""));
        for (String name : path.toFile().list((folder, each) -> !each.equals(".reweigh-writer"))) {
            try (Stream<Path> all = Files.walk(path.resolve(name))) {
                for (Path file : all.toList()) {
                    files.put(
                            path.relativize(file).toString().replace('\\', '/'),
                            Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return files;
    }

    /** The same, without the audit trail and its lock. */
    public Map<String, String> data() throws IOException {
        Map<String, String> files = files();
        files.keySet().removeAll(List.of(AuditTrail.FILE, AuditTrail.HEAD, ".reweigh-lock"));
        return files;
    }

    public static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** A workbook with a sheet of notes, and then one with these rows as typed cells. An entry is a format and a number. */
    public static byte[] workbook(String sheetName, List<? extends List<?>> rows) throws IOException {
        return workbook(new XSSFWorkbook(), sheetName, rows);
    }

    public static byte[] workbook(Workbook book, String sheetName, List<? extends List<?>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (book) {
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Nothing to see here");
            Sheet sheet = book.createSheet(sheetName);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    put(
                            CellUtil.getCell(CellUtil.getRow(row, sheet), column),
                            rows.get(row).get(column));
                }
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    private static void put(Cell cell, Object value) {
        if (value instanceof LocalDate date) {
            put(cell, Map.entry("dd/mm/yy", DateUtil.getExcelDate(date)));
        } else if (value instanceof Map.Entry<?, ?> formatted) {
            put(cell, formatted.getValue());
            short format = cell.getSheet()
                    .getWorkbook()
                    .createDataFormat()
                    .getFormat(formatted.getKey().toString());
            CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, format);
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else {
            cell.setCellValue(value.toString());
        }
    }
}
