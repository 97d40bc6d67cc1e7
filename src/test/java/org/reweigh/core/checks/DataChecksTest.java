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
import org.reweigh.app.data.DataFix;
import org.reweigh.app.data.DataFixer;
import org.reweigh.app.review.RelevantWarnings;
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

    private DataFix fix() {
        Workbench workbench = folder.open();
        return new DataFixer(workbench).fixFor(workbench.dataWarnings().get(0)).orElseThrow();
    }

    /** Applies the fix, and checks that it settles the warning and leaves every other file alone. */
    private void assertFixAdds(String file, String text) throws IOException {
        Map<String, String> before = folder.data();
        assertThat(new DataFixer(folder.open()).apply(fix().addition().orElseThrow()))
                .isEqualTo(file);
        before.remove(file);
        assertThat(folder.data()).containsAllEntriesOf(before).containsEntry(file, text);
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
        assertFixAdds("corrections.csv", "date,symbol,close,reason,by\n2025-06-03,AAA,10.25,Spike,\n");
    }

    @Test
    void aCorrectionIsAppendedToACleanFileAndStandsBesideAnyOther() throws IOException {
        closes(10, 30, 10).put("corrections.csv", "date,symbol,close,reason,by\n2025-06-02,BBB,21,Late,Kim");
        assertFixAdds(
                "corrections.csv",
                "date,symbol,close,reason,by\n2025-06-02,BBB,21,Late,Kim\n2025-06-03,AAA,10,Spike,\n");

        folder.put("corrections.csv", "date;symbol;close\n2025-06-02;BBB;21,5\n");
        assertFixAdds("corrections/fixes.csv", "date,symbol,close,reason,by\n2025-06-03,AAA,10,Spike,\n");
    }

    @Test
    void theUserMayChangeASuggestedCloseAndTheirReasonStaysText() {
        closes(10, 30, 10);
        DataFix.Addition row = fix().addition().orElseThrow().withValue(9.5).signed("=1+1", "Kim");
        assertThat(folder.path().resolve(new DataFixer(folder.open()).apply(row)))
                .content()
                .endsWith("2025-06-03,AAA,9.5,'=1+1,Kim\n");
    }

    @Test
    void aMoveThatStaysIsAMissingSplitEvenIfTheShareCountFollowsIt() throws IOException {
        closes(30, 10.2, 10).put("universe/later.csv", "symbol,as_of,shares_outstanding\nAAA,2025-06-04,3000\n");
        assertThat(warnings()).containsExactly("missing_split AAA 2025-06-03");
        assertThat(fix().label()).isEqualTo("Add a 3-for-1 split");
        assertFixAdds("actions/fixes.csv", "ex_date,symbol,type,ratio\n2025-06-03,AAA,split,3\n");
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
        assertThat(fix().evidence().rows().get(fix().evidence().marked()).get(0))
                .isEqualTo("2025-06-04");
    }

    @Test
    void aDividendAboveATenthOfThePriceIsOneWarning() {
        closes(10, 10, 4).put("actions.csv", ACTIONS + "2025-06-03,AAA,dividend,,1,\n2025-06-04,AAA,dividend,,6,\n");
        assertThat(warnings()).containsExactly("large_dividend AAA 2025-06-04");
        assertThat(fix().evidence().rows().get(fix().evidence().marked())).contains("actions.csv, line 3");
    }

    @Test
    void oneWrongShareCountIsOneWarningAndAnAnnouncedOneIsNone() {
        closes(10, 10, 10, 10)
                .put(
                        "universe/later.csv",
                        "symbol,as_of,shares_outstanding\nAAA,2025-06-03,500\nAAA,2025-06-04,1000\nBBB,2025-06-03,9000\n")
                .put("actions.csv", ACTIONS + "2025-06-03,BBB,share_change,,,9000\n");
        assertThat(warnings()).containsExactly("share_jump AAA 2025-06-03");
        assertThat(fix().evidence().rows()).extracting(row -> row.get(1)).containsExactly("1,000", "500", "1,000");
    }

    @Test
    void tenDaysWithoutATradeAreStaleAndNineAreNot() throws IOException {
        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(warnings()).isEmpty();

        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(warnings()).containsExactly("stale AAA 2025-06-03");
        assertFixAdds("actions/fixes.csv", "ex_date,symbol,type,ratio\n2025-06-03,AAA,delete,\n");
    }

    @Test
    void aSecurityThatTradesAgainIsNotOfferedADeletion() {
        closes(10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10);
        assertThat(warnings()).containsExactly("stale AAA 2025-06-03");
        assertThat(fix().addition()).isEmpty();
    }

    @Test
    void anUnknownSymbolShowsItsNearMatches() {
        folder.put("universe.csv", "symbol\nAAA\nBB.B\n");
        assertThat(warnings()).containsExactly("unknown_symbol BBB 2025-05-13");
        assertThat(fix().evidence().rows()).extracting(row -> row.get(0)).containsExactly("BB.B");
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
        assertFixAdds("holidays.csv", "date\n2025-05-15\n");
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
    void aMissingColumnSaysWhereItCanBeHadAndCanBeWaived() {
        Workbench workbench = folder.open();
        assertThat(new DataFixer(workbench).missingColumns(workbench.index(null)))
                .extracting(MissingColumn::column, MissingColumn::blocks)
                .containsExactly(
                        tuple("security_type", true), tuple("exchange", true), tuple("dual_listed_since", false));

        new DataFixer(workbench).waive(workbench.index(null), "exchange");
        new DataFixer(workbench).waive(workbench.index(null), "exchange");
        assertThat(folder.open().index(null).waived()).containsExactly("exchange");
    }
}
