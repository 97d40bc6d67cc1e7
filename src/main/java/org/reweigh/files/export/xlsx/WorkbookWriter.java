package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.LocaleUtil;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.reweigh.files.disk.TemporaryFolder;
import org.reweigh.files.export.labels.DocumentStamp;

/** Writes sheets as one workbook. Apache POI is slow to load, so nothing uses it before {@link #write}. */
public final class WorkbookWriter {
    private static final Pattern REFERENCE = Pattern.compile("\\{(?:([^{}:#]+)([:#]))?([^{}]+)}");
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int ROWS_IN_MEMORY = 100;

    /** Some viewers show only text that is in the workbook's shared list, which is slow to make for many rows. */
    private static final int MOST_ROWS_SHARING_TEXT = 20_000;

    /** Excel allows 255 characters in a page's header or footer, including formatting codes. */
    private static final int LONGEST_MARGIN = 200;

    private final DocumentStamp stamp;
    private final Map<String, WorkbookSheet> sheets = new LinkedHashMap<>();
    private final String opensAt;

    /** {@code opensAt} names the sheet that is shown when the workbook is opened. */
    public WorkbookWriter(DocumentStamp stamp, List<? extends WorkbookSheet> all, String opensAt) {
        this.opensAt = opensAt;
        this.stamp = stamp;
        all.stream()
                .flatMap(sheet -> sheet instanceof TableSheet<?> table ? table.parts(stamp).stream() : Stream.of(sheet))
                .forEach(sheet -> sheets.put(sheet.name(), sheet));
    }

    public void write(OutputStream out) throws IOException {
        // Rows wait in temporary files. POI's own folder for them would be shared by all of a machine's users.
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            TempFile.setThreadLocalTempFileCreationStrategy(
                    new DefaultTempFileCreationStrategy(folder.path().toFile()));
            LocaleUtil.setUserLocale(Locale.US); // charts record it
            try (SXSSFWorkbook book = timelessWorkbook()) {
                fill(book);
                book.write(out);
            } finally {
                TempFile.setThreadLocalTempFileCreationStrategy(null);
                LocaleUtil.resetUserLocale();
            }
        }
    }

    /** It has no time of writing, so that the same input gives the same bytes. */
    private SXSSFWorkbook timelessWorkbook() {
        XSSFWorkbook layout = new XSSFWorkbook();
        var properties = layout.getProperties().getCoreProperties();
        properties.setCreated(Optional.empty());
        properties.setCreator("Reweigh");
        properties.setTitle(withoutControls(stamp.withAlert()));
        long rows = sheets.values().stream()
                .mapToLong(sheet -> sheet instanceof TableSheet<?> table ? table.size() : 0)
                .sum();
        return new SXSSFWorkbook(layout, ROWS_IN_MEMORY, false, rows <= MOST_ROWS_SHARING_TEXT) {
            @Override
            protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
                return new ZipArchiveOutputStream(out) {
                    @Override
                    public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
                        ZipArchiveEntry timeless = new ZipArchiveEntry(entry.getName());
                        timeless.setTime(NO_TIME.atZone(ZoneId.systemDefault())
                                .toInstant()
                                .toEpochMilli());
                        super.putArchiveEntry(timeless);
                    }
                };
            }
        };
    }

    private void fill(SXSSFWorkbook book) throws IOException {
        CellStyles styles = new CellStyles(book.getXSSFWorkbook());
        sheets.keySet().forEach(book::createSheet);
        for (WorkbookSheet sheet : sheets.values()) {
            XSSFSheet layout = book.getXSSFWorkbook().getSheet(sheet.name());
            setUpPages(layout);
            sheet.draw(new SheetWriter(
                    book.getSheet(sheet.name()),
                    layout,
                    styles,
                    (expression, row) -> resolve(expression, sheet.name(), row)));
            // POI would write the sheets' last rows in no fixed order, and number their texts by it.
            book.getSheet(sheet.name()).flushRows();
            sheet.charts()
                    .forEach(chart ->
                            SheetChartWriter.write(chart, layout, sheet.pageEdge(), range -> resolve(range, "", 0)));
        }
        book.setActiveSheet(book.getSheetIndex(opensAt));
        book.setSelectedTab(book.getSheetIndex(opensAt));
    }

    private String resolve(String expression, String here, int row) {
        return REFERENCE.matcher(expression).replaceAll(found -> {
            String there = Objects.requireNonNullElse(found.group(1), here);
            String address = requireNonNull(sheets.get(there), there)
                    .address(Objects.requireNonNullElse(found.group(2), ""), found.group(3), row);
            return Matcher.quoteReplacement(there.equals(here) ? address : "'" + there + "'!" + address);
        });
    }

    private void setUpPages(XSSFSheet sheet) {
        sheet.setDefaultRowHeightInPoints(13.5f);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setMargin(PageMargin.LEFT, 0.4);
        sheet.setMargin(PageMargin.RIGHT, 0.4);
        sheet.setMargin(PageMargin.TOP, 0.65);
        sheet.setMargin(PageMargin.BOTTOM, 0.6);
        sheet.getHeader().setLeft(inMargin(stamp.line()));
        sheet.getFooter().setLeft(inMargin((stamp.alert() + " " + stamp.notice()).strip()));
        sheet.getFooter().setRight("&A, page &P of &N");
        if (!stamp.alert().isEmpty()) {
            sheet.setTabColor(CellStyles.colour(SheetColour.RED));
        }
    }

    /** An ampersand would start a code. */
    private static String inMargin(String text) {
        String plain = withoutControls(text).replace("&", "and");
        return plain.length() > LONGEST_MARGIN ? plain.substring(0, LONGEST_MARGIN) : plain;
    }

    private static String withoutControls(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
