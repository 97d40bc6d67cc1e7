package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.export.FundSizeParser;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.testing.TestMarkets;

class PreviewCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"2000000000", "$2,000,000,000", "2e9", "2B", "2000 m"})
    void aFundSizeIsReadAsPeopleTypeIt(String typed) {
        assertThat(FundSizeParser.parse(typed)).isEqualTo(2e9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-5", "2,5B", "NaN", "1e99", "8%", "lots"})
    void anyOtherIsAWrongCall(String typed) {
        CommandRun run = CommandRun.of("review", TestMarkets.pair(folder).write(), "--fund-size=" + typed);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\"" + typed + "\" isn't a fund size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"history", "calendar", "validate"})
    void onlyAReviewHasAPdf(String command) {
        CommandRun run = CommandRun.of(command, folder, "--out", folder.resolve("out"), "--format", "pdf");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Only a review has a PDF", "csv or xlsx");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anApprovedReviewsFilesSaySoAndItsWorkbookReadsBackWithNoWarning() {
        Path workspace = TestMarkets.banks(folder).write();
        CommandRun.of("approve", workspace, "--review", "2025-06", "--by", "Chair");
        CommandRun run = CommandRun.of("review", workspace, "--out", folder.resolve("out"), "--format", "xlsx");
        assertThat(run.out()).contains("approved as of 2025-06-06");
        assertThat(folder.resolve("reviews"))
                .isDirectoryRecursivelyContaining(file -> file.endsWith("announcement.txt")
                        && Assertions.contentOf(file.toFile()).contains("APPROVED"));
        CommandRun compared = CommandRun.of("compare", workspace, "--with", folder.resolve("out/review.xlsx"));
        assertThat(compared.out()).contains("the same names at the same weights");
        assertThat(compared.err()).doesNotContain("review.xlsx");
    }

    @Test
    void theSummaryGivesTheDistanceToTheCappingTrigger() throws IOException {
        // BIG has 20 of 100, five points short of 25%. It alone is above 5%, thirty points short of half.
        Path workspace = TestWorkspace.in(folder.resolve("workspace"))
                .index("abqi-2012", "2025-05-01")
                .stock("BIG", 200, 1e8)
                .stocks("S", 20, 40, 1e8)
                .write();
        CommandRun run = CommandRun.of("review", workspace, "--out", folder);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("The index is 5.00 points short of the capping trigger.");
        List<String> summary = Files.readAllLines(folder.resolve("summary.csv"));
        assertThat(summary)
                .contains("capping_trigger,not_fired", "scenario,none", "status,indicative")
                .anyMatch(line -> line.matches("capping_trigger_distance,0.0(5|49{10}|50{10})\\d*"));
    }
}
