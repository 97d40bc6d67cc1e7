package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/**
 * What an approval does to the history. A and B close at $10 with 30 million shares each, so June's review gives each half.
 * A gains 20% on 24 June, after the review has taken effect: the level is then 1,100.
 */
class ApprovedHistoryTest {
    private static final String FROZEN = "reviews/IDX/2025-06/v1/";

    @TempDir
    Path path;

    private TestWorkspace market;
    private TextWorkspace folder;

    @BeforeEach
    void write() throws IOException {
        folder = new TextWorkspace(path.resolve("w")).put("methodologies/plain.json", """
                {"format": 1, "id": "plain", "title": "Plain", "schedule": {"reconstitution_months": [6]},
                 "screens": [{"id": "size", "label": "Size", "test": {"type": "threshold", "measure": "market_cap", "at_least": 2e8}}],
                 "selection": {"type": "all"}, "weighting": {"scheme": "market_cap"},
                 "maintenance": {"method": "market_cap", "share_policy": {"at_least": 0.1}}}""");
        market = TestWorkspace.in(folder.path())
                .index("plain", "2025-05-01")
                .days("2025-05-01", "2025-06-25")
                .setting("committee", "{\"members\": [\"Chair\", \"Secretary\"], \"quorum\": 1}")
                .stock("A", 10, 30e6)
                .stock("B", 10, 30e6)
                .stock("SMALL", 1, 1e6)
                .price("2025-06-24", "A", 12);
        market.write();
    }

    private CommandRun run(String command, String... more) {
        return CommandRun.of(Stream.concat(Stream.of(command, folder.path()), Stream.of(more))
                .toArray());
    }

    private CommandRun approve() {
        return run("approve", "--review", "2025-06", "--as-of", "2025-06-10", "--by", "Chair");
    }

    /** At $5, A is too small for the review, so today's files give B alone, and a level of 1,000. */
    private void correctReferenceClose() {
        folder.put("corrections.csv", "date,symbol,close\n2025-05-30,A,5\n");
    }

    private IndexHistory history() {
        Workbench workbench = folder.open();
        return workbench.history(workbench.index(null), null, ProgressListener.NONE);
    }

    private static double level(IndexHistory history) {
        return Math.rint(history.level(history.lastDay()).priceReturn() * 1e6) / 1e6;
    }

    private String reviewsFile(String... options) throws IOException {
        run(
                "history",
                Stream.concat(Stream.of("--out", path.resolve("out").toString()), Stream.of(options))
                        .toArray(String[]::new));
        return Files.readString(path.resolve("out/reviews.csv"));
    }

    @Test
    void theApprovedBasketRunsUntilTheReviewIsApprovedAgain() throws IOException {
        assertThat(reviewsFile())
                .isEqualTo("review,effective_date,status,version\n2025-06,2025-06-23,never_approved,\n");
        approve();
        assertThat(reviewsFile()).endsWith("2025-06,2025-06-23,approved,1\n");

        correctReferenceClose();
        assertThat(level(history())).isEqualTo(1100);
        assertThat(reviewsFile()).endsWith("approved_differs,1\n");
        assertThat(path.resolve("out/summary.csv"))
                .content()
                .contains("give a basket that loses A", "from 50.000% to 0.000%");
        assertThat(run("review").err()).contains("2025-06 runs as approved");
        assertThat(run("review", "--review", "2025-06").err()).contains("not the approved ones");
        assertThat(run("verify").status()).isEqualTo(1);

        assertThat(approve().out().replaceAll("\\s+", " "))
                .contains("frozen as version 2", "from 1,100.00 to 1,000.00");
        assertThat(level(history())).isEqualTo(1000);
        assertThat(reviewsFile()).endsWith("approved,2\n");
        assertThat(run("verify").status()).isZero();
    }

