package org.reweigh.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;

class WarningImpactTest {
    @TempDir
    Path temp;

    /** Before the splits are missed, the caps are 20, 60, 20 and 1,000 million. After, each has half. */
    private TestWorkspace workspace() {
        TestWorkspace data = TestWorkspace.in(temp.resolve("w"))
                .stock("AAA", 20, 1_000_000)
                .stock("BIG", 60, 1_000_000)
                .stock("CCC", 20, 1_000_000)
                .stock("WRT", 1_000, 1_000_000, "security_type=warrant");
        return data.price("2025-05-06", "AAA", 10)
                .price("2025-05-07", "BIG", 30)
                .price("2025-05-05", "WRT", 500);
    }

    private static List<String> ranked(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> !problem.symbol().isEmpty())
                .map(problem -> problem.symbol() + " " + problem.impact())
                .toList();
    }

    @Test
    void warningsComeByThePointsOfWeightAtStake() {
        // 30 and 10 of 60 million; a warrant can't belong.
        assertThat(ranked(workspace().open().validate(ProgressListener.NONE)))
                .containsExactly("BIG 50.0", "AAA 16.67", "WRT 0.0");
    }

    @Test
    void aWouldBeMemberCountsWithTheWeightThatItWouldHave() {
        TestWorkspace data = TestWorkspace.in(temp.resolve("w"))
                .index("abqi-2012", "2025-05-01")
                .waive("liquidity")
                .stocks("S", 30, 90, 10_000_000)
                .stock("LOST", 30, 10_000_000)
                .price("2025-05-02", "LOST", 10);
        IntStream.rangeClosed(1, 30).forEach(n -> data.constituent("S%02d".formatted(n)));
        ReviewWithHistory reviewed = data.review();
        assertThat(reviewed.proForma().row(data.security("LOST"))).isEmpty();
        // 300 of 27,000 + 300 million
        assertThat(ranked(data.open().dataWarnings(reviewed.proForma()).touching()))
                .containsExactly("LOST 1.099");
    }

    @Test
    void theWarningsAreWrittenEvenWhenThereAreErrors() throws IOException {
        Path folder = workspace()
                .action("2025-05-02", "CCC", "dividend", "amount=much")
                .write();
        assertThat(CommandRun.of("validate", folder, "--out", temp.resolve("out"))
                        .status())
                .isEqualTo(1);
        // With no index to go by, the whole market of 560 million stands in.
        assertThat(Files.readAllLines(temp.resolve("out/problems.csv")))
                .extracting(line -> line.replaceFirst("(\\w+,\\w+,\\w*),.*,", "$1 "))
                .containsExactly(
                        "severity,check,symbol impact",
                        "error,bad_cell, ",
                        "warning,missing_split,WRT 100",
                        "warning,missing_split,BIG 10.71",
                        "warning,missing_split,AAA 3.571");
    }

    @Test
    void aWaiverThatLetsInSeveralTimesTheIndexIsWarnedOf() {
        TestWorkspace data = TestWorkspace.in(temp.resolve("w"))
                .index("abqi-2020", "2025-05-01")
                .waive("parent", "liquidity")
                .uncapped()
                .stocks("S", 6, 100, 10_000_000)
                .constituents("S01", "S02");
        assertThat(data.review().warnings())
                .singleElement()
                .asString()
                .contains("6 names are selected, and the index has 2");
        assertThat(data.constituent("S03").review().warnings()).isEmpty();
    }
}
