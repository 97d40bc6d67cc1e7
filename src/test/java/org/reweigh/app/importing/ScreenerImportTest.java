package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.InventedScreener;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class ScreenerImportTest {
    @TempDir
    Path temp;

    private InventedScreener screener;
    private TextWorkspace workspace;

    @BeforeEach
    void start() {
        screener =
                new InventedScreener(temp.resolve("downloads")).list("AAA", "Alder Inc. Common Stock", 100, 1_000_000);
        workspace = create("w");
    }

    private TextWorkspace create(String name) {
        new NewWorkspaceRequest(temp.resolve(name), "comp-2012", LocalDate.of(2025, 5, 1), "", List.of()).create();
        return new TextWorkspace(temp.resolve(name));
    }

    private static CommandRun bring(TextWorkspace into, Object... files) {
        CommandRun run = CommandRun.of(
                Stream.concat(Stream.of("import", into.path(), "--set", "exchange=NASDAQ"), Stream.of(files))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private CommandRun bringAll() {
        return bring(workspace, screener.folder());
    }

    private List<String> actions(String symbol) {
        return workspace.security(symbol).actions().stream()
                .map(action -> action.exDate() + " " + action.describe())
                .toList();
    }

    private double shares(String symbol, String date) {
        return workspace.security(symbol).shares(TestWorkspace.day(date));
    }

    private List<String> warnings() {
        return workspace.open().dataWarnings().stream()
                .map(warning -> (warning.check() + " " + warning.symbol()).strip())
                .toList();
    }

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
    void aRepeatedFileInfersNothingAndNamesTheDateThatFits() throws IOException {
        screener.days(1)
                .moveFillers()
                .trade("AAA", 100, 104)
                .days(1)
                .moveFillers()
                .days(1)
                .moveFillers()
                .trade("AAA", 52, 52)
                .count("AAA", 2_000_000)
                .days(1);
        Files.copy(screener.files().get(1), screener.files().get(2), StandardCopyOption.REPLACE_EXISTING);
        assertThat(bringAll().err()).contains("2025-05-05 is repeated: its last sales are those of 2025-05-02");
        assertThat(warnings()).containsExactly("misdated_file");
        // The day after it follows a gap, across which the count confirms the split.
        assertThat(actions("AAA")).containsExactly("2025-05-06 Split, 2 for 1");
        assertThat(actions("FLA")).isEmpty();
    }

    @Test
    void aMisdatedFileInfersNothing() throws IOException {
        screener.days(1)
                .moveFillers()
                .days(1)
                .moveFillers()
                .trade("AAA", 99, 99)
                .days(1);
        Files.move(screener.files().get(2), screener.files().get(1), StandardCopyOption.REPLACE_EXISTING);
        assertThat(bringAll().err()).contains("2025-05-02 seems misdated", "21 of 21 symbols", "2025-05-05");
        assertThat(actions("AAA")).isEmpty();
    }

    @Test
    void aMissingDayAndALateOneAreBothSaid() {
        screener.days(1)
                .moveFillers()
                .trade("AAA", 99, 99)
                .days(1)
                .moveFillers()
                .days(1);
        assertThat(bring(workspace, screener.files().get(0), screener.files().get(2))
                        .err())
                .contains("missing for 2025-05-02")
                .doesNotContain("misdated");
        assertThat(actions("AAA")).isEmpty();
        assertThat(bring(workspace, screener.files().get(1)).err()).contains("Arrived late", "2025-05-02");
        assertThat(actions("AAA")).containsExactly("2025-05-02 Dividend of $1.00");
    }

    private void eventfulDays() {
        screener.list("BBA", "Birch Class A Common Stock", 10, 600)
                .list("BBB", "Birch Class B Common Stock", 10, 600)
                .list("GONE", "Gone Common Stock", 3, 900)
                .days(1)
                .unlist("GONE");
        screener.moveFillers()
                .trade("AAA", 50, 51)
                .days(1)
                .moveFillers()
                .count("FLA", 5_000_000)
                .days(1)
                .moveFillers()
                .trade("AAA", 50.5, 50)
                .count("AAA", 2_000_000)
                .days(9);
    }

    @Test
    void dayByDayInAnyOrderGivesTheSameFilesAsAllAtOnce() throws IOException {
        eventfulDays();
        bringAll();
        for (long seed = 0; seed < 3; seed++) {
            TextWorkspace other = create("other" + seed + "/w");
            List<Path> files = new ArrayList<>(screener.files());
            if (seed > 0) {
                Collections.shuffle(files, new Random(seed));
            }
            for (Path file : files) {
                Map<String, String> before = other.data();
                bring(other, file);
                assertThat(other.data())
                        .as("a later day changes no earlier one")
                        .containsAllEntriesOf(seed == 0 ? before : Map.of("prices.csv", before.get("prices.csv")));
            }
            assertThat(filesOnly(other)).isEqualTo(filesOnly(workspace));
        }
    }

    private static Map<String, String> filesOnly(TextWorkspace folder) throws IOException {
        Map<String, String> files = folder.data();
        files.values().removeIf(String::isEmpty);
        return files;
    }

    @Test
    void removingADayLeavesWhatImportingTheOthersGives() throws IOException {
        eventfulDays();
        bringAll();
        assertThat(CommandRun.of("imports", workspace.path(), "--remove", "2025-05-02")
                        .out())
                .contains("last level");
        TextWorkspace other = create("other/w");
        Files.delete(screener.files().get(1));
        bring(other, screener.folder());
        assertThat(filesOnly(workspace)).isEqualTo(filesOnly(other));
    }

    @Test
    void anotherFileForADayClashesUnlessItReplaces() throws IOException {
        screener.days(1);
        bringAll();
        Path again = Files.writeString(
                temp.resolve("again_20250501.csv"),
                Files.readString(screener.files().get(0)).replace("$100.0000", "$101.0000"));
        assertThat(CommandRun.of("import", workspace.path(), again, "--set", "exchange=NASDAQ")
                        .err())
                .contains("again_20250501.csv", "screener-2025-05-01.csv", "--replace");
        bring(workspace, again, "--replace");
        assertThat(workspace.trades("AAA")).singleElement().asString().startsWith("2025-05-01 101 ");
    }

    @Test
    void theJsonOfTheScreenerReadsLikeItsCsv() {
        new TextWorkspace(temp).put("20250501.json", """
                {"data": {"headers": {"symbol": "Symbol"}, "rows": [{"symbol": "AAA", "name": "Alder Common Stock", "lastsale": "$12.50",
                "netchange": "UNCH", "pctchange": "", "volume": "300", "marketCap": "2500000.00", "ipoyear": "1999", "url": "/a"}]}, "status": {"code": 200}}
                """);
        bring(workspace, temp.resolve("20250501.json"));
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-01 12.5 300");
        assertThat(shares("AAA", "2025-05-01")).isEqualTo(200_000);
    }
}