    @Test
    void theApprovedBasketIsMaintainedFromItsAsOfClose() {
        // 6% before the as-of close and 6% after it make a change of over 10% from the count at the reference close.
        market.from("2025-06-05", "B", "shares_outstanding=31800000")
                .from("2025-06-12", "B", "shares_outstanding=33600000")
                .action("2025-06-13", "B", "split", "ratio=2")
                .price("2025-06-13", "B", 5)
                .write();
        approve();
        correctReferenceClose();

        assertThat(history().holdings(history().lastDay()))
                .extracting(holding -> Math.rint(holding.indexShares()))
                .containsExactly(30e6, 67.2e6);
    }

    @Test
    void anotherRuleBookOrAWaiverIgnoresApprovalsButTheSameOneDoesNot() throws IOException {
        approve();

        assertThat(reviewsFile("--waive", "size")).contains("never_approved");
        assertThat(reviewsFile("--methodology", "plain")).contains(",approved,1");
    }

    @ParameterizedTest
    @CsvSource({"2025-06-10, 1000", "2025-06-11, 1100"})
    void aScenarioRunsAnewOnlyTheReviewsThatItReaches(LocalDate changed, double expected) {
        approve();
        correctReferenceClose();
        Workbench workbench = folder.open()
                .withScenario(new Scenario(
                        "Idea", "IDX", "", "", List.of(new ScenarioChange.ClosePrice("SMALL", changed, 2))));

        assertThat(level(workbench.history(workbench.index(null), null, ProgressListener.NONE)))
                .isEqualTo(expected);
    }

    @Test
    void aDecisionWithoutApprovalIsAWarningAndOneAfterApprovalMovesNoLevel() {
        String[] exclusion = {"--review", "2025-06", "A", "exclude", "--reason", "Trying", "--by", "Intern"};
        assertThat(run("decide", exclusion).out().replaceAll("\\s+", " ")).contains("from 1,100.00 to 1,000.00");
        assertThat(run("history").err())
                .contains("2025-06 was never approved, yet the history applies its decision on A");

        run("decide", "--review", "2025-06", "A", "clear", "--reason", "Done", "--by", "Intern");
        approve();
        assertThat(run("decide", exclusion).out())
                .contains("This voids the approval of Chair")
                .doesNotContain("past level");
        assertThat(level(history())).isEqualTo(1100);
    }

    @Test
    void otherChangesOfDataAreWarningsAndLeaveItApproved() {
        approve();
        folder.put("corrections.csv", "date,symbol,close\n2025-05-30,SMALL,1.1\n");

        assertThat(run("verify").status()).isZero();
        assertThat(run("verify").err())
                .startsWith("warning:")
                .contains("The close of SMALL on 2025-05-30 was 1, and is now 1.1.");
        run("review", "--review", "2025-06", "--out", path.resolve("out").toString());
        assertThat(path.resolve("out/summary.csv"))
                .content()
                .contains("status,approved", "as_of,2025-06-20", "approved_as_of,2025-06-10");
        assertThat(path.resolve("out/announcement.txt"))
                .content()
                .contains("APPROVED: signed off by the committee as of 10 June 2025.");
    }

    @Test
    void damagedFrozenFilesAreNeverTrustedOrPassedOver() {
        approve();
        correctReferenceClose();
        folder.put(FROZEN + "proforma.csv", "symbol,index_shares,weight\nB,1,1\n");
        assertThat(level(history())).isEqualTo(1100);

        folder.without(FROZEN + "fingerprint.txt");
        assertThat(history().warnings().toString()).contains("The approved basket's files are missing or changed");
        folder.without("audit.jsonl");
        assertThat(run("history").err()).contains("the history ignores its approval");
    }

    @Test
    void anApprovedNextOpenBindsAnIndexWithoutReviews() throws IOException {
        market.index("comp-2012", "2025-05-01")
                .from("2025-05-02", "SMALL", "exchange=NYSE")
                .write();
        run("approve", "--as-of", "2025-06-10", "--by", "Chair");
        run("set", "A", "shares_outstanding", "90000000", "--reason", "Filing", "--by", "Analyst");

        // With three quarters in A it would be 1,150.
        assertThat(level(history())).isEqualTo(1100);
        assertThat(reviewsFile()).endsWith("next-open-2025-06-10,2025-06-11,approved_differs,1\n");
    }

