package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/**
 * The index takes the three largest. It holds AAA, BBB and CCC, and the June review, which takes effect on 23 June, adds DDD and
 * deletes CCC. EEE is the smallest.
 */
class ScorecardCommandTest {
    private static final String AS_PREDICTED = "symbol,weight/AAA,50/BBB,30/DDD,20";

    @TempDir
    Path folder;

    private TestWorkspace workspace;
    private Path out;

    @BeforeEach
    void fiveStocks() {
        out = folder.resolve("out");
        workspace = new TestRuleBooks()
                .with("selection", "{'type': 'ranked', 'count': 3, 'by': 'market_cap'}")
                .in(folder.resolve("w"))
                .days("2025-05-01", "2025-06-30")
                .stock("AAA", 10, 500)
                .stock("BBB", 10, 400)
                .stock("CCC", 10, 200)
                .stock("DDD", 10, 300)
                .stock("EEE", 10, 100)
                .constituents("AAA", "BBB", "CCC");
    }

    private CommandRun run(Path file, Object... more) {
        return CommandRun.of(Stream.concat(
                        Stream.of("compare", workspace.write(), "--review", "2025-06", "--with", file, "--out", out),
                        Stream.of(more))
                .toArray());
    }

    private CommandRun run(String lines, Object... more) throws IOException {
        return run(Files.writeString(folder.resolve("real.csv"), lines.replace('/', '\n') + "\n"), more);
    }

    /** The rows without their reasons. */
    private List<String> score(String lines, Object... more) throws IOException {
        CommandRun run = run(lines, more);
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllLines(out.resolve("scorecard.csv")).stream()
                .skip(1)
                .map(line -> String.join(" ", List.of(line.split(",", -1)).subList(0, 4)))
                .toList();
    }

