package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class ScreenerInferenceTest extends AbstractScreenerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50      | 2000000 | Split, 2 for 1
            66.6667 | 1000000 | Split, 1.5 for 1
            80      | 1250000 | Split, 1.25 for 1
            1000    | 100000  | Split, 1 for 10
            95.2381 | 1050000 | Stock dividend of 5%
            94.2857 | 1050000 | Dividend of $1.00; Stock dividend of 5%
            49.5    | 2000000 | Dividend of $1.00; Split, 2 for 1
            95.2381 | 1000000 | Dividend of $4.7619
            99.99   | 1000000 | Dividend of $0.01
            90      | 1000000 | Dividend of $10.00
            74      | 1000000 | Special dividend of $26.00
            99.995  | 1000000 |
            103     | 1000000 |
            """)
    void thePreviousCloseAndTheCountShowTheAction(double previous, double count, String expected) {
        screener.days(1).trade("AAA", previous, previous).count("AAA", count).days(1);
        bringAll();
        assertThat(workspace.security("AAA").actions().stream()
                        .map(CorporateAction::describe)
                        .collect(Collectors.joining("; ")))
                .isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void anInferredDividendGivesATrueTotalReturn() {
        screener.days(1).trade("AAA", 97, 97).days(1);
        bringAll();
        Workbench open = workspace.open();
        IndexLevel last = open.history(open.index(null), null, ProgressListener.NONE)
                .levels()
                .get(1);
        // AAA is 100 of 300 million, and pays out 3.
        assertThat(last.priceReturn()).isCloseTo(990, within(1e-9));
        assertThat(last.totalReturn()).isCloseTo(1000, within(1e-9));
        assertThat(workspace.path().resolve("actions/import_inferred_nasdaq_2025-05-02.csv"))
                .content()
                .endsWith("2025-05-02,AAA,dividend,,3,,inferred\n");
    }

    @Test
    void aRowThatRepeatsTheDayBeforeShowsNoAction() throws IOException {
        screener.trade("AAA", 90, 100).days(1).days(1);
        String stale = Files.readAllLines(screener.files().get(0)).get(1);
        Files.writeString(
                screener.files().get(1),
                Files.readString(screener.files().get(1)).replaceFirst("AAA,.*", Matcher.quoteReplacement(stale)));
        bringAll();
        assertThat(actions("AAA")).isEmpty();
    }

    @Test
    void aUniverseRowIsWrittenOnlyWhenSomethingChanges() {
        screener.days(1)
                .trade("AAA", 100, 101.37)
                .days(2)
                .count("AAA", 1_010_000)
                .days(2);
        bringAll();
        assertThat(workspace.security("AAA").universeRows())
                .extracting(row -> row.asOf().toString())
                .containsOnly("2025-05-01", "2025-05-06");
        assertThat(shares("AAA", "2025-05-06")).isEqualTo(1_010_000);
    }

    @Test
    void aSymbolIsDelistedAtTheTenthFileWithoutIt() {
        screener.list("THIN", "Thin Common Stock", 5, 1000)
                .days(1)
                .unlist("AAA")
                .unlist("THIN")
                .days(9)
                .list("THIN", "Thin Common Stock", 5, 1000)
                .days(2);
        bringAll();
        assertThat(actions("AAA")).containsExactly("2025-05-15 Delisted");
        assertThat(actions("THIN")).isEmpty();
    }

    @Test
    void aNewSymbolWithAVanishedOnesCountAndCloseIsARename() {
        workspace.put("universe.csv", "symbol,issuer\nNEW,Alder Group\n");
        screener.days(1)
                .unlist("AAA")
                .list("NEW", "Newer Inc. Common Stock", 100, 1_000_000)
                .trade("NEW", 100, 102)
                .list("IPO", "Other Common Stock", 100, 7_000)
                .days(11);
        bringAll();
        assertThat(actions("AAA")).containsExactly("2025-05-02 Renamed from AAA to NEW");
        assertThat(workspace.security("AAA").issuer(TestWorkspace.day("2025-05-02")))
                .isEqualTo("Alder Group");
        assertThat(workspace.security("IPO").text("listed_on", TestWorkspace.day("2025-05-02")))
                .isEqualTo("2025-05-02");
    }

    @Test
    void theFirstFileTakesTheListingFromTheIpoYearUnlessAnotherFileHasIt() {
        workspace.put("universe.csv", "symbol,listed_on\nFLC,2001-03-05\n");
        screener.ipoYear("FLA", 2019).ipoYear("FLB", 2025).ipoYear("FLC", 2001).days(1);
        assertThat(bringAll().out()).contains("Assumed");
        assertThat(Stream.of("FLA", "FLB", "FLC", "AAA")
                        .map(symbol -> workspace.security(symbol).text("listed_on", TestWorkspace.day("2025-05-01"))))
                .containsExactly("2019-12-31", "2025-05-01", "2001-03-05", "1971-02-08");
    }

    @Test
    void aCountThatJumpsIsHeldBackUntilItHasStoodFor21Files() {
        screener.days(1).count("AAA", 1_400_000).days(20);
        bringAll();
        assertThat(shares("AAA", "2025-05-30")).isEqualTo(1_000_000);
        assertThat(warnings()).containsExactly("held_count AAA");
        screener.days(1);
        bringAll();
        assertThat(shares("AAA", "2025-05-30")).isEqualTo(1_000_000);
        assertThat(shares("AAA", "2025-06-02")).isEqualTo(1_400_000);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void anAcceptedCountIsNotAppliedAgainWhenItHasStood() {
        screener.days(1).count("AAA", 2_000_000).days(2);
        bringAll();
        assertThat(CommandRun.of("fix", workspace.path(), "held_count", "--reason", "Filed", "--by", "Analyst")
                        .status())
                .isZero();
        assertThat(warnings()).isEmpty();
        screener.days(20).count("AAA", 2_200_000).days(1);
        bringAll();
        assertThat(Stream.of("2025-05-01", "2025-05-02", "2025-06-03", "2025-06-04")
                        .map(date -> shares("AAA", date)))
                .containsExactly(1e6, 2e6, 2e6, 2.2e6);
    }

    @Test
    void aSplitIsNeverUndoneByTheOldCount() {
        screener.days(1)
                .trade("AAA", 80, 80)
                .count("AAA", 1_250_000)
                .days(1)
                .count("AAA", 1_000_000)
                .days(25);
        bringAll();
        assertThat(shares("AAA", "2025-06-09")).isEqualTo(1_250_000);
    }

    @Test
    void classesThatEachShowTheCompanysCountShareIt() {
        screener.list("BBA", "Birch Corp. Class A Common Stock", 10, 600)
                .list("BBC", "Birch Corporation Class C Capital Stock", 11, 600)
                .list("CCA", "Cedar Class A Common Stock", 10, 600)
                .list("CCB", "Cedar Class B Common Stock", 10, 90)
                .days(1);
        bringAll();
        int day = TestWorkspace.day("2025-05-01");
        assertThat(Stream.of("BBA", "BBC", "CCA", "CCB").map(symbol -> shares(symbol, "2025-05-01")))
                .containsExactly(300.0, 300.0, 600.0, 90.0);
        assertThat(workspace.security("BBA").issuer(day))
                .isEqualTo(workspace.security("BBC").issuer(day));
        assertThat(warnings()).containsExactly("shared_count BBA");
    }

    @Test
    void theWarningOfASharedCountOutlastsTheOtherClass() {
        screener.list("BBA", "Birch Corp. Class A Common Stock", 10, 600)
                .list("BBC", "Birch Corp. Class C Capital Stock", 11, 600)
                .days(1)
                .unlist("BBC")
                .days(9)
                .count("BBA", 590)
                .days(3);
        bringAll();
        assertThat(shares("BBA", "2025-05-19")).isEqualTo(590);
        assertThat(warnings()).contains("shared_count BBA");
    }

    @Test
    void aReceiptHasNoCountUntilOneIsSetWhichThenFollowsTheScreeners() {
        screener.list("DDD", "Dogwood American Depositary Shares", 10, 8_000_000)
                .days(1)
                .count("DDD", 8_800_000)
                .days(1);
        bringAll();
        assertThat(shares("DDD", "2025-05-02")).isNaN();
        assertThat(workspace.open().dataWarnings()).singleElement().asString().contains("1 depositary receipt", "$88M");
        CommandRun.of(
                "set", workspace.path(), "DDD", "shares_outstanding", "1M", "--reason", "8 to 1", "--by", "Analyst");
        assertThat(shares("DDD", "2025-05-02")).isCloseTo(1_100_000, within(1e-6));
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aMoveThatThePreviousCloseConfirmsIsNoMissingSplit() {
        screener.days(1).trade("AAA", 100, 210).days(2);
        bringAll();
        assertThat(warnings()).isEmpty();
    }

    @Test
    void anActionOfTheUsersReplacesItsInferredTwin() {
        screener.list("BBB", "Birch Common Stock", 100, 5000)
                .list("CCC", "Cedar Common Stock", 100, 7000)
                .days(1)
                .trade("AAA", 99, 99)
                .trade("BBB", 70, 70)
                .unlist("CCC")
                .days(10);
        bringAll();
        workspace.put(
                "actions.csv",
                "ex_date,symbol,type,ratio,amount,price\n2025-05-05,AAA,dividend,,0.9975,\n2025-05-02,BBB,spin_off,1,,30\n2025-05-02,CCC,merger,,,\n");
        assertThat(Stream.of("AAA", "BBB", "CCC").flatMap(symbol -> actions(symbol).stream()))
                .containsExactly(
                        "2025-05-05 Dividend of $0.9975",
                        "2025-05-02 Spin-off, 1 a share at $30.00",
                        "2025-05-02 Bought for cash");
    }

    @Test
    void aSymbolThatMovesToAnotherExchangesScreenerIsNotDelisted() {
        screener.days(1).unlist("AAA").days(11);
        bringAll();
        new TextWorkspace(temp)
                .put(
                        "nyse-2025-05-02.csv",
                        "Symbol,Name,Last Sale,Net Change,Market Cap\nAAA,Alder Inc. Common Stock,$100,0,100000000\n");
        CommandRun.of("import", workspace.path(), temp.resolve("nyse-2025-05-02.csv"), "--set", "exchange=NYSE");
        assertThat(actions("AAA")).isEmpty();
        assertThat(workspace.security("AAA").text("exchange", TestWorkspace.day("2025-05-16")))
                .isEqualTo("NYSE");
    }

    @Test
    void restatingOneActionLeavesAnotherOfTheSameWeek() {
        screener.days(2)
                .trade("AAA", 85, 85)
                .days(2)
                .trade("AAA", 42.5, 42.5)
                .count("AAA", 2_000_000)
                .days(1);
        bringAll();
        List<String> both = List.of("2025-05-05 Special dividend of $15.00", "2025-05-07 Split, 2 for 1");
        edit("action", workspace.path(), "AAA", "special_dividend", "--date", "2025-05-05", "--amount", "15");
        assertThat(actions("AAA")).isEqualTo(both);
        edit("edits", workspace.path(), "--undo", "1");
        edit("action", workspace.path(), "AAA", "split", "--date", "2025-05-07", "--ratio", "2");
        assertThat(actions("AAA")).isEqualTo(both);
    }

    @Test
    void aCountThatRisesBeforeItsSplitIsNotMultipliedAgain() {
        screener.days(1).count("AAA", 1_250_000).days(1).trade("AAA", 80, 80).days(2);
        bringAll();
        assertThat(shares("AAA", "2025-05-06")).isEqualTo(1_250_000);
    }

    @Test
    void aClassesOwnCountStaysWhenTheOtherClassLeaves() {
        screener.list("BBA", "Birch Class A Common Stock", 10, 600)
                .list("BBC", "Birch Class C Common Stock", 11, 600)
                .days(1)
                .unlist("BBC")
                .days(10)
                .count("BBA", 660)
                .days(1);
        bringAll();
        edit("set", workspace.path(), "BBA", "shares_outstanding", "500");
        assertThat(shares("BBA", "2025-05-15")).isCloseTo(500, within(1e-9));
        assertThat(shares("BBA", "2025-05-16")).isCloseTo(550, within(1e-9));
    }

    @Test
    void aSplitOfTheUsersIsNotUndoneByTheOldCountEither() {
        screener.days(1)
                .unlist("AAA")
                .days(1)
                .list("AAA", "Alder Inc. Common Stock", 1000, 1_000_000)
                .days(1)
                .count("AAA", 1_001_000)
                .days(1);
        bringAll();
        edit("action", workspace.path(), "AAA", "split", "--date", "2025-05-05", "--ratio", "1:10");
        assertThat(shares("AAA", "2025-05-06")).isEqualTo(100_100);
    }

    @Test
    void aRenameThatOnlyTheUserKnowsKeepsTheCountAndTheListing() {
        screener.ipoYear("AAA", 2001)
                .days(1)
                .unlist("AAA")
                .list("NEW", "Alder Inc. Common Stock", 100, 1_010_000)
                .days(2);
        bringAll();
        edit("action", workspace.path(), "AAA", "rename", "--date", "2025-05-02", "--other-symbol", "NEW");
        assertThat(shares("AAA", "2025-05-05")).isEqualTo(1_010_000);
        assertThat(workspace.security("AAA").text("listed_on", TestWorkspace.day("2025-05-05")))
                .isEqualTo("2001-12-31");
    }

    @Test
    void aHistorysDividendKeepsTheKindOfItsInferredTwin() {
        screener.days(1).trade("AAA", 85, 85).days(1);
        bringAll();
        new TextWorkspace(temp).put("AAA.csv", "Date,Close,Dividend\n2025-05-01,100,0\n2025-05-02,85,15\n");
        assertThat(CommandRun.of("import", workspace.path(), temp.resolve("AAA.csv"))
                        .status())
                .isZero();
        assertThat(actions("AAA")).containsExactly("2025-05-02 Special dividend of $15.00");
    }

    @Test
    void aRowWithoutALastSaleIsAGap() {
        screener.days(1).trade("AAA", 0, 0).days(1).trade("AAA", 85, 85).days(1);
        bringAll();
        assertThat(actions("AAA")).isEmpty();
    }
}
