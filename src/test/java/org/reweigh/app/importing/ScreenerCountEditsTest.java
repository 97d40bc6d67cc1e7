package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reweigh.app.Workbench;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.edit.RemedyFinder;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

class ScreenerCountEditsTest extends AbstractScreenerTest {
    @Test
    void aCountThatIsSetStaysWhenTheScreenerMendsItsOwnFault() {
        screener.days(1)
                .count("AAA", 30_000)
                .days(21)
                .count("AAA", 1_010_000)
                .days(21)
                .count("AAA", 1_111_000)
                .days(1);
        bringAll();
        edit("set", workspace.path(), "AAA", "shares_outstanding", "1M", "--date", "2025-06-02");
        assertThat(shares("AAA", "2025-07-02")).isCloseTo(1_000_000, within(1e-6));
        assertThat(shares("AAA", "2025-07-03")).isCloseTo(1_100_000, within(1e-6));
    }

    /** The second file is of 2 May. With Memorial Day, its 21st is of 2 June. */
    @Test
    void aJumpByHalfThatWasTakenAndLaterUndoneIsWarnedOfOnceAndCanBeMended() {
        screener.days(1).count("AAA", 1_500_000).count("FLA", 1_500_000).days(23);
        screener.count("AAA", 1_010_000).days(22);
        bringAll();

        assertThat(warnings()).containsExactly("share_jump AAA");
        assertThat(workspace.open().dataWarnings().get(0).message())
                .contains("from 1,000,000 to 1,500,000 on 2025-06-02", "jumped on 2025-05-02");

        edit("set", workspace.path(), "AAA", "shares_outstanding", "1M", "--date", "2025-06-02");
        assertThat(shares("AAA", "2025-07-08")).isCloseTo(1_000_000, within(1e-6));
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aCountForTheStartSaysWhatALaterJumpMakesOfIt() {
        screener.days(1).count("AAA", 1_500_000).days(23);
        bringAll();

        assertThat(CommandRun.of(
                                "set",
                                workspace.path(),
                                "AAA",
                                "shares_outstanding",
                                "1.1M",
                                "--reason",
                                "Filing",
                                "--by",
                                "Analyst")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("it becomes 1,650,000 on 2025-06-02");
        DataEvidence counts = new EvidenceFinder(workspace.open(), FileLocation::file)
                .values(workspace.security("AAA"), "shares_outstanding", TestWorkspace.day("2025-06-03"));
        assertThat(counts.rows())
                .containsExactly(
                        List.of("2025-05-01", "1,100,000", "edits.json"),
                        List.of("2025-06-02", "1,650,000", "Follows my edit"));
    }

    @Test
    void anAcceptedCountFollowsTheScreenerWhileThatIsStillHeld() {
        screener.days(1).count("AAA", 2_000_000).days(2).count("AAA", 1_900_000).days(1);
        bringAll();
        edit("fix", workspace.path(), "held_count");
        assertThat(shares("AAA", "2025-05-06")).isEqualTo(1_900_000);
    }

    @Test
    void theScreenersCountIsSuggestedWhenItComesBackFromAJumpThatWasTaken() {
        screener.days(1)
                .count("AAA", 6_000_000)
                .days(22)
                .count("AAA", 1_400_000)
                .count("FLA", 9_000_000)
                .days(1);
        bringAll();
        Workbench opened = Workbench.open(workspace.path(), ProgressListener.NONE);

        assertThat(opened.dataWarnings().stream()
                        .filter(warning -> warning.check().equals("held_count")))
                .extracting(warning -> warning.symbol() + ": "
                        + new RemedyFinder(opened).of(warning).get(0).label())
                .containsExactlyInAnyOrder("AAA: Accept the screener's 1,400,000", "FLA: Keep 1,000,000");
    }
}
