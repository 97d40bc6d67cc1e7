package org.reweigh.files.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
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
import org.reweigh.testing.ExportedWorkbook;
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
                .without("industry")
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
        ExportedWorkbook sheets = sheets(real());
        assertThat(sheets.sheetNames())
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
        Row keep = sheets.rows("Pro-forma").get(1);
        Row total = sheets.row("Cover", "Market value");
        assertLive(keep.getCell(10), "E2*F2", 900e6);
        assertLive(total.getCell(1), "SUM('Pro-forma'!$K$2:$K$4)", 1500e6);
        assertLive(keep.getCell(6), "K2/'Cover'!$B$" + (total.getRowNum() + 1), 0.6);
        assertLive(
                sheets.rows("Changes").get(1).getCell(4),
                "INDEX('Pro-forma'!$G$2:$G$4,MATCH(A2,'Pro-forma'!$A$2:$A$4,0))",
                0.4);
        assertThat(sheets.cells()
                        .filter(cell -> cell.toString().startsWith("IF("))
                        .map(Cell::getStringCellValue))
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
        List<Row> rows = sheets(report).rows(sheet);
        assertThat(rows.get(0).getRowNum()).isZero();
        assertThat(rows.get(0)).map(ExportedWorkbook::text).startsWith(columns.split(","));
        assertThat(report.tables())
                .filteredOn(table -> table.file().equals(file))
                .singleElement()
                .satisfies(table -> assertThat(table.rows()).hasSize(rows.size() - 1));
    }

    @Test
    void aNameThatLooksLikeAFormulaIsTextInEveryDocument() throws IOException {
        assertThat(sheets(real())
                        .cells()
                        .filter(cell -> List.of("=1+1", "@ deal").contains(ExportedWorkbook.text(cell)))
                        .map(Cell::getCellType))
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
                        "The index's level",
                        "Price return: 1,000.00",
                        "Small: $300M to $2B (2 of 3 names)",
                        "By industry",
                        "Banks (2 of 3 names)",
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
        assertAlertOnEverySheet(sheets(report), alert, 2);
        assertAlertOnEverySheet(
                ExportedWorkbook.of(report.write(folder, ExportFormat.COMMITTEE).get(0)), alert, 30);
        report.write(folder, ExportFormat.CSV);
        assertThat(folder.resolve("announcement.txt")).content().startsWith(alert);
        assertThat(folder.resolve("summary.csv"))
                .content()
                .contains("scenario,R&D <dear>\nscenario_change_1,NEW closes at $90.00 on 2025-05-30\n");

        Report history =
                new ReportExporter(supposed).of(supposed.history(workspace.definition(), null, ProgressListener.NONE));
        assertAlertOnEverySheet(
                ExportedWorkbook.of(new ReportExporter(supposed)
                        .write(history, folder, ExportFormat.XLSX)
                        .get(0)),
                alert,
                1);
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "PDF", "COMMITTEE"})
    void theSameInputGivesTheSameBytes(ExportFormat format) {
        assertThat(real().write(folder.resolve("one"), format).get(0))
                .hasSameBinaryContentAs(
                        real().write(folder.resolve("two"), format).get(0));
    }

    @Test
    void thePackAccountsForDriftAndForANameThatDroppedOut() throws IOException {
        // Set at 900, 600 and 500 of 2,000. Then GONE is delisted, and KEEP rises by half: 1,350 of 1,950.
        workspace.stock("GONE", 50, 1e7).action("2025-06-04", "GONE", "delete").price("2025-06-05", "KEEP", 135);

        assertThat(pages(real()).get(0).replaceAll("\\s+", " "))
                .contains(
                        "Of 4 considered, 3 pass the screens and 3 are selected. 1 has dropped out since (GONE).",
                        "That makes 2 constituents: the 2 of today, less 1 deleted, plus 1 added.",
                        "KEEP was set at 45.00%, and is 69.23% on 2025-06-06.");
    }

    private static void assertAlertOnEverySheet(ExportedWorkbook book, String alert, int withinRows) {
        assertThat(book.sheetNames())
                .allSatisfy(sheet -> assertThat(book.cells(sheet))
                        .anyMatch(cell -> cell.getRowIndex() < withinRows
                                && ExportedWorkbook.text(cell).startsWith(alert)));
    }

    private Report real() {
        ReportExporter exports = new ReportExporter(workspace.open());
        return exports.of(exports.preview(workspace.review(), OptionalDouble.of(1e9)));
    }

    private static void assertLive(Cell cell, String formula, double value) {
        assertThat(cell.getCellFormula()).isEqualTo(formula);
        assertThat(cell.getNumericCellValue()).isCloseTo(value, within(value * 1e-12));
    }

    private ExportedWorkbook sheets(Report report) {
        return ExportedWorkbook.of(report.write(folder, ExportFormat.XLSX).get(0));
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
