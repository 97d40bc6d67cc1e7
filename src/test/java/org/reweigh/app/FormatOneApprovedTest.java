package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.signoff.ReviewComment;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/**
 * A review frozen under the first revision of each built-in rule book, as the first release wrote it; and the index LATER, with a
 * change by hand, votes and a comment under a second revision. Never edit its files: if this fails, users' records have stopped
 * working. Its invented securities S01 to S50 close at $10, with 101 to 150 million shares.
 */
class FormatOneApprovedTest {
    @TempDir
    Path folder;

    private TextWorkspace copyOf(String name) throws IOException, URISyntaxException {
        Path frozen = Path.of(FormatOneApprovedTest.class.getResource(name).toURI());
        TextWorkspace copy = new TextWorkspace(folder);
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy.put(frozen.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return copy;
    }

    private static IndexHistory history(Workbench workbench, String index) {
        return workbench.history(workbench.index(index), null, ProgressListener.NONE);
    }

    @Test
    void everyVersionVerifiesAndTheRecordIsWhole() throws IOException, URISyntaxException {
        Workbench workbench = copyOf("format-1-approved").open();
        WorkspaceVerification verification = WorkspaceVerification.of(folder, ProgressListener.NONE);
        SignOffStatus signOff = workbench
                .signOffs()
                .of(workbench.review(workbench.index("LATER"), "2025-06", null, ProgressListener.NONE));

        assertThat(verification.problems()).isEmpty();
        assertThat(verification.confirmed())
                .filteredOn(line -> line.contains("still gives the fingerprint"))
                .hasSize(7);
        assertThat(SignOffSentences.status(signOff))
                .isEqualTo(
                        "Approved by Chair and Secretary as of 2025-06-10, and frozen as version 1. Analyst dissented.");
        assertThat(signOff.comments()).extracting(ReviewComment::text).containsExactly("Watch its merger vote");
        assertThat(history(workbench, "LATER").holdings(workbench.market().lastDay()))
                .hasSize(49);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABQI12", "ABQI20", "KRX"})
    void aCorrectedRuleBookNeitherFailsNorRestatesAnApproval(String index) throws IOException, URISyntaxException {
        Workbench workbench = copyOf("format-1-approved")
                .put("universe/deals.csv", "symbol,as_of,deal_announced\nS07,2025-05-27,yes\n")
                .open();
        IndexHistory history = history(workbench, index);

        assertThat(history.reviews())
                .extracting(AppliedReview::status)
                .containsExactly(AppliedReview.Status.APPROVED_DIFFERS);
        assertThat(history.holdings(history.lastDay())).hasSize(50);
        assertThat(WorkspaceVerification.of(folder, ProgressListener.NONE).problems())
                .filteredOn(problem -> problem.message().startsWith(index))
                .singleElement()
                .matches(problem -> !problem.isError() && problem.message().contains("has been corrected since"));
    }

    @Test
    void approvedNamesBindAStrikeAtTheEffectiveCloseAndANextOpen() throws IOException, URISyntaxException {
        Workbench workbench = copyOf("format-1-approved")
                .put("universe/later.csv", "symbol,as_of,cash,shares_outstanding\nS07,2025-05-27,1,214000000\n")
                .open();
        IndexHistory composite = history(workbench, "COMP");
        Security changed = workbench.market().find("S07", composite.lastDay()).orElseThrow();
        IndexHistory strength = IndexHistory.run(
                workbench.market(), workbench.index("CAPST"), TestWorkspace.day("2025-07-21"), ProgressListener.NONE);

        assertThat(composite.basketAt(composite.lastDay()).indexShares(changed)).isEqualTo(107e6);
        assertThat(strength.holdings(strength.lastDay()))
                .hasSize(50)
                .allMatch(holding -> Math.abs(holding.weight() - 0.02) < 1e-12);
        assertThat(history(workbench, "PRICE").reviews())
                .extracting(AppliedReview::status)
                .containsExactly(AppliedReview.Status.APPROVED);
    }

    @Test
    void anApprovalUnderAnEarlierRevisionJoinsANewOneInAQuorum() throws IOException, URISyntaxException {
        copyOf("format-1-signed");

        assertThat(CommandRun.of("approve", folder, "--index", "KRX", "--review", "2025-06", "--by", "Secretary")
                        .out())
                .contains("Approved by Chair and Secretary, and frozen as version 1.");
        assertThat(CommandRun.of("verify", folder).status()).isZero();
    }
}
