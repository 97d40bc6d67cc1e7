package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestRuleBooks;

class OddsCommandTest {
    @TempDir
    Path folder;

    private Path coin() {
        return new TestRuleBooks()
                .screen("{'type': 'threshold', 'measure': 'market_cap', 'at_least': 200000000}")
                .in(folder.resolve("workspace"))
                .days("2025-02-28", "2025-05-27")
                .stock("BIG", 100, 1e7)
                .stock("EDGE", 100, 1.99e6)
                .swing("EDGE", 0.01)
                .constituents("BIG")
                .write();
    }

    private String oddsWith(int seed) throws IOException {
        assertThat(CommandRun.of("odds", coin(), "--seed", seed, "--out", folder.resolve("out"))
                        .status())
                .isZero();
        return Files.readString(folder.resolve("out/odds.csv"));
    }

    @Test
    void theSeedDecidesTheBytes() throws IOException {
        assertThat(oddsWith(5)).isEqualTo(oddsWith(5)).isNotEqualTo(oddsWith(6));
    }

    @Test
    void saysWhatTheOddsLeaveOutAndThatThePastIsShort() {
        CommandRun run = CommandRun.of("odds", coin());

        assertThat(run.out().replaceAll("\\s+", " ")).contains("2,000 paths", "adds 0 to 1", "news, new share counts");
        assertThat(run.err()).contains("61 days of prices, not 250");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 1_000_001})
    void refusesTooFewOrTooManyPaths(int paths) {
        CommandRun run = CommandRun.of("odds", coin(), "--paths", paths);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("from 1 to 1000000");
    }

    @Test
    void thePackHasTheChancesWhileTheReferenceDateIsToCome() throws IOException {
        CommandRun.of("review", coin(), "--format", "pdf", "--out", folder.resolve("out"));

        try (PDDocument pack = Loader.loadPDF(folder.resolve("out/review.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pack))
                    .contains("1 name is in doubt (EDGE ", "Chances of each change")
                    .containsPattern("EDGE Corp Add (4[7-9]|5[0-3])%");
        }
    }
}
