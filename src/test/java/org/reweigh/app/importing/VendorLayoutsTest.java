package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** Histories and holdings in the layouts of vendors that no format is named after. */
class VendorLayoutsTest {
    @TempDir
    Path temp;

    private TextWorkspace workspace;

    @BeforeEach
    void start() {
        workspace = TextWorkspace.in(temp.resolve("w"))
                .put("prices.csv", "date,symbol,close\n")
                .put(
                        "universe.csv",
                        "symbol,shares_outstanding\nAAA,1000\nBBB,1000\nSYM,1000\nLAST,1000\nABpC,1000\nABPC,1000\n");
    }

    private CommandRun bring(String name, String text, String... options) {
        return bring(name, text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    private CommandRun bring(String name, byte[] bytes, String... options) {
        new TextWorkspace(temp).put(name, bytes);
        return CommandRun.of(
                Stream.concat(Stream.of("import", workspace.path(), temp.resolve(name)), Stream.of(options))
                        .toArray());
    }

    private List<String> actions() {
        return workspace.security("AAA").actions().stream()
                .map(CorporateAction::describe)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AAA  | ,BBB US Equity,,AAA, / Dates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME / 2025-05-13,7,8,20.5,900
            AAA  | Date,Open,Close,Volume / ,AAA,AAA,AAA / 2025-05-13,1,20.5,900
            AAA  | PERMNO,date,TICKER,PRC,VOL / 90001,20250513,AAA,-20.5,900
            AAA  | Date,Ticker,Price,Vol. / 2025-05-13,AAA,20.5,0.9K
            AAA  | Date,Ticker,Price,CVol / 2025-05-13,AAA,20.5,900
            AAA  | [{"date": "2025-05-13", "symbol": "AAA", "close": 20.5, "volume": 900}]
            ABpC | date,symbol,close,volume / 2025-05-13,ABpC,20.5,900 / 2025-05-13,abpc,3,4
            """)
    void eachGivesItsCloseAndVolume(String symbol, String text) {
        assertThat(bring("data.csv", text).status()).isZero();
        assertThat(workspace.trades(symbol)).containsExactly("2025-05-13 20.5 900");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SYM", "LAST"})
    void aSecurityMayBeNamedLikeAColumn(String symbol) {
        bring("wide.csv", "date,AAA,BBB," + symbol + " / 2025-05-13,1,2,3");
        assertThat(workspace.trades(symbol)).containsExactly("2025-05-13 3 0");
    }

    @Test
    void aFewSecuritiesMayAllBeNamedLikeMeasures() {
        workspace.put("universe.csv", "symbol\nLOW\nNAV\n").put("prices.csv", "date,NAV,LOW\n2025-05-13,1,2\n");
        assertThat(workspace.trades("LOW")).containsExactly("2025-05-13 2 0");
    }

    @Test
    void aRowWithoutItsUnadjustedCloseTakesTheOtherAndSaysSo() {
        workspace.put(
                "prices.csv",
                "date,symbol,close,raw close\n2025-05-13,AAA,5,10\n2025-05-14,AAA,11,\n2025-05-15,AAA,12,\n2025-05-16,AAA,13,\n");
        assertThat(workspace.trades("AAA")).hasSize(4).startsWith("2025-05-13 10 0");
        assertThat(workspace.load().warnings()).singleElement().asString().contains("line 3", "It is empty");
    }

    @Test
    void measuresAreNotTakenForSecurities() {
        assertThat(bring("data.csv", "GVKEY,date,PRCCD,CSHTRD / 1001,20250513,20,900")
                        .err())
                .contains("--map");
    }

    @ParameterizedTest
    @ValueSource(strings = {"divCash,splitFactor", "Ex-Dividend,Split Ratio", "dividend_amount,split_coefficient"})
    void dividendsAndSmallSplitsOfAHistoryAsTradedAreTakenAsTheyAre(String columns) {
        bring("AAA.csv", "date,close,adjClose," + columns + " / 2025-05-13,110,1,2,1 / 2025-05-14,100,1,0,1.1");
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-13 110 0", "2025-05-14 100 0");
        assertThat(actions()).containsExactly("Dividend of $2.00", "Split, 1.1 for 1");
    }

    @Test
    void anUnadjustedCloseWinsAndShowsTheSplit() {
        bring("a.csv", "ticker,date,close,volume,closeunadj / AAA,2025-05-13,20,4000,80 / AAA,2025-05-14,21,5000,21");
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-13 80 1000", "2025-05-14 21 5000");
        assertThat(actions()).containsExactly("Split, 4 for 1");
    }

    @Test
    void aHistoryUnderANewSymbolGoesUnderTheOldOneBeforeTheRename() {
        workspace.put("actions.csv", "ex_date,symbol,type,other_symbol\n2025-05-14,AAA,rename,NEW\n");
        bring("NEW.csv", "Date,Close / 2025-05-13,10 / 2025-05-14,11");
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-13 10 0", "2025-05-14 11 0");
    }

    @Test
    void weeklyBarsAreRefused() {
        assertThat(bring(
                                "AAA.csv",
                                "Date,Open,Close / 2025-05-05,1,1 / 2025-05-12,1,1 / 2025-05-19,1,1 / 2025-05-27,1,1")
                        .err())
                .contains("each week");
    }

    @Test
    void oneValueColumnServesEveryTypeOfAction() {
        bring(
                "a.csv",
                "date,action,ticker,value,contraticker / 2025-05-13,split,AAA,2,N/A / 2025-05-14,dividend,AAA,1,N/A");
        assertThat(actions()).containsExactly("Split, 2 for 1", "Dividend of $1.00");
        assertThat(bring("b.csv", "ex_date,symbol,type,amount / 2025-05-01,AAA,dividend,1")
                        .err())
                .contains("adjusted for later splits");
    }

    @Test
    void aFileNamedByItsDateIsOfThatDay() {
        bring("closes_20250513.csv", "Ticker,Close / AAA,10");
        bring("counts 2025-05-14.csv", "Ticker,Shares Out / AAA,1200");
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-13 10 0");
        assertThat(Stream.of("2025-05-13", "2025-05-14")
                        .map(date -> workspace.security("AAA").shares(TestWorkspace.day(date))))
                .containsExactly(1000.0, 1200.0);
    }

    @Test
    void everyColumnThatIsNotUsedIsNamedAndAMappingWithoutATableIsReadAgain() {
        String others = IntStream.rangeClosed(1, 12).mapToObj(n -> "Extra" + n).collect(Collectors.joining(","));
        assertThat(bring("a.csv", "Ticker,Venue," + others + " / AAA,NYSE" + ",x".repeat(12), "--map", "Venue=exchange")
                        .out())
                .contains("Extra11", "Extra12");
        assertThat(bring("b.csv", "date,symbol,close / 2025-05-13,AAA,10").status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ticker,Company,% TNA,Class of shares / AAA,Alder,54%,Common Stock / BBB,Birch,36%,Common Stock / QFM5,Index,10%,Index Future",
                "Symbol,Percent of Assets / AAA,59.4 / BBB,39.6 / USD,1 / ESM5,0.001",
                "Identifier,Weighting / AAA,0.6 / BBB,0.4",
                "Symbol,Quantity,Market Value / AAA,5,600 / BBB,5,400 / QQQXX,9,9",
                "Equity,as of 05/13/2025 / ,TICKER,% OF FUNDS*,SHARES / ,AAA,59.4%,1 / ,BBB,39.6%,1 / Bonds,as of 05/13/2025 / ,TICKER,% OF FUNDS* / ,SYM,1%"
            })
    void anyFundsHoldingsAreKnownByTheirContent(String text) {
        assertThat(bring("a.csv", text).out()).contains("a fund's holdings");
        assertThat(workspace.open().index(null).constituents())
                .extracting(each -> each.symbol() + " " + NumberFormats.weight(each.weight()))
                .containsExactly("AAA 60.000%", "BBB 40.000%");
    }

    @Test
    void compareTakesAMapping() {
        Path folder = TestWorkspace.in(temp.resolve("c"))
                .stock("AAA", 10, 1000)
                .stock("BBB", 10, 1000)
                .write();
        Path file = new TextWorkspace(temp)
                .put("a.csv", "Kürzel,Anteil\nAAA,70\nBBB,30\n")
                .path()
                .resolve("a.csv");
        assertThat(CommandRun.of("compare", folder, "--with", file, "--map", "Kürzel=symbol", "--map", "Anteil=weight")
                        .out())
                .containsPattern("AAA .*50.000% +70.000%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PAR1\1\2x                                                         | Parquet
            %PDF-1.7                                                         | PDF
            <!DOCTYPE html><html>                                            | web page
            <?xml version="1.0"?><Workbook xmlns="urn:office:spreadsheet">   | XML workbook
            a\1\2\3b                                                         | binary
            """)
    void anotherContainerIsNamed(String start, String what) {
        assertThat(bring("a.xls", start + " and so on").err()).contains(what).doesNotContain("--map");
    }
}
