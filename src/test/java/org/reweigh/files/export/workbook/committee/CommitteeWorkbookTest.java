package org.reweigh.files.export.workbook.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.comparison.ComparisonFileReader;
import org.reweigh.testing.ExportedWorkbook;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** Unless a test says otherwise, AAA to EEE have 40, 30, 15, 10 and 5% of the market cap. */
class CommitteeWorkbookTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final List<String> SYMBOLS = List.of("AAA", "BBB", "CCC", "DDD", "EEE");
    private static final String TWO_STAGE = "{'type': 'two_stage', 'first': 0.35, 'second': 0.25, 'largest_kept': 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "regional-banks, 9, 3",
        "regional-banks, 40, 1.3",
        "community-banks, 20, 30",
        "community-banks, 0, 0.5",
        "capital-strength, 7, 1.01",
        "composite, 30, 10"
    })
    void aSampleRecalculatesToTheEnginesWeightsBeforeAndAfterAPriceIsTypedOver(
            String sample, int place, double factor) {
        Workbench real = Workbench.open(Path.of("sample-workspaces", sample), ProgressListener.NONE);
        ReviewWithHistory reviewed = real.review(real.indexes().get(0), null, null, ProgressListener.NONE);
        Review review = reviewed.review();
        ExportedWorkbook book = export(real, reviewed);
        assertStoredValuesAreTheFormulas(book);
        assertMatchesEngine(book, reviewed);

        Security security = review.weighting().securities().get(place);
        int day = review.weighting().day();
        Cell price = book.cell("Capping", review.symbol(security), "Reference price");
        price.setCellValue(price.getNumericCellValue() * factor);
        book.recalculate();
        Workbench supposed = real.withScenario(new Scenario(
                "dear",
                review.index().id(),
                "",
                "",
                List.of(new ScenarioChange.ClosePrice(
                        security.symbol(day), review.market().date(day), security.price(day) * factor))));

        assertMatchesEngine(book, supposed.review(supposed.indexes().get(0), null, null, ProgressListener.NONE));
        assertThat(check(book)).isEqualTo("OK");
        assertThat(book.sheetNames())
                .allSatisfy(sheet -> assertThat(book.cells(sheet))
                        .anyMatch(cell -> ExportedWorkbook.text(cell).startsWith("TYPED OVER")));
    }

    @Test
    void theLargestNameChangesWithAShareCount() {
        ExportedWorkbook book = export(workspace("'market_cap', 'caps': [" + TWO_STAGE + "}]"));
        // AAA is cut to 35%, and BBB to 25%; the other three share 40% as 15 : 10 : 5.
        assertTargets(book, 0.35, 0.25, 0.2, 0.4 / 3, 0.2 / 3);

        book.cell("Capping", "CCC", "Shares").setCellValue(1.15e7);
        book.recalculate();

        // CCC has 115 of 200, so it keeps 35%. AAA and then BBB are cut to 25%, and the last two share 15%.
        assertTargets(book, 0.25, 0.25, 0.35, 0.1, 0.05);
        assertThat(book.cells("Summary")
                        .filter(cell -> cell.getColumnIndex() > 12 && cell.getRowIndex() == 4)
                        .map(ExportedWorkbook::text))
                .contains("CCC");
    }

    @Test
    void theTriggerFollowsAPrice() {
        ExportedWorkbook book = export(workspace("'market_cap', 'caps': [" + TWO_STAGE
                + ", 'trigger': {'largest_above': 0.4, 'those_above': 0.5, 'sum_above': 0.9, 'needs': 'either'}}]"));
        assertStoredValuesAreTheFormulas(book);
        assertTargets(book, 0.4, 0.3, 0.15, 0.1, 0.05); // exactly 40% isn't above it

        book.cell("Capping", "AAA", "Reference price").setCellValue(10.01);
        book.recalculate();

        assertTargets(book, 0.35, 0.25, 0.2, 0.4 / 3, 0.2 / 3);
    }

    @Test
    void aLaterCapKeepsTheLimitsOfAnEarlierOne() {
        ExportedWorkbook book =
                export(workspace("'market_cap', 'caps': [" + TWO_STAGE + "}, {'type': 'single', 'limit': 0.31}]"));
        assertStoredValuesAreTheFormulas(book);

        setting(book, "Cap").setCellValue(0.27);
        book.recalculate();

        // BBB stays at its 25%, so the other three share 48%.
        assertTargets(book, 0.27, 0.25, 0.24, 0.16, 0.08);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'equal'|0.2", "'float_market_cap'|0.5"})
    void otherSchemesFollowAPriceAsTheirRuleSays(String scheme, double weight) {
        // Half of AAA floats, so at three times its price it has 60 beside the others' 60.
        ExportedWorkbook book = export(workspace(scheme).from("2025-05-02", "AAA", "free_float=0.5"));
        assertStoredValuesAreTheFormulas(book);

        book.cell("Capping", "AAA", "Reference price").setCellValue(30);
        book.recalculate();

        assertThat(book.number("Pro-forma", "AAA", "Proposed")).isCloseTo(weight, CLOSE);
    }

    @Test
    void theCheckSaysWhenCapsCannotBeMetOrAPriceIsNoNumber() {
        ExportedWorkbook book = export(workspace("'market_cap', 'caps': [{'type': 'single', 'limit': 0.35}]"));

        setting(book, "Cap").setCellValue(0.19);
        book.recalculate();
        assertThat(check(book)).isEqualTo("The caps leave no room for 100%");
        assertThat(status(book)).startsWith("TYPED OVER").contains("They are wrong");

        setting(book, "Cap").setCellValue(0.35);
        book.recalculate();
        assertThat(status(book)).startsWith("DRAFT");

        book.cell("Capping", "AAA", "Reference price").setCellValue("ten");
        book.recalculate();
        assertThat(check(book)).isEqualTo("A blue cell is not a number");
        assertThat(status(book)).contains("They are wrong");
    }

    @Test
    void theCheckSaysWhenThePassesDoNotSuffice() {
        // Each name is a hundredth of the one before, so each pass caps only one more. Ten are needed, and there are
        // nine.
        TestWorkspace workspace = rules("'market_cap', 'caps': [{'type': 'single', 'limit': 0.95}]");
        IntStream.range(0, 11).forEach(i -> workspace.stock("S" + i, 10, Math.pow(100, 11 - i) / 1e8));
        ExportedWorkbook book = export(workspace);

        setting(book, "Cap").setCellValue(0.095);
        book.recalculate();

        assertThat(check(book)).isEqualTo("The passes did not suffice");
    }

    @Test
    void underAGroupCapThePassesAreValuesAndNothingIsOfferedToTypeOver() {
        ExportedWorkbook book =
                export(workspace("'market_cap', 'caps': [{'type': 'group', 'column': 'issuer', 'limit': 0.35}]"));
        assertStoredValuesAreTheFormulas(book);

        assertTargets(book, 0.35, 0.325, 0.1625, 0.65 / 6, 0.65 / 12);
        assertThat(book.cell("Capping", "AAA", "Target weight").getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(book.cell("Capping", "AAA", "Reference price").getCellStyle().getFillForegroundColorColor())
                .isNull();
        assertThat(book.rows("Capping").get(1).getCell(0).getStringCellValue()).contains("The passes are values");
    }

    @Test
    void everySheetPrintsOnePageWideWithItsStatusAndUsersTextStaysText() {
        ExportedWorkbook book =
                export(workspace("'market_cap'").from("2025-05-02", "AAA", "name==1+1", "cusip=012345E10"));

        assertThat(book.sheetNames())
                .containsExactly("Summary", "Pro-forma", "Capping", "Screens", "Trades", "Watch list", "Record");
        assertThat(book.cells()
                        .filter(cell -> ExportedWorkbook.text(cell).equals("=1+1"))
                        .map(Cell::getCellType))
                .hasSize(4)
                .containsOnly(CellType.STRING);
        assertThat(book.cell("Pro-forma", "AAA", "CUSIP").getStringCellValue()).isEqualTo("012345E10");
        for (String name : book.sheetNames()) {
            XSSFSheet sheet = book.book().getSheet(name);
            assertThat(sheet.getFitToPage()).isTrue();
            assertThat(sheet.getHeader().getLeft()).contains("DRAFT");
            assertThat(sheet.getFooter().getLeft()).startsWith("CONFIDENTIAL");
            assertThat(sheet.getRepeatingRows() == null).isEqualTo(name.equals("Summary"));
        }
    }

    @Test
    void aComparisonReadsItsProposedWeights() {
        TestWorkspace workspace =
                workspace("'market_cap'").constituents("AAA", "EEE").decision("2025-06", "EEE", "exclude");
        export(workspace);

        ComparisonFile read = ComparisonFileReader.read(
                folder.resolve("committee.xlsx"),
                "IDX",
                workspace.open().market(),
                CellNotation.UNSTATED,
                Map.of(),
                ProgressListener.NONE);

        assertThat(read.notes()).isEmpty();
        assertThat(read.weights()).containsOnlyKeys("AAA", "BBB", "CCC", "DDD");
        assertThat(read.weights().get("AAA")).isCloseTo(40.0 / 95, CLOSE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Now", "Target", "Proposed", "Difference", "Index shares", "Price"})
    void typingOverAnyFigureOfTheProFormaEndsItsStatus(String column) {
        ExportedWorkbook book = export(workspace("'market_cap'"));
        Cell cell = book.cell("Pro-forma", "BBB", column);

        cell.removeFormula();
        cell.setCellValue(0.7);
        book.recalculate();

        assertThat(status(book)).isEqualTo("TYPED OVER: not the exported figures. CONFIDENTIAL.");
    }

    @Test
    void anEmptiedCapIsNotTakenForNoCap() {
        ExportedWorkbook book = export(workspace("'market_cap', 'caps': [" + TWO_STAGE + "}]"));

        setting(book, "Second cap").setBlank();
        book.recalculate();

        assertThat(check(book)).isEqualTo("A cap or a trigger is empty");
    }

    @Test
    void theTotalsDoNotTouchTheRowsThatMayBeSorted() {
        ExportedWorkbook book = export(workspace("'market_cap'"));
        int last = book.row("Pro-forma", "EEE").getRowNum();

        assertThat(book.book().getSheet("Pro-forma").getRow(last + 1).getPhysicalNumberOfCells())
                .isZero();
        assertThat(book.book().getSheet("Pro-forma").getRow(last + 2).getCell(1).getStringCellValue())
                .isEqualTo("Total");
    }

    private TestWorkspace rules(String weighting) {
        return new TestRuleBooks()
                .with("weighting", "{'scheme': " + weighting + "}")
                .in(folder.resolve("workspace"))
                .days("2025-05-01", "2025-06-06");
    }

    private TestWorkspace workspace(String weighting) {
        TestWorkspace workspace = rules(weighting);
        double[] shares = {4e6, 3e6, 1.5e6, 1e6, 5e5};
        IntStream.range(0, shares.length).forEach(i -> workspace.stock(SYMBOLS.get(i), 10, shares[i], "free_float=1"));
        return workspace;
    }

    private ExportedWorkbook export(TestWorkspace workspace) {
        return export(workspace.open(), workspace.review());
    }

    private ExportedWorkbook export(Workbench workbench, ReviewWithHistory reviewed) {
        return ExportedWorkbook.of(new ReportExporter(workbench)
                .of(reviewed)
                .write(folder, ExportFormat.COMMITTEE)
                .get(0));
    }

    private static Cell setting(ExportedWorkbook book, String label) {
        return book.row("Capping", label).getCell(CappingSettingCells.VALUES);
    }

    private static String check(ExportedWorkbook book) {
        return book.cells("Capping")
                .filter(cell -> cell.toString().startsWith("IFERROR("))
                .map(ExportedWorkbook::text)
                .findFirst()
                .orElseThrow();
    }

    private static String status(ExportedWorkbook book) {
        return ExportedWorkbook.text(book.rows("Summary").get(1).getCell(0));
    }

    private static void assertTargets(ExportedWorkbook book, double... weights) {
        assertThat(SYMBOLS.stream()
                        .mapToDouble(symbol -> book.number("Pro-forma", symbol, "Target"))
                        .toArray())
                .containsExactly(weights, CLOSE);
        assertThat(check(book)).isEqualTo("OK");
    }

    private static void assertStoredValuesAreTheFormulas(ExportedWorkbook book) {
        List<Cell> formulas = book.cells()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
        List<Object> stored = formulas.stream().map(ExportedWorkbook::value).toList();
        book.recalculate();
        for (int i = 0; i < formulas.size(); i++) {
            Cell cell = formulas.get(i);
            String where = cell.getSheet().getSheetName() + " " + cell.getAddress();
            if (stored.get(i) instanceof Double number) {
                double tolerance = where.startsWith("Trades") ? 1e-3 : 1e-9 * Math.max(1, Math.abs(number));
                assertThat(cell.getNumericCellValue()).as(where).isCloseTo(number, within(tolerance));
            } else {
                assertThat(ExportedWorkbook.value(cell)).as(where).isEqualTo(stored.get(i));
            }
        }
    }

    private static void assertMatchesEngine(ExportedWorkbook book, ReviewWithHistory reviewed) {
        for (ProForma.Row row : reviewed.proForma().rows()) {
            String symbol = reviewed.review().symbol(row.security());
            assertThat(Stream.of("Target", "Proposed", "Now")
                            .mapToDouble(column -> book.number("Pro-forma", symbol, column))
                            .toArray())
                    .as(symbol)
                    .containsExactly(new double[] {row.targetWeight(), row.weight(), row.currentWeight()}, CLOSE);
            assertThat(book.number("Pro-forma", symbol, "Index shares"))
                    .as(symbol)
                    .isCloseTo(row.indexShares(), within(1e-9 * row.indexShares()));
        }
    }
}
