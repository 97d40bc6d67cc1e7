package org.reweigh.files.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.TestWorkspace;

/** OLD and KEEP hold $300M and $900M. OLD has a deal pending by the review, and NEW, with $600M, takes its place. */
class WorkbookAndPackTest {
    private static final Scenario DEARER = new Scenario(
            "R&D <dear>",
            "IDX",
            "",
            "",
            List.of(new ScenarioChange.ClosePrice("NEW", LocalDate.parse("2025-05-30"), 90)));

    @TempDir
    Path folder;

    private TestWorkspace workspace;

    @BeforeEach
    void open() {
        workspace = TestWorkspace.in(folder.resolve("workspace"))
                .index("abqi-2012", "2025-05-01")
                .days("2025-05-01", "2025-06-06")
                .uncapped()
                .stock("KEEP", 90, 1e7, "name=Crédit 銀行")
                .stock("OLD", 30, 1e7)
                .stock("NEW", 60, 1e7, "name==1+1")
                .constituents("KEEP", "OLD")
                .decision("2025-06", "OLD", "exclude", "reason=@ deal", "by=Chair")
                .action("2025-06-12", "KEEP", "split", "ratio=2");
    }

    @Test
    void aFundTradesTheChangeOfWeight() throws IOException {
        // KEEP goes from 75% to 60%: $150M of a billion, at $90, against $90M traded a day.
        real().write(folder, ExportFormat.CSV);
        String[] keep = Files.readAllLines(folder.resolve("trades.csv")).get(1).split(",", -1);
        assertThat(keep[0]).isEqualTo("KEEP");
        assertThat(Double.parseDouble(keep[1])).isCloseTo(-150e6, within(1e-4));
        assertThat(Double.parseDouble(keep[2])).isCloseTo(-150e6 / 90, within(1e-6));
        assertThat(Double.parseDouble(keep[3])).isCloseTo(5.0 / 3, within(1e-12));
    }

    @Test
    void anExportWithNoFundTakesAwayEarlierTradesButNotSomebodyElsesFile() throws IOException {
        Report without = new ReportExporter(workspace.open()).of(workspace.review());
        real().write(folder, ExportFormat.CSV);
        without.write(folder, ExportFormat.CSV);
        assertThat(folder.resolve("trades.csv")).doesNotExist();
        Files.writeString(folder.resolve("trades.csv"), "time,symbol,price");
        without.write(folder, ExportFormat.CSV);
        assertThat(folder.resolve("trades.csv")).hasContent("time,symbol,price");
    }

    @Test
    void aFailedExportKeepsTheEarlierTrades() throws IOException {
        real().write(folder, ExportFormat.CSV);
        Files.delete(folder.resolve("capping.csv"));
        Files.createDirectory(folder.resolve("capping.csv"));
        assertThatThrownBy(() -> new ReportExporter(workspace.open())
                        .of(workspace.review())
                        .write(folder, ExportFormat.CSV))
                .isInstanceOf(ProblemException.class);
        assertThat(folder.resolve("trades.csv")).content().contains("KEEP");
    }

    @Test
    void theWorkbooksWeightsAreFormulasStoredWithTheirValues() throws IOException {
        Map<String, List<Row>> sheets = sheets(real());
        assertThat(sheets.keySet())
                .containsExactly(
                        "Summary",
                        "Cover",
                        "Changes",
                        "Pro-forma",
                        "Screening",
                        "Capping",
                        "Decisions",
                        "Watch list",
                        "Trades",
                        "Screen values",
                        "Selection",
                        "Columns");
        Row keep = sheets.get("Pro-forma").get(1);
        Row total = sheets.get("Cover").stream()
                .filter(row -> row.getCellText(0).equals("Market value"))
                .findFirst()
                .orElseThrow();
        assertLive(keep.getCell(10), "E2*F2", 900e6);
        assertLive(total.getCell(1), "SUM('Pro-forma'!$K$2:$K$4)", 1500e6);
        assertLive(keep.getCell(6), "K2/'Cover'!$B$" + total.getRowNum(), 0.6);
        assertLive(
                sheets.get("Changes").get(1).getCell(4),
                "INDEX('Pro-forma'!$G$2:$G$4,MATCH(A2,'Pro-forma'!$A$2:$A$4,0))",
                0.4);
        assertThat(cells(sheets)
                        .filter(cell -> String.valueOf(cell.getFormula()).startsWith("IF("))
                        .map(Cell::getRawValue))
                .hasSize(6)
                .containsOnly("OK");
    }

