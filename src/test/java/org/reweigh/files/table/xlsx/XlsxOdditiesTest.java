package org.reweigh.files.table.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TextWorkspace;

/** Workbooks as writers other than Excel make them, built from their XML. */
class XlsxOdditiesTest {
    @TempDir
    Path temp;

    private static String text(String value) {
        return "<c t=\"inlineStr\"><is><t>" + value + "</t></is></c>";
    }

    private static String row(String... cells) {
        return "<row>"
                + Stream.of(cells)
                        .map(cell -> cell.startsWith("<") ? cell : text(cell))
                        .collect(Collectors.joining()) + "</row>";
    }

    /** The workbook part lies where only the package's own relations find it, and the sheets' names are in another case. */
    private static byte[] workbook(String format, String... sheets) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related =
                new StringBuilder("<Relationship Id=\"s\" Type=\"x/styles\" Target=\"../styles.xml\"/>");
        for (int at = 0; at < sheets.length; at++) {
            listed.append("<sheet name=\"%s\" id=\"r%d\"/>"
                    .formatted(List.of("AAA", "BBB").get(at), at));
            related.append("<Relationship Id=\"r%d\" Type=\"x/worksheet\" Target=\"sheet%1$d.xml\"/>".formatted(at));
            parts.put("book\\Sheet" + at + ".XML", "<worksheet>" + sheets[at] + "</worksheet>");
        }
        parts.put("_rels/.rels", "<r><Relationship Id=\"b\" Type=\"x/officeDocument\" Target=\"/book/main.xml\"/></r>");
        parts.put("book/main.xml", "<workbook>" + listed + "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        parts.put("book/_rels/main.xml.rels", "<r>" + related + "</r>");
        parts.put(
                "styles.xml",
                "<s><numFmt numFmtId=\"200\" formatCode=\"" + format
                        + "\"/><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"200\"/></cellXfs></s>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private TextWorkspace withPrices(String format, String... sheets) throws IOException {
        return TextWorkspace.in(temp.resolve("w")).without("prices.csv").put("prices.xlsx", workbook(format, sheets));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth", "elementAttributeLimit"})
    void aJavaWithLowerXmlLimitsReadsTheSameWorkbook(String limit) throws IOException {
        TextWorkspace folder = withPrices(
                "General",
                row("date", "symbol", "close", "source")
                        + row("2025-05-13", "AAA", "12.5", "S&amp;P, A&amp;B, C&amp;D"));
        System.setProperty("jdk.xml." + limit, "1");
        try {
            assertThat(folder.trades("AAA")).containsExactly("2025-05-13 12.5 0");
        } finally {
            System.clearProperty("jdk.xml." + limit);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#,##0.00 USD", "[$CHF] 0.00", "0.00;[White]-0.00", "0.00 \\d"})
    void theLettersOfACurrencyOrAColourMakeNoDate(String format) throws IOException {
        assertThat(withPrices(
                                format,
                                row("date", "symbol", "close")
                                        + row("2025-05-13", "AAA_x000D_", "<c s=\"1\"><v>12.5</v></c>"))
                        .trades("AAA"))
                .containsExactly("2025-05-13 12.5 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-mm-dd", "General"})
    void aSerialJustShortOfMidnightIsTheNextDay(String format) throws IOException {
        // 45790 is 13 May 2025.
        assertThat(withPrices(
                                format,
                                row("date", "symbol", "close")
                                        + row("<c s=\"1\"><v>45789.9999999999</v></c>", "AAA", "10"))
                        .trades("AAA"))
                .containsExactly("2025-05-13 10 0");
    }

    @Test
    void aFormulaThatIsStoredAsZeroIsWarnedOf() throws IOException {
        assertThat(withPrices(
                                "0",
                                row("date", "symbol", "close") + row("2025-05-13", "AAA", "<c><f>5*2</f><v>0</v></c>"))
                        .load()
                        .warnings())
                .singleElement()
                .asString()
                .contains("line 2", "=5*2", "never");
    }

    @Test
    void aFurtherSheetOfTheTableIsNamedInAWorkspaceAndReadByAnImport() throws IOException {
        String header = row("date", "symbol", "close");
        assertThat(withPrices("0", header + row("2025-05-13", "AAA", "10"), header + row("2025-05-13", "BBB", "20"))
                        .load()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Only its sheet AAA", "BBB");
        TextWorkspace folder = TextWorkspace.in(temp.resolve("other"));
        new TextWorkspace(temp)
                .put(
                        "book.xlsx",
                        workbook(
                                "0",
                                row("Date", "Close") + row("2025-05-15", "12"),
                                row("Date", "Close") + row("2025-05-15", "22")));
        assertThat(CommandRun.of("import", folder.path(), temp.resolve("book.xlsx"))
                        .err())
                .isEmpty();
        assertThat(folder.trades("BBB")).endsWith("2025-05-15 22 0");
    }
}
