package org.reweigh.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.committee.DecisionAuditEntries;

/** What holds for every sample. */
class SamplesTest {
    @Test
    void theCommittedFilesAreWhatTheGeneratorWrites(@TempDir Path fresh) throws IOException {
        SampleGenerator.main(new String[] {fresh.toString()});

        assertThat(files(SampleReviewResults.ROOT)).isEqualTo(files(fresh));
        for (Path file : files(fresh)) {
            assertThat(Arrays.mismatch(lines(SampleReviewResults.ROOT.resolve(file)), lines(fresh.resolve(file))))
                    .as("the first line, from 0, in which %s differs; the samples' README says how to regenerate", file)
                    .isEqualTo(-1);
        }
    }

    @Test
    void theyTakeLessThanFiveMegabytes() throws IOException {
        assertThat(files(SampleReviewResults.ROOT).stream()
                        .mapToLong(file ->
                                SampleReviewResults.ROOT.resolve(file).toFile().length())
                        .sum())
                .isLessThan(5_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"community-banks", "regional-banks", "capital-strength", "composite", "large-caps"})
    void hasNoProblemsAndWaivesNothing(String folder) {
        Workbench workbench = SampleReviewResults.open(folder);

        assertThat(workbench.validate(ProgressListener.NONE)).isEmpty();
        assertThat(AuditTrail.read(workbench.folder()).chainErrors()).isEmpty();
        assertThat(workbench.indexes())
                .flatMap(index -> DecisionAuditEntries.editedByHand(AuditTrail.read(workbench.folder()), index))
                .isEmpty();
        assertThat(workbench.indexes()).allSatisfy(index -> {
            assertThat(index.ruleBook().screens()).noneMatch(index::waives);
            assertThat(workbench.history(index, null, ProgressListener.NONE).levels())
                    .hasSizeGreaterThan(252);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "community-banks, ABQI, 2026-12",
        "community-banks, ABQI-2012, 2026-12",
        "regional-banks, KRX, 2026-12",
        "capital-strength, CAPST, 2026-10",
        "large-caps, NDX, 2026-12"
    })
    void endsBeforeAnAnnouncementWithPastReviewsBehindIt(String folder, String index, String next) {
        SampleReviewResults shown = SampleReviewResults.next(folder, index);
        Review review = shown.review();
        IndexHistory history = shown.reviewed().history();

        assertThat(review.scheduled().name()).isEqualTo(next);
        assertThat(review.asOf()).isLessThan(review.scheduled().announcementDay());
        assertThat(review.indicative()).isEqualTo(folder.equals("large-caps"));
        assertThat(history.reviews()).anyMatch(past -> past.added() > 0 && past.deleted() > 0);
    }

    /** The files in the samples' folders, without those that a file manager hides there. */
    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .filter(file -> file.getNameCount() > 1
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String[] lines(Path file) throws IOException {
        try (InputStream plain = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(plain) : plain) {
            return new String(in.readAllBytes(), UTF_8).split("\n", -1);
        }
    }
}
