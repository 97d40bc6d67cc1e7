package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.row;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.SignOffSentences;

/**
 * A workspace with a rule book, a correction, a decision, a scenario, approvals, frozen versions and an audit trail, as
 * the first version to have them wrote it. Never edit its files: if this fails, users' records have stopped working.
 * Its invented securities S01 to S50 close at $10, with 101 to 150 million shares.
 */
class FormatOneSignedTest {
    private static Workbench workbench;

    @BeforeAll
    static void open() throws URISyntaxException {
        workbench = Workbench.open(
                Path.of(FormatOneSignedTest.class.getResource("format-1-signed").toURI()), ProgressListener.NONE);
    }

    private static ReviewWithHistory review(Workbench of, String index, String name) {
        return of.review(of.index(index), name, null, ProgressListener.NONE);
    }

    @Test
    void itsTrailAndItsFrozenVersionsVerify() {
        WorkspaceVerification verification = WorkspaceVerification.of(workbench.folder(), ProgressListener.NONE);

        assertThat(verification.problems()).isEmpty();
        assertThat(String.join(" ", verification.confirmed())).contains("14 lines", "2 frozen versions");
    }

    @Test
    void itsOwnRuleBookFollowsTheDecisionAndTheCorrection() {
        ReviewWithHistory reviewed = review(workbench, "OWN", "2025-06");

        assertThat(basket(reviewed)).containsExactly("S47", "S48", "S49");
        assertThat(row(reviewed, "S47").targetWeight()).isCloseTo(147.0 / (147 + 148 + 149), EXACT);
        assertThat(SignOffSentences.status(workbench.origin(reviewed).signOff()))
                .isEqualTo("Approved by Chair and Secretary, and frozen as version 2.");
    }

    /** An edit of a built-in rule book's settings, or of how a fingerprint is made, would void these. */
    @ParameterizedTest
    @CsvSource({
        "ABQI12,2025-06",
        "ABQI20,2025-06",
        "KRX,2025-06",
        "CAPST,2025-07",
        "COMP,",
        "PRICE,",
        "SPECIAL,2025-05-28"
    })
    void anApprovalUnderABuiltInRuleBookStillHolds(String index, String name) {
        assertThat(workbench.origin(review(workbench, index, name)).signOff().validApprovals())
                .extracting(Vote::by)
                .containsExactly("Chair");
    }

    @Test
    void itsScenarioHasEveryKindOfChange() {
        ReviewWithHistory reviewed =
                review(workbench.withScenario(workbench.scenarios().read("upset")), "OWN", "2025-06");

        // S01 at $5,050M is capped at half. S02 at $2,000M and S50 at $750M share the rest.
        assertThat(basket(reviewed)).containsExactly("S01", "S02", "S50");
        assertThat(row(reviewed, "S01").targetWeight()).isCloseTo(0.5, EXACT);
        assertThat(row(reviewed, "S50").targetWeight()).isCloseTo(0.5 * 750 / 2750, EXACT);
    }
}
