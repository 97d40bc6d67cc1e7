package org.reweigh.core.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.row;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.testing.TestWorkspace;

/** Every close is $10, so in a market of 1,000 million shares each 10 million are 1%. */
class CappingTest {
    private TestWorkspace workspace;

    @BeforeEach
    void communityBanks(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .index("abqi-2012", "2025-05-30")
                .days("2025-05-30", "2025-05-30")
                .waive("market_cap");
    }

    @Test
    void oneWeightOfExactlyAQuarterDoesNotFireTheTrigger() {
        ReviewWithHistory reviewed =
                workspace.stock("A", 10, 250e6).stocks("S", 25, 10, 30e6).review();

        assertThat(row(reviewed, "A").targetWeight()).isCloseTo(0.25, EXACT);
        assertThat(ReviewSentences.trigger(reviewed.review()))
                .isEqualTo(
                        "Before capping, the largest weight is 25%, within 25%. Those above 5% sum to 25%, within 50%. No cap applies, so the initial weights are final.");
    }

    @Test
    void oneWeightAboveAQuarterIsEnough() {
        ReviewWithHistory reviewed =
                workspace.stock("A", 10, 251e6).stocks("S", 25, 10, 30e6).review();

        assertThat(row(reviewed, "A").targetWeight()).isEqualTo(0.08);
        assertThat(row(reviewed, "S25").targetWeight()).isCloseTo(0.0368, EXACT); // 92% / 25
    }

    @Test
    void heavyWeightsOfExactlyHalfDoNotFireAndExactlyFivePercentIsNotHeavy() {
        ReviewWithHistory reviewed =
                workspace.stocks("A", 5, 10, 100e6).stocks("S", 10, 10, 50e6).review();

        assertThat(reviewed.review().weighting().passes()).hasSize(1);
    }

    @Test
    void heavyWeightsAboveHalfAreEnough() {
        ReviewWithHistory reviewed =
                workspace.stocks("A", 5, 10, 101e6).stocks("S", 20, 10, 25e6).review();

        assertThat(row(reviewed, "A01").targetWeight()).isEqualTo(0.08);
        assertThat(row(reviewed, "S01").targetWeight()).isCloseTo(0.03, EXACT); // 60% / 20
    }

    @Test
    void eachStageRepeatsUntilNoWeightIsAboveItsCap() {
        // A 54%, B 5%, C 3 x 3%, D 2.5%, E 1.95%, and 20 x 1.3775% = 27.55%.
        ReviewWithHistory reviewed = workspace
                .stock("A", 10, 540e6)
                .stock("B", 10, 50e6)
                .stocks("C", 3, 10, 30e6)
                .stock("D", 10, 25e6)
                .stock("E", 10, 19.5e6)
                .stocks("S", 20, 10, 13.775e6)
                .review();
        WeightingResult weighting = reviewed.review().weighting();

        assertThat(weighting.passes())
                .extracting(pass -> pass.label() + " " + pass.cappedNow())
                .containsExactly(
                        "Initial []",
                        "Stage 1, pass 1 [A]",
                        "Stage 1, pass 2 [B]",
                        "Stage 2, pass 1 [D]",
                        "Stage 2, pass 2 [E]");
        // A's excess doubles the rest, 46% to 92%, so B has 10%. Capping B takes the others from 82% to 84%.
        assertThat(weighting.passes().get(1).weights().get(1)).isCloseTo(0.10, EXACT);
        // The Cs are among the five largest, so they keep 6% x 84 / 82: above the second cap, and below the first.
        double kept = 0.06 * 84 / 82;
        assertThat(row(reviewed, "C03").targetWeight()).isCloseTo(kept, EXACT);
        // E has 3.9% x 84 / 82 = 3.995% until D's excess lifts it above 4% too.
        assertThat(row(reviewed, "E").targetWeight()).isEqualTo(0.04);
        assertThat(row(reviewed, "S01").targetWeight()).isCloseTo((1 - 0.16 - 3 * kept - 0.08) / 20, EXACT);
        assertThat(ReviewSentences.pass(reviewed.review(), weighting.passes().get(1)))
                .isEqualTo("A was above 8%. The excess of 46.00 points goes to the other 26 names, in proportion.");
        assertThat(reviewed.explain("B").answer())
                .endsWith("Capped at 8.000% in stage 1, pass 2, from 5.000% before capping.");
    }

    @Test
    void aTieForFifthLargestGoesToTheLowerSymbolEvenWhereBinaryArithmeticSeesNone() {
        // E and F are both $870M; as doubles F is a little more. All six stand at 8% after stage 1.
        ReviewWithHistory reviewed = workspace
                .stocks("A", 4, 10, 1e8)
                .stock("E", 8.7, 1e8)
                .stock("F", 2.9, 3e8)
                .stocks("S", 20, 10, 1e6)
                .review();

        assertThat(row(reviewed, "E").targetWeight()).isEqualTo(0.08);
        assertThat(row(reviewed, "F").targetWeight()).isEqualTo(0.04);
    }

    @Test
    void capsThatLeaveNoRoomToSpareAreMet() {
        // 5 x 8% + 15 x 4% = 100%
        ReviewWithHistory reviewed = workspace
                .stocks("A", 5, 10, 1e9)
                .stocks("B", 7, 10, 11e6)
                .stocks("S", 8, 10, 7e6)
                .review();

        assertThat(row(reviewed, "S08").targetWeight()).isCloseTo(0.04, EXACT);
    }

    @Test
    void capsThatCannotBeMetAreAnErrorWithTheNumbers() {
        workspace.stocks("A", 5, 10, 1e9).stocks("S", 14, 10, 1e7);

        assertThatThrownBy(workspace::review)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("14 names at 4% each can hold 56%, and must hold 60%. It takes at least 15");
    }

    @Test
    void regionalBanksAreAlwaysCappedAndIndexSharesFollowTheCappedWeight() {
        // A is 150 / 2,600 = 5.8%, which would fire no trigger. M is $26 billion.
        ReviewWithHistory reviewed = workspace
                .index("krx-2023", "2025-05-30")
                .days("2025-05-15", "2025-05-30")
                .stock("A", 10, 150e6)
                .stocks("S", 49, 10, 50e6)
                .review();

        assertThat(row(reviewed, "A").indexShares()).isCloseTo(104e6, EXACT); // 4% x 26 billion / 10
        assertThat(row(reviewed, "S49").targetWeight()).isCloseTo(0.96 / 49, EXACT);
    }
}
