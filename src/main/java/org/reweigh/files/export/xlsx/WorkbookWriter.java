package org.reweigh.files.export.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.reweigh.files.export.labels.DocumentStamp;

/** Writes sheets as one workbook. */
public final class WorkbookWriter {
    private static final Pattern REFERENCE = Pattern.compile("\\{(?:([^{}:#]+)([:#]))?(\\w+)}");
    private static final String FONT = "Arial";

    /** Excel allows 255 characters in a page's header or footer, including formatting codes. */
    private static final int LONGEST_MARGIN = 170;

    private final DocumentStamp stamp;
    private final Map<String, WorkbookSheet> sheets = new LinkedHashMap<>();

    private final int opensAt;

    public WorkbookWriter(DocumentStamp stamp, List<? extends WorkbookSheet> all) {
        this(stamp, all, 0);
    }

    /** {@code opensAt} is the index of the sheet shown when the workbook is opened. */
    public WorkbookWriter(DocumentStamp stamp, List<? extends WorkbookSheet> all, int opensAt) {
        this.opensAt = opensAt;
        this.stamp = stamp;
        all.stream()
                .flatMap(sheet -> sheet instanceof TableSheet<?> table
                        ? table.parts(!stamp.alert().isEmpty()).stream()
                        : Stream.of(sheet))
                .forEach(sheet -> sheets.put(sheet.name(), sheet));
    }

    public void write(OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<List<FormulaCell>> formulas = new ArrayList<>();
        try (Workbook workbook = new Workbook(bytes, "Reweigh", "1.0")) {
            workbook.setGlobalDefaultFont(FONT, 10);
            workbook.setActiveTab(opensAt);
            workbook.setCompressionLevel(1); // it is packed again below
            workbook.properties().setTitle((stamp.alert() + " " + stamp.line()).strip());
            for (WorkbookSheet sheet : sheets.values()) {
                List<FormulaCell> own = new ArrayList<>();
                Worksheet worksheet = workbook.newWorksheet(sheet.name());
                sheet.draw(new SheetWriter(worksheet, stamp, (formula, row) -> {
                    own.add(new FormulaCell(resolve(formula.expression(), sheet, row), formula.value()));
                    return own.size() - 1;
                }));
                setUpPages(worksheet);
                worksheet.finish();
                formulas.add(own);
            }
        }
        WorkbookPostProcessor.write(bytes.toByteArray(), formulas, out);
    }

    private String resolve(String expression, WorkbookSheet here, int row) {
        return REFERENCE.matcher(expression).replaceAll(found -> {
            WorkbookSheet there = found.group(1) == null ? here : requireNonNull(sheets.get(found.group(1)));
            String address = there.address(Objects.requireNonNullElse(found.group(2), ""), found.group(3), row);
            return Matcher.quoteReplacement(there.equals(here) ? address : "'" + there.name() + "'!" + address);
        });
    }

    private void setUpPages(Worksheet sheet) {
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        sheet.leftMargin(0.5f);
        sheet.rightMargin(0.5f);
        sheet.header(inMargin(stamp.line()), Position.LEFT, FONT, 8);
        sheet.footer("sheetname", Position.CENTER, FONT, 8);
        sheet.footer("page 1 of ?", Position.RIGHT, FONT, 8);
        if (!stamp.alert().isEmpty()) {
            sheet.footer(inMargin(stamp.alert()), Position.LEFT, FONT, 8);
            sheet.setTabColor("FF" + SheetWriter.BAD);
        }
    }

    /** The library writes this text as it is, and an ampersand would start a code. */
    private static String inMargin(String text) {
        return text.replace("&", "and")
                .replaceAll("[<>\\p{Cntrl}]", " ")
                .codePoints()
                .limit(LONGEST_MARGIN)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
