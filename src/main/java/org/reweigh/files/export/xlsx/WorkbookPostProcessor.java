package org.reweigh.files.export.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.table.cells.CleanFormCodec;

/**
 * Rewrites the XML that the workbook library produced. The library can't store a formula with its value, so it writes
 * placeholders that are filled in here. This also removes the timestamp and sorts merged cells, so the same input gives
 * the same bytes.
 */
final class WorkbookPostProcessor {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern NUMBERED = Pattern.compile("(?: t=\"\\w+\")?><f>(\\d+)</f>");

    private WorkbookPostProcessor() {}

    /** {@code formulas} has each sheet's formulas, in order. */
    static void write(byte[] workbook, List<List<FormulaCell>> formulas, OutputStream out) throws IOException {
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
                    copy(entry.getName(), in.getInputStream(entry), formulas, zip);
                }
                zip.finish();
            }
        } finally {
            RetryingFiles.clearUp(scratch);
        }
    }

    private static void copy(String name, InputStream part, List<List<FormulaCell>> formulas, OutputStream out)
            throws IOException {
        Matcher sheet = SHEET.matcher(name);
        List<FormulaCell> own = sheet.matches() ? formulas.get(Integer.parseInt(sheet.group(1)) - 1) : List.of();
        if (!name.equals("docProps/core.xml")
                && !(sheet.matches() && formulas.stream().anyMatch(each -> !each.isEmpty()))) {
            // A workbook with no formulas may be very large, and merges one range a sheet at most.
            part.transferTo(out);
            return;
        }
        String xml = new String(part.readAllBytes(), StandardCharsets.UTF_8);
        String finished = !sheet.matches()
                ? xml.replaceAll("<dcterms:created.*?</dcterms:created>", "")
                : NUMBERED.matcher(withMergesInOrder(xml))
                        .replaceAll(
                                found -> Matcher.quoteReplacement(stored(own.get(Integer.parseInt(found.group(1))))));
        out.write(finished.getBytes(StandardCharsets.UTF_8));
    }

    private static String withMergesInOrder(String xml) {
        int first = xml.indexOf("<mergeCell ");
        int end = xml.indexOf("</mergeCells>");
        return first < 0
                ? xml
                : xml.substring(0, first)
                        + Stream.of(xml.substring(first, end).split("(?<=/>)"))
                                .sorted()
                                .collect(Collectors.joining())
                        + xml.substring(end);
    }

    private static String stored(FormulaCell formula) {
        String expression = "><f>" + escaped(formula.expression()) + "</f><v>";
        return formula.value() instanceof Number number
                ? expression + CleanFormCodec.format(number.doubleValue()) + "</v>"
                : " t=\"str\"" + expression + escaped(formula.value().toString()) + "</v>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
