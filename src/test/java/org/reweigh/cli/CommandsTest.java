package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

/** BIG is worth $10 billion, and joins 23 banks of $1 billion in June 2025. TINY is too small. */
class CommandsTest {
    @TempDir
    Path folder;

    private TestWorkspace workspace;
    private Path out;

    @BeforeEach
    void aCappedIndex() {
        out = folder.resolve("out");
        workspace = TestWorkspace.in(folder.resolve("my banks"))
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-02")
                .stocks("S", 23, 10, 1e8)
                .stock("BIG", 100, 1e8, "as_of=2025-05-05")
                .stock("TINY", 10, 1e7);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
        calendar | calendar.csv     | review,kind,screening_date,reference_date,announcement_date,effective_date
        calendar | trading-days.csv | date
        review   | screening.csv    | symbol,outcome,failed_screen
        review   | capping.csv      | stage,iteration,symbol,weight,capped,rule,reason
        review   | proforma.csv     | symbol,name,change,target_weight,index_shares,price,weight,current_weight
        history  | levels.csv       | date,price_return,total_return,net_total_return,divisor,market_value,constituents
        history  | events.csv       | date,symbol,change,cause
        history  | constituents.csv | symbol,index_shares,price,weight
        validate | problems.csv     | severity,check,symbol,date,file,line,message
        """)
    void eachFileOpensWithItsPromisedColumns(String command, String file, String columns) throws IOException {
        assertThat(run(command, "--out", out).status()).isZero();

        assertThat(lines(file).get(0) + ",").startsWith(columns + ",");
    }

    @Test
    void aReviewWritesItsOutcomesItsPassesAndItsProForma() throws IOException {
        CommandRun run = run("review", "--out", out);

        assertThat(run.out())
                .contains("June 2025 reconstitution, draft as of 2025-06-02", "25 considered, 24 pass", "Additions: 1");
        assertThat(lines("screening.csv"))
                .anyMatch(line -> line.startsWith("TINY,excluded,market_cap,"))
                .anyMatch(line -> line.startsWith("BIG,selected,,"));
        assertThat(lines("capping.csv"))
                .anyMatch(line -> line.startsWith("1,1,BIG,0.08,true,every weight at most 8%,\"BIG was above 8%."))
                .hasSize(1 + 2 * 24); // 92% / 23 is exactly the second cap
        String[] big = lines("proforma.csv").get(1).split(",", -1);
        assertThat(big).startsWith("BIG", "BIG Corp", "add", "0.08");
        assertThat(Double.parseDouble(big[4])).isCloseTo(26.4e6, EXACT); // 8% x $33 billion / $100
        assertThat(big[7]).isEqualTo("0");
    }

    @Test
    void aHistoryEndsAtItsLastCloseAndUsesTheSymbolsOfThatDay() throws IOException {
        workspace.action("2025-05-05", "S01", "rename", "other_symbol=AAA").price("2025-05-05", "AAA", 10);

        run("history", "--to", "2025-05-02", "--out", out);
        assertThat(lines("levels.csv")).hasSize(3);
        assertThat(lines("constituents.csv").get(1)).startsWith("S01,");

        run("history", "--out", out);
        assertThat(lines("constituents.csv").get(1)).startsWith("AAA,");
    }

    @Test
    void aCalendarListsTheYearsReviewsAndTradingDays() throws IOException {
        run("calendar", "--year", 2025, "--out", out);

        assertThat(lines("calendar.csv"))
                .hasSize(5)
                .contains("2025-03,rebalance,2025-02-28,2025-02-28,2025-03-17,2025-03-24");
        assertThat(lines("trading-days.csv")).hasSize(251);
    }

    @Test
    void explainGivesAValueAgainstItsThreshold() {
        assertThat(run("explain", "tiny").out())
                .contains("TINY TINY Corp: excluded", "Its issuer market cap is $100M, and must be at least $200M.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"review", "history", "calendar"})
    void everyOutputSaysWhatIsWaived(String command) throws IOException {
        workspace.waive("liquidity");

        assertThat(run(command, "--out", out).out()).containsPattern("Waived.*liquidity");
        assertThat(lines("summary.csv")).contains("waived_screens,liquidity");
    }

    @Test
    void anIndicativeReviewSaysSo() throws IOException {
        assertThat(run("review", "--as-of", "2025-05-20", "--out", out).out()).contains("indicative as of 2025-05-20");
        assertThat(lines("summary.csv")).contains("status,indicative");
    }

    @ParameterizedTest
    @CsvSource({"review, csv", "review, xlsx", "history, csv", "history, xlsx"})
    void theSameInputGivesTheSameBytes(String command, String format) throws IOException {
        run(command, "--format", format, "--out", out);
        run(command, "--format", format, "--out", folder.resolve("again"));

        assertThat(contents(out)).isNotEmpty().isEqualTo(contents(folder.resolve("again")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        reveiw                    | Did you mean review?
        review --index IDZ        | Did you mean IDX?
        review --review 2025-07   | March, June, September and December
        review --as-of 2025-02-30 | 2025-02-30
        review --format docx      | docx
        history --to 2020-01-02   | 2025-05-01
        calendar --year 1970      | 1971
        explain BIGG              | Did you mean BIG?
        explain                   | SYMBOL
        """)
    void aWrongCallExitsWith2AndSaysWhatWouldWork(String line, String words) {
        String[] args = line.split(" ");
        CommandRun run = run(args[0], (Object[]) Arrays.copyOfRange(args, 1, args.length));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void badDataExitsWith1AndListsEveryFaultWithItsPlace() {
        workspace.action("2025-05-06", "BIG", "spilt", "ratio=2").action("2025-05-07", "BIG", "split", "ratio=two");
        CommandRun run = run("history", "--out", out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("actions.csv, line 2, column type", "actions.csv, line 3, column ratio");
        assertThat(out).doesNotExist();
    }

    @Test
    void whenTheRulesGiveNoResultNothingInOutChanges() throws IOException {
        run("review", "--out", out);
        Map<String, String> before = contents(out);
        workspace.decision("2025-06", "TINY", "include").from("2025-05-30", "TINY", "bankrupt=true");

        assertThat(run("review", "--out", out).status()).isEqualTo(1);
        assertThat(contents(out)).isEqualTo(before);
    }

    @Test
    void whenOneFileCannotBeWrittenNoneIs() throws IOException {
        Files.createDirectories(out.resolve("capping.csv"));
        Files.writeString(out.resolve("proforma.csv"), "last week's");
        CommandRun run = run("review", "--out", out);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("capping.csv");
        assertThat(contents(out)).isEqualTo(Map.of("proforma.csv", "last week's"));
    }

    @ParameterizedTest
    @CsvSource({"history, .", "review, prices", "review, notes/../universe"})
    void outputIsRefusedWhereItWouldBeReadAsTheWorkspacesOwn(String command, String place) throws IOException {
        Path root = workspace.write();
        Map<String, String> before = contents(root);

        assertThat(run(command, "--out", root.resolve(place)).status()).isEqualTo(2);
        assertThat(contents(root)).isEqualTo(before);
    }

    @Test
    void withNoDisplayItSaysSoAndPrintsTheNextReview() {
        CommandRun run = CommandRun.of(workspace.write());

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(CommandRun.NO_DISPLAY);
        assertThat(run.out()).contains("June 2025 reconstitution", "BIG");
        assertThat(CommandRun.of().status()).isEqualTo(1);
    }

    @Test
    void aWorkspaceAloneOpensTheWindowAndACommandNeverDoes() {
        List<Path> shown = new ArrayList<>();
        ReweighCommand.Window window = path -> {
            shown.add(path);
            return Optional.empty();
        };
        Path root = workspace.write();

        assertThat(CommandRun.with(window, root)).isEqualTo(new CommandRun(0, "", ""));
        assertThat(CommandRun.with(window, "review", root).status()).isZero();
        assertThat(shown).containsExactly(root);
    }

    @Test
    void helpNeedsNoWorkspace() {
        assertThat(CommandRun.of("--help").out()).contains("validate", "calendar", "review", "history", "explain");
        assertThat(CommandRun.of("review", "--help").out()).contains("--as-of", "Example");
    }

    private CommandRun run(String command, Object... options) {
        return CommandRun.of(Stream.concat(Stream.of(command, workspace.write()), Stream.of(options))
                .toArray());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(out.resolve(file));
    }

    /** Every file below a folder, a character for each byte. */
    private static Map<String, String> contents(Path root) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