    @Test
    void anApprovedNextOpenFollowsItsCorrectedActionsAndChangesByHand() {
        market.index("comp-2012", "2025-05-01")
                .action("2025-06-11", "B", "split", "ratio=10")
                .write();
        run("approve", "--as-of", "2025-06-10", "--by", "Chair");
        run("action", "B", "split", "--date", "2025-06-11", "--drop", "--reason", "Called off", "--by", "Analyst");
        run("change", "SMALL", "remove", "--date", "2025-06-11", "--reason", "Halted", "--by", "Chair");

        assertThat(history().holdings(history().lastDay()))
                .extracting(Holding::indexShares)
                .containsExactly(30e6, 30e6);
        assertThat(level(history())).isEqualTo(1100);
    }

    @Test
    void pricesThatAreRestatedUnderTheApprovedSharesAreAWarning() {
        approve();
        // B's market cap and weight stay, but the approved shares are now worth a tenth.
        market.price("2025-05-01", "B", 1)
                .from("2025-05-01", "B", "shares_outstanding=300000000")
                .write();

        assertThat(history().warnings().toString()).contains("from 90.909% to 50.000%");
    }

    @Test
    void aChangeThatTheReviewUndoesOrHasNotSeenIsNamed() {
        assertThat(run("change", "A", "remove", "--date", "2025-05-12", "--reason", "Halted", "--by", "Chair")
                        .out())
                .contains("The June 2025 reconstitution brings it back on 2025-06-23");
        run("change", "SMALL", "add", "--date", "2025-06-23", "--reason", "Wanted", "--by", "Chair");

        assertThat(run("review", "--review", "2025-06").err())
                .contains("The addition of SMALL on 2025-06-23 comes after the as-of close");
    }

    @Test
    void aChangeByHandSaysWhatItDoesAndCanBeTakenBack() throws IOException {
        Function<String, CommandRun> change =
                word -> run("change", "a", word, "--date", "2025-06-24", "--reason", "Halted", "--by", "Chair");
        assertThat(change.apply("add").err()).contains("changes nothing, since it is already in IDX");
        assertThat(change.apply("remove").out().replaceAll("\\s+", " "))
                .contains("A leaves IDX at the open of 2025-06-24, from 50.000%", "from 1,100.00 to 1,000.00");
        assertThat(Files.readString(folder.path().resolve("changes.csv")))
                .isEqualTo("index,date,symbol,change,reason,by\nIDX,2025-06-24,A,remove,Halted,Chair\n");
        assertThat(run("verify").err()).isEmpty();

        assertThat(change.apply("clear").status()).isZero();
        assertThat(level(history())).isEqualTo(1100);
        folder.put("changes.csv", "index,date,symbol,change\nIDX,2025-06-24,A,remove\n");
        assertThat(run("verify").err()).contains("has no line in the audit trail");
        assertThat(run("history").err()).contains("applied without the committee's approval");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Jun-25", "25-Jun", "juin-25", "June 2025", "01/06/2025", "6/1/2025", "06.2025", "2025-06-01"})
    void aReviewThatASpreadsheetTookForADateIsStillRead(String cell) {
        folder.put("decisions.csv", "index,review,symbol,decision\nIDX," + cell + ",A,exclude\n");

        assertThat(level(history())).isEqualTo(1000);
    }

    @Test
    void aSelectedNameWithNoReferenceCloseIsNamed() {
        market.halt("2025-05-28", "B").price("2025-06-02", "B", 10).write();

        assertThat(run("review", "--review", "2025-06").err())
                .contains(
                        "Selected with no close on the reference date, 2025-05-30, and so weighted at an earlier one: B.");
    }
}
