package org.reweigh.files.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.testing.ExportedWorkbook;
import org.reweigh.testing.TestWorkspace;

class ReportsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)"})
    void aNameThatLooksLikeAFormulaStaysText(String name) throws IOException {
        TestWorkspace workspace = workspace().stock("AAA", 10, 100, "name=" + name);
        Report report = new ReportExporter(workspace.open()).of(workspace.review());

        assertThat(csv(report, "proforma").get(1)).startsWith("AAA,'" + name + ",");
        Row row = sheet(report, "Pro-forma").get(1);
        assertThat(row.getCell(1).getCellType()).isEqualTo(CellType.STRING);
        assertThat(row.getCell(1).getStringCellValue()).isEqualTo(name);
    }

    @Test
    void numbersHaveAllTheirDigitsAndNoExponentOrGrouping() throws IOException {
        TestWorkspace workspace = workspace().stock("AAA", 1, 1).stock("BBB", 1, 3e15 - 1);
        Report report = new ReportExporter(workspace.open()).of(workspace.history());

        assertThat(csv(report, "constituents").get(1)).contains(",0.000000000000000333333333333"); // 1 / 3e15
        assertThat(csv(report, "levels").get(1))
                .matches("2025-05-01,1000,1000,1000,(30{12}|29{12}\\.9+)[.\\d]*,[\\d.]{16,},2");
    }

    @Test
    void aWorkbookHasTypedCellsAndNoTimeOfWriting() throws IOException {
        TestWorkspace workspace = workspace().stock("AAA", 10, 100).price("2025-05-02", "AAA", 12.5);
        Row second = sheet(new ReportExporter(workspace.open()).of(workspace.history()), "Levels")
                .get(2);

        assertThat(second.getCell(0).getLocalDateTimeCellValue().toLocalDate()).isEqualTo("2025-05-02");
        assertThat(second.getCell(1).getNumericCellValue()).isCloseTo(1250, EXACT);
        try (ZipFile zip = new ZipFile(folder.resolve("history.xlsx").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getTimeLocal().getYear()))
                    .containsOnly(2000);
            assertThat(zip.getInputStream(zip.getEntry("docProps/core.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .doesNotContain("dcterms:created");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"_x0041_ Corp", "Bell\u0007 & <Sons>", "銀行 😀"})
    void textThatXmlCouldMistakeComesBackAsItWas(String name) {
        TestWorkspace workspace = workspace().stock("AAA", 10, 100, "name=" + name);

        assertThat(sheet(new ReportExporter(workspace.open()).of(workspace.review()), "Pro-forma")
                        .get(1)
                        .getCell(1)
                        .getStringCellValue())
                .isEqualTo(name);
    }

    @Test
    void theHistorysWorkbookOpensOnAChartOfItsLevelsAndHasADefaultStyle() {
        TestWorkspace workspace = workspace().days("2025-05-01", "2025-05-05").stock("AAA", 10, 100);
        ExportedWorkbook history = ExportedWorkbook.of(new ReportExporter(workspace.open())
                .of(workspace.history())
                .write(folder, ExportFormat.XLSX)
                .get(0));
        XSSFChart chart = history.book()
                .getSheetAt(history.book().getActiveSheetIndex())
                .getDrawingPatriarch()
                .getCharts()
                .get(0);

        assertThat(history.sheetNames())
                .containsExactly("Summary", "Levels", "Events", "Constituents", "Reviews", "Chart");
        assertThat(chart.getCTChart().xmlText())
                .contains("'Levels'!$A$2:$A$4", "'Levels'!$B$2:$B$4", "'Levels'!$D$2:$D$4"); // 1, 2 and 5 May
        assertThat(history.book().getStylesSource().getCTStylesheet().xmlText()).contains("name=\"Normal\"");
    }

    @Test
    void theProFormaEndsWithTheIdentifiersThatTheUniverseHas() throws IOException {
        TestWorkspace workspace = workspace().stock("AAA", 10, 100, "sedol=0123456", "cusip=012345E10");
        List<String> lines = csv(new ReportExporter(workspace.open()).of(workspace.review()), "proforma");

        assertThat(lines.get(0)).endsWith(",reason,cusip,sedol");
        assertThat(lines.get(1)).endsWith(",012345E10,0123456");
    }

    @Test
    void anEventHasItsCauseWithTheValuesBeforeAndAfter() throws IOException {
        TestWorkspace workspace = workspace()
                .stock("AAA", 40, 100)
                .constituent("AAA", "index_shares=100")
                .action("2025-05-06", "AAA", "special_dividend", "amount=10");

        assertThat(csv(new ReportExporter(workspace.open()).of(workspace.history()), "events")
                        .get(1))
                .startsWith("2025-05-06,AAA,adjust,corporate_action,Special dividend of $10.00,100,100,40,30,4,3,");
    }

    @Test
    void anInclusionNamesNoFailedScreenButItsValueIsStillInTheTrace() throws IOException {
        TestWorkspace workspace = workspace()
                .index("abqi-2012", "2025-05-01")
                .uncapped()
                .stock("AAA", 10, 3e7)
                .stock("TINY", 10, 100)
                .decision("2025-06", "TINY", "include");
        Report report = new ReportExporter(workspace.open()).of(workspace.review());

        assertThat(csv(report, "screening").get(2)).startsWith("TINY,selected,,");
        assertThat(csv(report, "screen-values")).contains("TINY,market_cap,fail,1000,at_least,200000000,");
    }

    private TestWorkspace workspace() {
        return TestWorkspace.in(folder.resolve("workspace"));
    }

    private List<String> csv(Report report, String table) throws IOException {
        report.write(folder, ExportFormat.CSV);
        return Files.readAllLines(folder.resolve(table + ".csv"));
    }

    private List<Row> sheet(Report report, String name) {
        return ExportedWorkbook.of(report.write(folder, ExportFormat.XLSX).get(0))
                .rows(name);
    }
}