    private String written(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    private static String holdings(String date, String... symbols) {
        return Stream.of(symbols)
                .map(symbol -> date + "," + symbol + ",0.333")
                .collect(Collectors.joining("/", "date,symbol,weight/", ""));
    }

    @Test
    void holdingsAreScoredAgainstTheRunningIndexWithTheReviewsReasons() throws IOException {
        run(holdings("2025-06-23", "AAA", "CCC", "DDD", "EEE", "ZZZ"));

        assertThat(written("scorecard.csv").lines())
                .containsExactly(
                        "symbol,predicted,actual,verdict,reason",
                        "BBB,keep,delete,missed,It passes every screen and ranks 2 of 5 by market cap.",
                        "CCC,delete,keep,false,\"It passes every screen, but ranks 4 of 5 by market cap and every place is taken.\"",
                        "DDD,add,add,hit,",
                        "EEE,out,add,missed,\"It passes every screen, but ranks 5 of 5 by market cap and every place is taken.\"",
                        "ZZZ,out,add,missed,The workspace doesn't have this symbol.");
        assertThat(written("summary.csv").lines()).contains("hits,1", "missed,3", "false,1");
    }

    @Test
    void aListGivesOnlyTheScorecardAndTheSummary() throws IOException {
        run(AS_PREDICTED);

        assertThat(score("symbol,change/EEE,add/CCC,delete/CCC,out"))
                .containsExactly("CCC delete delete hit", "DDD add out false", "EEE out add missed");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("scorecard.csv", "summary.csv");
    }

    @ParameterizedTest
    @CsvSource({"Addition,Deletion", "ADDED,removed", "in,out", "+,-", "add,Remove"})
    void theUsualWordsAddAndDelete(String add, String delete) throws IOException {
        assertThat(score("Ticker;Action/ddd;" + add + "/CCC;" + delete))
                .containsExactly("CCC delete delete hit", "DDD add add hit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "symbol,change/DDD,add/AAA,keep|line 3|Write add or delete",
                "symbol,change/DDD,add/AAA,|line 3|It is empty",
                "symbol,change/DDD,add/DDD,delete|line 3|DDD is both added and deleted",
                "index,symbol,change/ONE,DDD,add/TWO,CCC,delete|real.csv|None of its indexes is IDX"
            })
    void aListThatIsUnclearIsRefused(String lines, String place, String message) throws IOException {
        CommandRun run = run(lines);

        assertThat(run.status()).isOne();
        assertThat(run.err().replaceAll("\\s+", " ")).contains("real.csv", place, message);
        assertThat(out).doesNotExist();
    }

    @Test
    void onlyThisIndexsChangesCount() throws IOException {
        assertThat(score("index,symbol,change/IDX,DDD,add/OTHER,DDD,delete/OTHER,CCC,delete"))
                .containsExactly("CCC delete keep false", "DDD add add hit");
    }

    @Test
    void aListWithWeightsDoesNotDeleteEveryoneElse() throws IOException {
        assertThat(score("symbol,change,weight/DDD,add,0.25/CCC,delete,0"))
                .containsExactly("CCC delete delete hit", "DDD add add hit");
    }

    @Test
    void dashesBesideWeightsAreNotDeletions() throws IOException {
        assertThat(score("symbol,change,weight/AAA,-,50/BBB,-,30/DDD,-,20"))
                .containsExactly("CCC delete delete hit", "DDD add add hit");
    }

    @Test
    void aChangeThatTheIndexCannotMakeIsMissedAndNoted() throws IOException {
        assertThat(score("symbol,change/AAA,add/CCC,add/DDD,add/EEE,delete"))
                .containsExactly(
                        "AAA keep add missed", "CCC delete add missed", "DDD add add hit", "EEE out delete missed");
        assertThat(written("scorecard.csv"))
                .contains("It is already in the index on 2025-06-20.", "It is not in the index on 2025-06-20.");
        assertThat(written("summary.csv")).contains("and so missed: AAA, CCC and EEE.");
    }

    @Test
    void aNameThatHasSinceGoneIsNeitherAHitNorAMiss() throws IOException {
        workspace.action("2025-06-25", "BBB", "delete").action("2025-06-25", "CCC", "delete");

        assertThat(score(holdings("2025-06-25", "AAA", "DDD"))).containsExactly("DDD add add hit");
        assertThat(written("summary.csv")).contains("after the as-of close: BBB and CCC.");
        assertThat(score(holdings("2025-06-24", "AAA", "DDD")))
                .containsExactly("BBB keep delete missed", "CCC delete delete hit", "DDD add add hit");
    }

    @Test
    void aListOfAnotherReviewIsNoted() throws IOException {
        workspace.stock("NEW", 10, 900, "as_of=2025-06-27");

        run("symbol,change,date/DDD,add,2025-06-23");
        assertThat(written("summary.csv")).doesNotContain("right review");
        run("symbol,change,date/NEW,add,2026-06-22");
        assertThat(written("summary.csv")).contains("The list is of 2026-06-22");
        assertThat(written("scorecard.csv")).contains("doesn't have this symbol on 2025-06-20.");
    }

    @Test
    void aRenameIsNoChange() throws IOException {
        workspace.action("2025-06-23", "DDD", "rename", "other_symbol=NEW").price("2025-06-23", "NEW", 10);

        assertThat(score(holdings("2025-06-24", "AAA", "BBB", "NEW")))
                .containsExactly("CCC delete delete hit", "DDD add add hit");
        assertThat(score("symbol,change/NEW,add/CCC,delete"))
                .containsExactly("CCC delete delete hit", "DDD add add hit");
        assertThat(written("summary.csv")).contains("the list's NEW is DDD");
        assertThat(run("symbol,change/NEW,add/DDD,delete").err()).contains("both adds and deletes DDD");
    }

    @ParameterizedTest
    @CsvSource({"2025-05-15,DDD", "2025-06-20,CCC"})
    void holdingsFromBeforeTheChangesGiveNoScore(String date, String third) throws IOException {
        run(holdings(date, "AAA", "BBB", third));

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("comparison.csv", "summary.csv");
        assertThat(written("summary.csv")).contains("There is no score: the file is of " + date);
    }

    @Test
    void earlyHoldingsThatShowChangesAreScoredWithANote() throws IOException {
        assertThat(score(holdings("2025-06-20", "AAA", "BBB", "DDD"))).hasSize(2);
        assertThat(written("summary.csv")).contains("before the review takes effect on 2025-06-23");
    }

    @Test
    void holdingsFromAfterTheNextReviewAreNoted() throws IOException {
        run(holdings("2026-07-01", "AAA", "BBB", "DDD"));

        assertThat(written("summary.csv")).contains("The June 2026 reconstitution also comes between");
    }

    @Test
    void holdingsWithoutADateOrMostOfTheIndexAreNoted() throws IOException {
        run("symbol,weight/AAA,1");

        assertThat(written("summary.csv")).contains("The file has no date", "lacks 2 of the index's 3 names");
    }

    @ParameterizedTest
    @CsvSource({"csv,proforma.csv", "xlsx,review.xlsx", "committee,committee.xlsx"})
    void ourOwnProFormaIsNotWhatHappened(String format, String name) throws IOException {
        CommandRun.of(
                "review", workspace.write(), "--review", "2025-06", "--format", format, "--out", folder.resolve("own"));
        run(folder.resolve("own").resolve(name));

        assertThat(out.resolve("scorecard.csv")).doesNotExist();
        assertThat(written("summary.csv")).contains("a pro-forma from Reweigh");
    }

    @Test
    void levelsRemoveAnEarlierScorecard() throws IOException {
        score(AS_PREDICTED);
        run("date,level/2025-05-01,1000");

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("comparison.csv", "summary.csv");
    }

    @Test
    void aScorecardOfTheUsersOwnIsNeverReplaced() throws IOException {
        Files.writeString(Files.createDirectories(out).resolve("scorecard.csv"), "mine");

        assertThat(run(AS_PREDICTED).status()).isOne();
        assertThat(written("scorecard.csv")).isEqualTo("mine");
    }
}
