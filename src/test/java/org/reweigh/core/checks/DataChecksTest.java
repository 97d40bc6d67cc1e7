package org.reweigh.core.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.edit.ProblemRemedy;
import org.reweigh.app.edit.RemedyFinder;
import org.reweigh.app.review.RelevantWarnings;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class DataChecksTest {
    private static final int FIRST = TestWorkspace.day("2025-06-02");
    private static final String ACTIONS = "ex_date,symbol,type,ratio,amount,shares\n";

    private TextWorkspace folder;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = TextWorkspace.in(path);
    }

    /** AAA's closes from Monday 2 June on, with 0 for no trade. BBB trades at 20 throughout. */
    private TextWorkspace closes(double... closes) {
        StringBuilder text = new StringBuilder("date,symbol,close\n");
        for (int i = 0; i < closes.length; i++) {
            LocalDate date = TestWorkspace.CALENDAR.date(FIRST + i);
            text.append(date + ",AAA," + closes[i] + "\n" + date + ",BBB,20\n");
        }
        return folder.put("prices.csv", text.toString());
    }

    private List<String> warnings() {
        return folder.open().dataWarnings().stream()
                .map(warning -> warning.check() + " " + warning.symbol() + " " + warning.date())
                .toList();
    }

    private List<ProblemRemedy> remedies() {
        Workbench workbench = folder.open();
        return new RemedyFinder(workbench).of(workbench.dataWarnings().get(0));
    }

    private DataEvidence evidence() {
        Workbench workbench = folder.open();
        return new EvidenceFinder(workbench, FileLocation::toString)
                .of(workbench.dataWarnings().get(0));
    }

    /** Saves the first remedy, and checks that it settles the warning and leaves the user's files alone. */
    private void assertRemedy(String... changes) throws IOException {
        Map<String, String> before = folder.data();
        PlannedChange plan = new DataEditor(folder.open()).plan(remedies().get(0)::suggested, ProgressListener.NONE);
        plan.confirm("", "Analyst");
        assertThat(plan.changes()).containsExactly(changes);
        assertThat(folder.data()).containsAllEntriesOf(before);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aMoveOfJustTheLimitIsNoWarning() {
        closes(10, 18, 10, 10);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aSpikeIsOneWarningAndIsCorrectedByMovingThePoint() throws IOException {
        closes(10, 102.5, 10.5);
        assertThat(warnings()).containsExactly("spike AAA 2025-06-03");
        assertThat(folder.open().validate(ProgressListener.NONE))
                .extracting(Problem::location)
                .contains(new FileLocation("prices.csv", 4, ""));
        assertRemedy("Set AAA's close of 2025-06-03 to 10.25.");
    }

    @Test
    void aMoveThatStaysIsAMissingSplitEvenIfTheShareCountFollowsIt() throws IOException {
        closes(30, 10.2, 10).put("universe/later.csv", "symbol,as_of,shares_outstanding\nAAA,2025-06-04,3000\n");
        assertThat(warnings()).containsExactly("missing_split AAA 2025-06-03");
        assertRemedy("Add to AAA on 2025-06-03: Split, 3 for 1.");
    }

    @Test
    void actionsExplainMovesEvenAcrossDaysWithoutATrade() {
        closes(40, 0, 10, 4)
                .put("actions.csv", ACTIONS + "2025-06-03,AAA,split,4,,\n2025-06-05,AAA,special_dividend,,6,\n");
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"10,10,10,10,4", "10,10,10,10,1.5", "40,40,40,10,4", "40,10,10,10,4", "40,40,10,10,0.25"})
    void aSplitThatIsAdjustedMisdatedOrInvertedIsOneWarning(double a, double b, double c, double d, double ratio) {
        closes(a, b, c, d).put("actions.csv", ACTIONS + "2025-06-04,AAA,split," + ratio + ",,\n");
        assertThat(warnings()).containsExactly("unmatched_split AAA 2025-06-04");
        assertThat(evidence().rows().get(evidence().marked()).get(0)).isEqualTo("2025-06-04");
    }

    @Test
    void aDividendAboveATenthOfThePriceIsOneWarning() {
        closes(10, 10, 4).put("actions.csv", ACTIONS + "2025-06-03,AAA,dividend,,1,\n2025-06-04,AAA,dividend,,6,\n");
        assertThat(warnings()).containsExactly("large_dividend AAA 2025-06-04");
        assertThat(evidence().rows().get(evidence().marked())).contains("actions.csv, line 3");
    }

    @Test
    void oneWrongShareCountIsOneWarningAndAnAnnouncedOneIsNone() throws IOException {
        closes(10, 10, 10, 10)
                .put(
                        "universe/later.csv",
                        "symbol,as_of,shares_outstanding\nAAA,2025-06-03,500\nAAA,2025-06-04,1000\nBBB,2025-06-03,9000\n")
                .put("actions.csv", ACTIONS + "2025-06-03,BBB,share_change,,,9000\n");
        assertThat(warnings()).containsExactly("share_jump AAA 2025-06-03");
        assertThat(evidence().rows()).extracting(row -> row.get(1)).containsExactly("1,000", "500", "1,000");
        // Setting only the first would double the count that the file has mended.
        assertRemedy(
                "Set AAA's shares_outstanding to 1,000 from 2025-06-03.",
                "Set AAA's shares_outstanding to 1,000 from 2025-06-04.");
    }

    @Test
    void tenDaysWithoutATradeAreStaleAndNineAreNot() throws IOException {
        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(warnings()).isEmpty();

        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(warnings()).containsExactly("stale AAA 2025-06-03");
        assertRemedy("Add to AAA on 2025-06-03: Delisted.");
    }

    @Test
    void aSecurityThatTradesAgainIsNotOfferedADeletion() {
        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10);
        assertThat(warnings()).containsExactly("stale AAA 2025-06-03");
        assertThat(remedies()).isEmpty();
    }

    @Test
    void anUnknownSymbolShowsItsNearMatches() {
        folder.put("universe.csv", "symbol\nAAA\nBB.B\n");
        assertThat(warnings()).containsExactly("unknown_symbol BBB 2025-05-13");
        assertThat(evidence().rows()).extracting(row -> row.get(0)).containsExactly("BB.B");
    }

    @Test
    void aPriceOnAClosedDayIsIgnored() {
        folder.put("prices/more.csv", "date,symbol,close\n2025-05-17,AAA,99\n");
        assertThat(warnings()).containsExactly("closed_day AAA 2025-05-17");
    }

    @Test
    void anEmptyDayMayBecomeAHoliday() throws IOException {
        folder.put("prices/more.csv", "date,symbol,close\n2025-05-16,AAA,11\n");
        assertThat(warnings()).containsExactly("empty_day  2025-05-15");
        assertRemedy("Add 2025-05-15 to the holidays.");
    }

    @Test
    void aMonthWithoutPricesIsOneWarningAndMakesNothingStale() {
        folder.put("prices/more.csv", "date,symbol,close\n2025-06-16,AAA,11\n2025-06-16,BBB,21\n");
        assertThat(warnings()).containsExactly("empty_day  2025-05-15");
    }

    @Test
    void aResultShowsItsConstituentsWarningsByWeightAndCountsTheRest() {
        Workbench workbench = folder.put(
                        "universe.csv",
                        "symbol,shares_outstanding,security_type,exchange\nAAA,1000,common,NASDAQ\nBBB,2000,common,NASDAQ\nCCC,9000,common,NYSE\n")
                .put("prices.csv", "date,AAA,BBB,CCC\n2025-05-13,10,10,10\n2025-05-14,90,90,90\n2025-05-15,10,10,10\n")
                .open();
        IndexDefinition index = workbench.index(null);

        for (RelevantWarnings view : List.of(
                workbench.dataWarnings(workbench.history(index, null, ProgressListener.NONE)),
                workbench.dataWarnings(workbench
                        .review(index, null, null, ProgressListener.NONE)
                        .proForma()))) {
            assertThat(view.touching()).extracting(Problem::symbol).containsExactly("BBB", "AAA");
            assertThat(view.others()).isEqualTo(1);
        }
    }

    @Test
    void aMissingColumnBlocksUnlessEmptyMeansNone() {
        Workbench workbench = folder.open();
        assertThat(MissingColumn.findAllOfEditions(workbench.index(null), workbench.market()))
                .extracting(MissingColumn::column, MissingColumn::blocks)
                .containsExactly(
                        tuple("security_type", true), tuple("exchange", true), tuple("dual_listed_since", false));
    }
}
