package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class FileImporterTest {
    private static final LocalDate BASE = LocalDate.of(2025, 5, 2);
    private static final ImportOptions NONE = dated(null);
    private static final ImportOptions DATED = dated(BASE);
    private static final int DAY = TestWorkspace.day("2025-05-02");
    private static final String SCREENER = """
            Symbol,Name,Last Sale,Net Change,% Change,Market Cap,Country,IPO Year,Volume,Sector,Industry
            AAA,Alder Inc. Common Stock,$12.50,0.1,0.806%,2500000.00,United States,1999,300,Finance,Banks
            AAAW,Alder Inc. Warrant,$0.125,0.00,0.00%,0.00,United States,,10,Finance,Banks
            NA,Nadir Ltd. American Depositary Shares,$5.00,-0.1,-1.961%,7500000.00,Chile,,20,Energy,Coal
            """;
    private static final String DIRECTORY = """
            ACT Symbol|Security Name|Exchange|CQS Symbol|ETF|Round Lot Size|Test Issue|NASDAQ Symbol
            AAA|Alder, Inc. Common Stock|A|AAA|N|100|N|AAA
            BBB|Birch Income Shares|P|BBB|Y|100|N|BBB
            ZTST|Test Common Stock|N|ZTST|N|100|Y|ZTST
            File Creation Time: 0602202521:31||||||
            """;
    private static final String YFINANCE = "Date,Open,High,Low,Close,Adj Close,Volume,Dividends,Stock Splits\n";

    private TextWorkspace folder;
    private TextWorkspace downloads;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = new TextWorkspace(path.resolve("workspace"));
        downloads = new TextWorkspace(path.resolve("downloads"));
        new NewWorkspaceRequest(folder.path(), "comp-2012", BASE, "", List.of()).create();
    }

    private RecognisedFile recognise(String name, String text, ImportOptions options) {
        return FileImporter.into(folder.path(), ProgressListener.NONE)
                .recognise(downloads.put(name, text).path().resolve(name), options);
    }

    private ImportPlan preview(RecognisedFile... files) {
        return FileImporter.into(folder.path(), ProgressListener.NONE).preview(List.of(files), ProgressListener.NONE);
    }

    private ImportPlan.Part bring(String name, String text, ImportOptions options) {
        ImportPlan plan = preview(recognise(name, text, options));
        plan.confirm();
        return plan.parts().get(0);
    }

    private List<String> constituents() {
        return folder.open().index(null).constituents().stream()
                .map(each -> each.symbol() + " " + NumberFormats.withoutTrailingZeros(each.weight(), 9))
                .toList();
    }

    @Test
    void aScreenerAloneGivesACompositeProForma() {
        bring("a.csv", SCREENER, DATED.set("exchange", "Nasdaq"));
        Workbench workbench = folder.open();

        assertThat(workbench
                        .review(workbench.index("COMP"), null, null, ProgressListener.NONE)
                        .proForma()
                        .rows())
                .extracting(row -> row.security().toString(), ProForma.Row::indexShares, ProForma.Row::weight)
                .containsExactly(tuple("AAA", 200_000.0, 1.0));
        assertThat(folder.security("NA").number("screener_shares", DAY)).isEqualTo(1_500_000);
        assertThat(folder.security("AAAW").shares(DAY)).isNaN();
        assertThat(workbench.market().columns()).doesNotContain("industry");
    }

    @Test
    void aScreenerNeedsItsDateAndAWeekendsIsFridays() {
        assertThat(recognise("a.csv", SCREENER, NONE).questions())
                .extracting(ImportQuestion::kind)
                .containsExactly(ImportQuestion.Kind.AS_OF);
        bring("a.csv", SCREENER, dated(BASE.plusDays(1)));
        assertThat(folder.trades("AAA")).containsExactly("2025-05-02 12.5 300");
    }

    @Test
    void theFirstDirectoryHoldsFromTheStartAndALaterOneFromItsDate() {
        bring("a.txt", DIRECTORY, NONE);
        bring("b.txt", DIRECTORY.replace("Stock|A|", "Stock|N|"), NONE);

        assertThat(folder.load().market().securities())
                .extracting(
                        Security::toString, each -> each.text("exchange", DAY), each -> each.text("security_type", DAY))
                .containsExactly(tuple("AAA", "NYSE American", "common"), tuple("BBB", "NYSE Arca", "etf"));
        assertThat(folder.security("AAA").text("exchange", TestWorkspace.day("2025-06-02")))
                .isEqualTo("NYSE");
    }

    @Test
    void aScreenerAndADirectoryOfOneDayGoTogether() {
        preview(recognise("a.csv", SCREENER, DATED), recognise("b.txt", DIRECTORY, DATED))
                .confirm();
        assertThat(folder.security("AAA").text("exchange", DAY)).isEqualTo("NYSE American");
    }

    @Test
    void aNasdaqHistoryIsMonthFirstAndNamedAfterItsSymbol() {
        String history = "Date, Close/Last, Volume, Open, High, Low\n05/02/2025, $12.50, N/A, $1, $1, $1\n";
        assertThat(recognise("data.csv", history, NONE).questions())
                .extracting(ImportQuestion::kind)
                .containsExactly(ImportQuestion.Kind.SYMBOL);

        bring("AAA.csv", history, NONE);
        assertThat(folder.put("universe.csv", "symbol\nAAA\n").trades("AAA")).containsExactly("2025-05-02 12.5 0");
    }

    @ParameterizedTest
    @CsvSource({"10, 400, 0.05", "40, 100, 0.2"})
    void aSplitCountsOnceWhetherOrNotTheClosesAreAdjusted(String close, String volume, String dividend) {
        folder.put("universe.csv", "symbol\nAAA\n");
        bring(
                "AAA.csv",
                YFINANCE
                        + "2025-05-02 00:00:00-04:00,1,1,1,%s,9,%s,%s,0.0\n2025-05-05 00:00:00-04:00,1,1,1,11,9,500,0.0,4.0\n"
                                .formatted(close, volume, dividend),
                NONE);

        assertThat(folder.trades("AAA")).containsExactly("2025-05-02 40 100", "2025-05-05 11 500");
        assertThat(folder.security("AAA").actions())
                .extracting(CorporateAction::describe)
                .containsExactly("Dividend of $0.20", "Split, 4 for 1");
    }

    @Test
    void aSplitThatTheWorkspaceHasCountsOnceToo() {
        folder.put("universe.csv", "symbol\nAAA\n")
                .put("actions.csv", "ex_date,symbol,type,ratio\n2025-05-05,AAA,split,2\n");
        bring(
                "aaa_us_d.csv",
                "Date,Open,High,Low,Close,Volume\n2025-05-02,1,1,1,10,400\n2025-05-05,1,1,1,11,500\n",
                NONE);
        assertThat(folder.trades("AAA")).containsExactly("2025-05-02 20 200", "2025-05-05 11 500");
    }

    @Test
    void closesThatAreAdjustedForTheirDividendsAreSaidToBe() {
        assertThat(bring("AAA.csv", "Date,Close,Volume,Dividends,Stock Splits\n2025-05-02,10,1,0.1,0\n", NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("auto_adjust=False");
    }

    @Test
    void holdingsLeaveOutCashAndFuturesAndKeepEveryDigit() {
        ImportPlan.Part part = bring("a.csv", """
                Some Fund
                Fund Holdings as of,"May 01, 2025"

                Ticker,Name,Asset Class,Market Value,Weight (%)
                "AAA","ALDER","Equity","99,996.00","99.00"
                "CASH","CASHMERE MILLS","Equity","4.00","0.00"
                "USD","USD CASH","Cash","1,010.00","1.00"
                "ESM5","EMINI JUN 25","Futures","0.00","0.00"

                "All rights reserved, and so on.
                Holdings may change."
                """, NONE);
        assertThat(constituents()).containsExactly("AAA 0.99996", "CASH 0.00004");
        assertThat(part.warnings()).singleElement().asString().contains("2025-05-01", "base date is 2025-05-02");
    }

    @Test
    void invescoHoldingsAreKnownByTheirFundTicker() {
        assertThat(bring("a.csv", """
                Fund Ticker,Holding Ticker,MarketValue,Weight,Name,Class of Shares,Date
                FND,AAA ,"7,500.00",74.257,Alder,Common Stock,05/02/2025
                FND,BBB ,"2,500.00",24.752,Birch,Common Stock,05/02/2025
                FND,-CASH-,100.00,0.990,Cash/Receivables/Payables,,05/02/2025
                """, NONE).warnings()).isEmpty();
        assertThat(constituents()).containsExactly("AAA 0.75", "BBB 0.25");
    }

    @Test
    void spdrHoldingsComeAsAWorkbook() throws IOException {
        downloads.put(
                "a.xlsx",
                TextWorkspace.workbook(
                        "holdings",
                        List.of(
                                List.of("Holdings:", "As of 02-May-2025"),
                                List.of("Name", "Ticker", "Weight", "Shares Held"),
                                List.of("Alder", "AAA", "59.400000", "5.000"),
                                List.of("Future Birch", "BBB", "39.600000", "5.000"),
                                List.of("U.S. Dollar", "CASH_USD", "1.000000", "5.000"),
                                List.of("Past results say little about the future."))));
        preview(FileImporter.into(folder.path(), ProgressListener.NONE)
                        .recognise(downloads.path().resolve("a.xlsx"), NONE))
                .confirm();
        assertThat(constituents()).containsExactly("AAA 0.6", "BBB 0.4");
    }

    @Test
    void anIndexHistoryLeavesOutTheDayThatHasNotClosed() {
        ImportPlan.Part part = bring(
                "a.csv", "Trade Date,Index Value,Net Change\n5/5/25,0.000,0.000\n5/2/25,\"1,234.50\",1.5\n", NONE);
        assertThat(part.outputs().get(0).firstRows()).containsExactly(List.of("2025-05-02", "1234.5"));
    }

    @Test
    void aMappingIsAskedForAndThenServesTheNextFile() {
        String header = "Tag;Kürzel;Kurs\n";
        assertThat(recognise("a.csv", header + "30.05.2025;AAA;1,5\n", NONE).questions())
                .extracting(ImportQuestion::kind)
                .containsExactly(ImportQuestion.Kind.TABLE);
        assertThat(recognise("a.csv", header, mapping(Map.of()))
                        .questions()
                        .get(0)
                        .reason())
                .contains("its close");
        assertThat(recognise("a.csv", header, mapping(Map.of("Kurs", "clsoe")))
                        .questions()
                        .get(0)
                        .reason())
                .contains("Did you mean close?");

        bring("a.csv", header + "29.05.2025;AAA;1,5\n", mapping(Map.of("Kurs", "close")));
        bring("b.csv", header + "30.05.2025;AAA;2,5\n", NONE);
        assertThat(folder.put("universe.csv", "symbol\nAAA\n").trades("AAA"))
                .containsExactly("2025-05-29 1.5 0", "2025-05-30 2.5 0");
    }

    @Test
    void textStaysTextAndANameCannotLeadOutOfTheWorkspace() throws IOException {
        ImportPlan.Part part = bring("..a.. b.csv", "Ticker,Name,ROE\nAAA,=1+1,-5%\n", NONE);

        assertThat(part.outputs().get(0).name()).matches("universe/import_-a-b_\\w+\\.csv");
        assertThat(folder.files().get(part.outputs().get(0).name())).endsWith("AAA,'=1+1,-0.05\n");
        assertThat(folder.security("AAA").name(DAY)).isEqualTo("=1+1");
    }

    @Test
    void aFileImportedTwiceUnderAnyNameChangesNothing() throws IOException {
        bring("a.csv", SCREENER, DATED);
        Map<String, String> before = folder.files();
        bring("copy.csv", SCREENER, DATED);
        assertThat(folder.files()).isEqualTo(before);
    }

    @Test
    void oneFaultyFileOrOneClashStopsAll() throws IOException {
        Map<String, String> before = folder.files();
        RecognisedFile sound = recognise("a.csv", SCREENER, DATED);

        assertThatThrownBy(() -> preview(sound, recognise("AAA.csv", "Date,Close\n2025-05-01,1x\n", NONE)))
                .hasMessageStartingWith("AAA.csv, line 2, column close");
        assertThatThrownBy(() -> preview(sound, recognise("AAA.csv", "Date,Close\n2025-05-02,13\n", NONE)))
                .hasMessageContainingAll("Nothing was imported", "12.5", "13");
        assertThat(folder.files()).isEqualTo(before);
    }

    @Test
    void anImportKilledBetweenItsFilesHasAddedNoneAndCanBeRunAgain() throws IOException {
        ImportPlan.Part part = bring("AAA.csv", YFINANCE + "2025-05-02,1,1,1,10,9,5,0.1,0\n", NONE);
        Map<String, String> whole = folder.data();
        folder.without(part.outputs().get(1).name())
                .put(
                        ".reweigh-import",
                        part.outputs().get(0).name() + "\n"
                                + part.outputs().get(1).name() + "\nuniverse.csv");
        assertThat(folder.load().warnings())
                .as("its action would be of an unknown symbol")
                .isEmpty();
        bring("AAA.csv", YFINANCE + "2025-05-02,1,1,1,10,9,5,0.1,0\n", NONE);
        assertThat(folder.data()).isEqualTo(whole);
    }

    @Test
    void aDamagedDownloadGivesAPlanOrAClearRefusal() {
        Random random = new Random(4);
        List<String> sound = List.of(
                SCREENER,
                DIRECTORY,
                YFINANCE + "2025-05-02,1,1,1,10,9,5,0.1,2\n2025-05-05,1,1,1,11,9,5,0,3\n",
                "Ticker,Name,Asset Class,Market Value,Weight (%)\nAAA,Alder,Equity,75,75\nBBB,Birch,Equity,25,25\n",
                "Trade Date,Index Value\n5/2/25,1234.5\n",
                SecFilesTest.TICKERS,
                SecFilesTest.FACTS,
                "[{\"symbol\": \"AAA\", \"name\": \"Alder\", \"lastsale\": \"$2\", \"netchange\": \"0.1\", \"marketCap\": \"800\"}]",
                "Equity,as of 05/02/2025\n,TICKER,% OF FUNDS,MARKET VALUE\n,AAA,<0.01%,5\n,BBB,99%,900\nBonds,as of\n,TICKER,% OF FUNDS\n,CCC,1%\n",
                ",AAA US Equity,,BBB US Equity,\nDates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME\n2025-05-02,1,2,3,4\n",
                "ticker,date,close,volume,closeunadj,divCash\nAAA,2025-05-01,5,1.5K,10,0\nAAA,2025-05-02,5,9,5,0.1\n");
        folder.put("universe.csv", "symbol\nAAA\n");
        FileImporter imports = FileImporter.into(folder.path(), ProgressListener.NONE);
        for (int i = 0; i < 440; i++) {
            StringBuilder text = new StringBuilder(sound.get(i % sound.size()));
            text.setCharAt(random.nextInt(text.length()), ",|\"\n0-.x {}[]:".charAt(random.nextInt(14)));
            text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
            Path file = downloads.put("AAA.csv", text.toString()).path().resolve("AAA.csv");
            try {
                assertThat(imports.preview(List.of(imports.recognise(file, DATED)), ProgressListener.NONE)
                                .parts())
                        .hasSize(1);
            } catch (ProblemException | InvalidRequestException refusal) {
                assertThat(refusal).hasMessageContaining("AAA");
            }
        }
    }

    @Test
    void aNewWorkspaceNeverReplacesOneAndNamesWhatIsWrong() {
        assertThatThrownBy(new NewWorkspaceRequest(folder.path(), "comp-2012", BASE, "", List.of())::create)
                .hasMessageContaining("a workspace already");
        assertThatThrownBy(new NewWorkspaceRequest(downloads.path(), "comp-2021", BASE, "", List.of())::create)
                .hasMessageContaining("comp-2012?");
        assertThatThrownBy(
                        new NewWorkspaceRequest(downloads.path(), "comp-2012", BASE.plusDays(1), "", List.of())::create)
                .hasMessageContaining("2025-05-02 or 2025-05-05");
        assertThatThrownBy(
                        new NewWorkspaceRequest(downloads.path(), "comp-2012", BASE, "", List.of("exchnage"))::create)
                .hasMessageContaining("exchange?");
        assertThat(downloads.path()).doesNotExist();
    }

    private static ImportOptions dated(@Nullable LocalDate asOf) {
        return new ImportOptions("", "", asOf, "", Map.of(), Map.of(), CellNotation.UNSTATED);
    }

    private static ImportOptions mapping(Map<String, String> more) {
        Map<String, String> mapping = new HashMap<>(Map.of("Tag", "date", "Kürzel", "symbol"));
        mapping.putAll(more);
        return new ImportOptions("prices", "", null, "", mapping, Map.of(), CellNotation.UNSTATED);
    }
}