    /** The layout of the first release, which programs read: a header in row 1, and below it only the rows. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Summary|summary|item,value",
                "Pro-forma|proforma|symbol,name,change,target_weight,index_shares,price,weight,current_weight,reason",
                "Screening|screening|symbol,outcome,failed_screen,name,reason",
                "Screen values|screen-values|symbol,screen,result,value,comparison,threshold,note",
                "Selection|selection|rank,symbol,value,group,ground,swapped_with,selected",
                "Capping|capping|stage,iteration,symbol,weight,capped"
            })
    void aSheetKeepsItsFirstColumnsAndHoldsOnlyItsRows(String sheet, String file, String columns) throws IOException {
        Report report = real();
        List<Row> rows = sheets(report).get(sheet);
        assertThat(rows.get(0).getRowNum()).isEqualTo(1);
        assertThat(rows.get(0).stream().map(Cell::getText)).startsWith(columns.split(","));
        assertThat(report.tables())
                .filteredOn(table -> table.file().equals(file))
                .singleElement()
                .satisfies(table -> assertThat(table.rows()).hasSize(rows.size() - 1));
    }

    @Test
    void aNameThatLooksLikeAFormulaIsTextInEveryDocument() throws IOException {
        assertThat(cells(sheets(real()))
                        .filter(cell ->
                                cell.getText().equals("=1+1") || cell.getText().equals("@ deal"))
                        .map(Cell::getType))
                .hasSize(5)
                .containsOnly(CellType.STRING);
        assertThat(pages(real()).get(0)).contains("NEW (=1+1)");
        for (Path file : real().write(folder, ExportFormat.CSV)) {
            assertThat(file).content().doesNotContainPattern("(?m)(^ *|,\"?)[=@]");
        }
    }

    @Test
    void thePackHasEverySectionAndMarksEveryPage() throws IOException {
        List<String> pages = pages(real());
        assertThat(pages)
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "IDX: June 2025 reconstitution · DRAFT · as of 2025-06-06 · rule book abqi-2012 · no waivers",
                                "CONFIDENTIAL until the announcement on 13 June 2025",
                                "Page " + (pages.indexOf(page) + 1) + " of " + pages.size()));
        assertThat(pages.get(0)).contains("40.00%"); // the turnover: NEW from nothing to 40%
        assertThat(pages.get(1)).contains("Changes, with reasons");
        assertThat(String.join("", pages))
                .containsSubsequence(
                        "Changes, with reasons",
                        "Weights",
                        "Capping",
                        "Watch list",
                        "Trades",
                        "Pending corporate actions",
                        "KEEP Crédit ?? 2025-06-12 Split, 2 for 1",
                        "Small: $300M to $2B (2 of 3 names)",
                        "By industry",
                        "Decisions",
                        "@ deal Chair",
                        "Votes");
    }

    @Test
    void theAnnouncementListsTheChangesAndIsConfidentialUntilItsDate() {
        assertThat(new ReportExporter(workspace.open()).announcement(workspace.review()))
                .startsWith("CONFIDENTIAL until the announcement on 13 June 2025.\nDRAFT")
                .contains(
                        "before the open on Monday, 23 June 2025.",
                        "Additions: 1\n  NEW  =1+1\n",
                        "Deletions: 1\n  OLD  OLD Corp\n");
        workspace.days("2025-05-01", "2025-06-16").price("2025-06-12", "KEEP", 45);
        assertThat(new ReportExporter(workspace.open()).announcement(workspace.review()))
                .startsWith("DRAFT");
    }

    @Test
    void aScenarioIsNamedOnEveryPageAndSheetAndInTheSummary() throws IOException {
        Workbench supposed = workspace.open().withScenario(DEARER);
        Report report = new ReportExporter(supposed)
                .of(supposed.review(workspace.definition(), null, null, ProgressListener.NONE));
        String alert = "SCENARIO \"R&D <dear>\"";
        assertThat(pages(report)).allSatisfy(page -> assertThat(page).contains(alert));
        assertThat(sheets(report).values())
                .allSatisfy(rows -> assertThat(rows.subList(0, 2))
                        .anyMatch(row -> row.getCellText(0).startsWith(alert)));
        report.write(folder, ExportFormat.CSV);
        assertThat(folder.resolve("announcement.txt")).content().startsWith(alert);
        assertThat(folder.resolve("summary.csv"))
                .content()
                .contains("scenario,R&D <dear>\nscenario_change_1,NEW closes at $90.00 on 2025-05-30\n");

        Report history =
                new ReportExporter(supposed).of(supposed.history(workspace.definition(), null, ProgressListener.NONE));
        assertThat(sheets(new ReportExporter(supposed)
                                .write(history, folder, ExportFormat.XLSX)
                                .get(0))
                        .values())
                .allSatisfy(rows -> assertThat(rows.get(0).getCellText(0)).startsWith(alert));
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "PDF"})
    void theSameInputGivesTheSameBytes(ExportFormat format) {
        assertThat(real().write(folder.resolve("one"), format).get(0))
                .hasSameBinaryContentAs(
                        real().write(folder.resolve("two"), format).get(0));
    }

    private Report real() {
        ReportExporter exports = new ReportExporter(workspace.open());
        return exports.of(exports.preview(workspace.review(), OptionalDouble.of(1e9)));
    }

    private static void assertLive(Cell cell, String formula, double value) {
        assertThat(cell.getFormula()).isEqualTo(formula);
        assertThat(Double.parseDouble(cell.getRawValue())).isCloseTo(value, within(value * 1e-12));
    }

    private static Stream<Cell> cells(Map<String, List<Row>> sheets) {
        return sheets.values().stream()
                .flatMap(List::stream)
                .flatMap(Row::stream)
                .filter(Objects::nonNull);
    }

    private Map<String, List<Row>> sheets(Report report) throws IOException {
        return sheets(report.write(folder, ExportFormat.XLSX).get(0));
    }

    private static Map<String, List<Row>> sheets(Path file) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    private List<String> pages(Report report) throws IOException {
        try (PDDocument pack =
                Loader.loadPDF(report.write(folder, ExportFormat.PDF).get(0).toFile())) {
            PDFTextStripper reader = new PDFTextStripper();
            reader.setPageEnd("\f");
            return List.of(reader.getText(pack).split("\f"));
        }
    }
}
