package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.BaseConstituent;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** AAA and BBB are each half of the index at 100, from 1 to 9 May. */
class EditCommandsTest {
    @TempDir
    Path temp;

    private TestWorkspace data;
    private TextWorkspace folder;

    @BeforeEach
    void start() {
        data = TestWorkspace.in(temp.resolve("w")).stock("AAA", 100, 1_000_000).stock("BBB", 100, 1_000_000);
        folder = new TextWorkspace(temp.resolve("w"));
    }

    private CommandRun run(String command, String... words) {
        return CommandRun.of(Stream.of(
                        Stream.of(command, folder.path().toString()),
                        Stream.of(words),
                        Stream.of("--reason", "Checked", "--by", "Analyst"))
                .flatMap(each -> each)
                .toArray());
    }

    private CommandRun edit(String command, String... words) {
        CommandRun run = run(command, words);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private CommandRun bring(String name, String text, String... options) {
        new TextWorkspace(temp).put(name, text);
        return CommandRun.of(Stream.concat(Stream.of("import", folder.path(), temp.resolve(name)), Stream.of(options))
                .toArray());
    }

    private double level() {
        Workbench open = folder.open();
        IndexHistory history = open.history(open.index(null), null, ProgressListener.NONE);
        return history.level(history.lastDay()).priceReturn();
    }

    private List<String> cells(String symbol, String column, String... dates) {
        Security security = folder.security(symbol);
        return Stream.of(dates)
                .map(date -> column.equals("shares")
                        ? NumberFormats.count(security.shares(TestWorkspace.day(date)))
                        : security.text(column, TestWorkspace.day(date)))
                .toList();
    }

    @Test
    void anEditSaysItsEffectLeavesTheUsersFilesAloneAndCanBeTakenBack() throws IOException {
        data.write();
        Map<String, String> before = folder.data();
        assertThat(edit("set", "AAA", "close", "120", "--date", "2025-05-09", "--dry-run")
                        .out())
                .contains("from 1,000.00 to 1,100.00", "from 50.000% to");
        assertThat(folder.data()).isEqualTo(before);
        edit("set", "AAA", "close", "120", "--date", "2025-05-09");
        assertThat(level()).isCloseTo(1100, within(1e-9));
        assertThat(folder.data()).containsAllEntriesOf(before);
        assertThat(CommandRun.of("edits", folder.path()).out())
                .contains("1  Analyst  Set AAA's close of 2025-05-09 to 120 (Checked)");
        assertThat(edit("edits", "--undo", "1").out()).contains("from 1,100.00 to 1,000.00");
        assertThat(level()).isCloseTo(1000, within(1e-9));
        assertThat(edit("set", "AAA", "name", "=Alder").out()).contains("edit 2");
        assertThat(AuditTrail.read(folder.path()).lines("correction")).hasSize(3);
    }

    @Test
    void aValueHoldsFromItsDateWhateverLaterRowsSay() {
        data.from("2025-05-07", "AAA", "exchange=CBOE").write();
        edit("set", "AAA", "exchange", "NASDAQ", "--date", "2025-05-08");
        edit("set", "AAA", "exchange", "nyse", "--date", "2025-05-05");
        assertThat(cells("AAA", "exchange", "2025-05-02", "2025-05-05", "2025-05-07", "2025-05-08"))
                .containsExactly("NASDAQ", "NYSE", "NYSE", "NASDAQ");
    }

    @Test
    void aShareCountMovesInProportionToLaterCounts() {
        data.from("2025-05-05", "AAA", "shares_outstanding=1100000")
                .action("2025-05-06", "AAA", "split", "ratio=2")
                .price("2025-05-06", "AAA", 50)
                .action("2025-05-07", "AAA", "share_change", "shares=3000000")
                .from("2025-05-08", "AAA", "shares_outstanding=")
                .write();
        edit("set", "AAA", "shares_outstanding", "500,000");
        assertThat(cells("AAA", "shares", "2025-05-01", "2025-05-05", "2025-05-06", "2025-05-07", "2025-05-08"))
                .containsExactly("500,000", "550,000", "1,100,000", "1,500,000", "1,500,000");
    }

    @Test
    void aValueFollowsItsSecurityThroughARename() {
        data.action("2025-05-06", "AAA", "rename", "other_symbol=NEW")
                .price("2025-05-06", "NEW", 100)
                .write();
        edit("set", "NEW", "industry", "Banks");
        assertThat(cells("AAA", "industry", "2025-05-01", "2025-05-09")).containsOnly("Banks");
    }

    @Test
    void anActionIsAddedAndAWrongOneDropped() {
        data.price("2025-05-06", "AAA", 50)
                .action("2025-05-07", "BBB", "split", "ratio=3")
                .write();
        edit("action", "AAA", "split", "--date", "2025-05-06", "--ratio", "2:1");
        assertThat(level()).isCloseTo(2000, within(1e-9));
        edit("action", "BBB", "split", "--date", "2025-05-07", "--drop");
        assertThat(level()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void oneOfTwoDividendsIsDroppedByItsAmount() {
        data.action("2025-05-06", "AAA", "dividend", "amount=1")
                .action("2025-05-06", "AAA", "dividend", "amount=0.9975")
                .write();
        edit("action", "AAA", "dividend", "--date", "2025-05-06", "--amount", "1", "--drop");
        assertThat(folder.security("AAA").dividend(TestWorkspace.day("2025-05-06")))
                .isEqualTo(0.9975);
    }

    @Test
    void anEditMayMendAWorkspaceButNotBreakOne() {
        data.action("2025-05-06", "AAA", "special_dividend", "amount=500").write();
        edit("action", "AAA", "special_dividend", "--date", "2025-05-06", "--drop");
        assertThat(run("action", "BBB", "special_dividend", "--date", "2025-05-06", "--amount", "500")
                        .err())
                .contains("Nothing was changed", "above zero");
        assertThat(folder.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set AAB name X                                      | Did you mean AAA?
            set AAA pending_deel yes                            | Did you mean pending_deal?
            set AAA pending_deal perhaps                        | yes or no
            set AAA close 5                                     | Give its date
            set AAA close 5 --date 2025-05-03                   | was closed
            set AAA shares_outstanding 0                        | above 0
            action AAA split --date 2025-05-06                  | needs its ratio
            action AAA split --date 2025-05-06 --ratio 5%       | stock dividend
            action AAA merger --date 2025-05-06 --price 5       | has no price
            action AAA split --date 2025-05-06 --drop           | no such action
            define x1 --where exchnage=NYSE                     | Did you mean exchange?
            fix spike                                           | no warning
            edits --undo 7                                      | no edit 7
            imports --remove 7                                  | no import 7
            """)
    void aWrongCallSaysWhatToChange(String line, String advice) {
        data.write();
        String[] words = line.split(" ");
        CommandRun run = run(words[0], Arrays.copyOfRange(words, 1, words.length));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
        assertThat(folder.path().resolve("edits.json")).doesNotExist();
    }

    @Test
    void aDefinitionFollowsItsColumnsEveryDayAndAStatedValueWins() {
        data.without("in_abaq")
                .from("2025-05-05", "AAA", "industry=Banks, Major")
                .from("2025-05-07", "AAA", "exchange=NYSE")
                .from("2025-05-05", "BBB", "industry=thrifts")
                .from("2025-05-08", "BBB", "in_abaq=no")
                .write();
        assertThat(edit(
                                "define",
                                "in_abaq",
                                "--where",
                                "industry=Banks, Major,Thrifts,Brokers",
                                "--where",
                                "exchange=Nasdaq")
                        .out())
                .contains("No security has the industry \"Brokers\"");
        assertThat(cells("AAA", "in_abaq", "2025-05-02", "2025-05-05", "2025-05-07"))
                .containsExactly("", "true", "");
        assertThat(cells("BBB", "in_abaq", "2025-05-02", "2025-05-07", "2025-05-08"))
                .containsExactly("", "true", "");
        edit("set", "AAA", "in_abaq", "yes", "--date", "2025-05-08");
        assertThat(cells("AAA", "in_abaq", "2025-05-07", "2025-05-08")).containsExactly("", "true");
    }

    @Test
    void aDefinitionMayReadOneThatWasMadeAfterItsFirst() {
        data.write();
        edit("define", "large", "--where", "name=AAA Corp");
        edit("define", "chosen", "--where", "name=BBB Corp");
        edit("define", "large", "--where", "chosen=yes");
        assertThat(cells("BBB", "large", "2025-05-02")).containsExactly("yes");
    }

    @Test
    void manyWarningsAreFixedOrMarkedInOneEdit() {
        data.stock("CCC", 100, 1_000_000)
                .price("2025-05-06", "AAA", 50)
                .price("2025-05-07", "BBB", 25)
                .price("2025-05-07", "CCC", 10)
                .write();
        edit("fix", "missing_split", "CCC", "--checked");
        edit("fix", "missing_split");
        // Two splits are added, and CCC, a third of the index, has truly lost 90%.
        assertThat(level()).isCloseTo(700, within(1e-9));
        assertThat(folder.open().dataWarnings()).isEmpty();
        edit("edits", "--undo", "2");
        assertThat(folder.open().dataWarnings()).extracting(Problem::symbol).containsExactly("AAA", "BBB");
    }

    @Test
    void holdingsThatClashAreOneError() {
        data.write();
        bring("before.csv", "index,symbol,weight\nIDX,AAA,0.5\nIDX,BBB,0.5\n");
        assertThat(bring("after.csv", "index,symbol,weight\nIDX,AAA,0.6\nIDX,BBB,0.4\n")
                        .err())
                .containsOnlyOnce("after.csv")
                .contains("AAA and BBB have other values in before.csv");
    }

    @Test
    void aClashNamesTheUsersFilesAndAReplacementWinsUntilItIsRemoved() {
        data.write();
        bring("first.csv", "date,symbol,close\n2025-05-12,AAA,110\n2025-05-12,BBB,100\n");
        assertThat(bring("second.csv", "date,symbol,close\n2025-05-12,AAA,120\n")
                        .err())
                .contains("second.csv", "first.csv (import 1)", "--replace")
                .doesNotContain("import_");
        assertThat(bring("second.csv", "date,symbol,close\n2025-05-12,AAA,120\n", "--replace")
                        .out())
                .contains("from 1,050.00 to 1,100.00");
        assertThat(bring("third.csv", "date,symbol,close\n2025-05-12,AAA,130\n").err())
                .contains("third.csv", "second.csv");
        assertThat(CommandRun.of("imports", folder.path()).out()).containsPattern("2 .* prices +second.csv");
        assertThat(edit("imports", "--remove", "2").out()).contains("from 1,100.00 to 1,050.00");
        assertThat(level()).isCloseTo(1050, within(1e-9));
    }

    @Test
    void aReplacementWinsInEveryTable() {
        data.action("2025-05-06", "AAA", "dividend", "amount=1")
                .constituents("AAA", "BBB")
                .write();
        bring("u.csv", "symbol,shares_outstanding\nAAA,3000000\n", "--replace");
        bring("a.csv", "ex_date,symbol,type,amount\n2025-05-07,AAA,dividend,2\n", "--replace");
        bring("h.csv", "Ticker,Weight\nAAA,100\n", "--replace");
        assertThat(cells("AAA", "shares", "2025-05-01")).containsExactly("3,000,000");
        assertThat(folder.security("AAA").actions())
                .extracting(CorporateAction::amount)
                .containsExactly(2.0);
        assertThat(folder.open().index(null).constituents())
                .extracting(BaseConstituent::symbol)
                .containsExactly("AAA");
    }

    @Test
    void roundingIsNoClash() {
        data.price("2025-05-09", "AAA", 142.665).write();
        assertThat(bring(
                                "a.csv",
                                "date,symbol,close,volume\n2025-05-08,AAA,100.000007,1000012\n2025-05-09,AAA,142.67,\n")
                        .status())
                .isZero();
        assertThat(bring("b.csv", "date,symbol,close\n2025-05-08,AAA,100.01\n").status())
                .isEqualTo(1);
    }

    @Test
    void anImportOfAnEarlierReleaseIsListedAndRemovedWithItsFiles() {
        data.write();
        String file = "prices/import_old_0123456789ab.csv";
        WorkspaceChange.make(
                folder.path(),
                change -> change.write(file, AtomicFiles.text("date,symbol,close\n2025-05-12,AAA,120\n"))
                        .record(AuditEntry.of("import", "Chair", "Imported old.csv as " + file + " (1 row)", "")));
        assertThat(CommandRun.of("imports", folder.path()).out()).containsPattern("1 .* Chair +prices +old.csv");
        edit("imports", "--remove", "1");
        assertThat(folder.path().resolve(file)).doesNotExist();
    }
}
