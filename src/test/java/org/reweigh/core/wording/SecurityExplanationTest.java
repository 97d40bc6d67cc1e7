package org.reweigh.core.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.TestWorkspace;

class SecurityExplanationTest {
    private TestWorkspace workspace;

    @BeforeEach
    void aReviewWithEveryKindOfOutcome(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .index("krx-2023", "2025-05-01")
                .days("2025-05-01", "2025-06-20")
                .uncapped()
                .places(3)
                .stock("OLD", 10, 1e7)
                .stock("LOW", 1.5, 1e7)
                .constituents("OLD", "LOW")
                .stock("NEW", 10, 4e7)
                .stock("DROP", 10, 5e7)
                .from("2025-06-10", "DROP", "exchange=OTC")
                .stock("WAIT", 10, 2e7)
                .stock("BLANK", 10, 2e7, "free_float=", "options=")
                .stock("GONE", 10, 2e7)
                .action("2025-05-20", "GONE", "merger")
                .stock("IPO", 10, 2e7, "as_of=2025-06-02");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        OLD   | STAYS          | It is an incumbent and passes every screen, so it keeps its place. Its target weight is 10.000%.
        NEW   | ADDED          | It passes every screen and ranks 2 of 4 by market cap, which wins it a vacancy. Its target weight is 40.000%.
        LOW   | DELETED        | Its 3-month average close is $1.50, and must be at least $2.00.
        DROP  | DROPPED_OUT    | It was selected, but dropped out on 2025-06-10. Fails the screen "Exchange" (OTC).
        WAIT  | NOT_SELECTED   | It passes every screen, but ranks 3 of 4 by market cap and no vacancy is left.
        BLANK | EXCLUDED       | It fails the screen "Free float" (no data). The rule: free float at least 20%.
        GONE  | NOT_CONSIDERED | It is gone from 2025-05-20. Bought for cash.
        IPO   | NOT_CONSIDERED | It wasn't in the universe on the reference date, 2025-05-30.
        """)
    void everySecurityGetsItsStandingAndTheReasonForIt(String symbol, MembershipOutcome outcome, String answer) {
        SecurityExplanation explanation = workspace.review().explain(symbol);

        assertThat(explanation.outcome()).isEqualTo(outcome);
        assertThat(explanation.answer()).isEqualTo(answer);
    }

    @Test
    void everyScreenHasItsVerdictEvenAfterAFailure() {
        assertThat(workspace.review().explain("BLANK").screens())
                .extracting(line -> line.screen().id(), line -> line.verdict().result())
                .contains(
                        tuple("continued_price", ScreenVerdict.Result.EXEMPT),
                        tuple("free_float", ScreenVerdict.Result.NO_DATA),
                        tuple("options", ScreenVerdict.Result.FAIL),
                        tuple("seasoning", ScreenVerdict.Result.PASS));
    }

    @Test
    void aScreenThatWasFailedAfterSelectionIsNotTicked() {
        assertThat(workspace.review().explain("DROP").screens())
                .filteredOn(line -> !line.verdict().passes())
                .extracting(
                        line -> line.screen().label(), line -> line.verdict().valueText())
                .containsExactly(tuple("Exchange", "OTC from 2025-06-10"));
    }

    @Test
    void eachGroupOfFiguresHasItsDate() {
        assertThat(workspace.review().explain("NEW").dates())
                .isEqualTo(new SecurityExplanation.Dates(
                        "At the close of 2025-05-15, with the universe as of 2025-05-30.",
                        "Set at the close of 2025-05-30. The pro-forma and the index have drifted with prices to 2025-06-20.",
                        "At the close of 2025-06-20."));
    }

    @Test
    void excludingANewcomerDoesNotSayThatItLeaves() {
        // DROP has gone, so NEW's 40 would stand beside OLD's 10.
        Review review = workspace.decision("2025-06", "NEW", "exclude").review().review();
        assertThat(SignOffSentences.decisionEffect(review, workspace.security("NEW")))
                .startsWith(
                        "NEW stays out, and would otherwise enter at 80.000%. WAIT enters, at 66.667% of the pro-forma.");
    }

    @Test
    void aWeightThatPricesHaveMovedSaysSo() {
        assertThat(ReviewSentences.largestWeightsNote(workspace.review().proForma(), 1))
                .isEqualTo("drifted from 40.00% as set");
    }

    @Test
    void anExplanationKnowsNothingAfterTheAsOfClose() {
        workspace
                .action("2025-05-05", "NEW", "split", "ratio=2")
                .price("2025-05-05", "NEW", 5)
                .action("2025-05-07", "NEW", "split", "ratio=5");
        SecurityExplanation explanation = workspace.review(null, "2025-05-06").explain("new");

        assertThat(explanation.actions()).extracting(CorporateAction::describe).containsExactly("Split, 2 for 1");
        assertThat(explanation.closes()).containsExactly(5.0, 5.0, 5.0, 5.0);
        assertThat(explanation.figures()).contains(new SecurityExplanation.Line("Market cap", "$400M"));
    }

    @Test
    void theNarrationGivesTheDatesAndCountsTheVacancies() {
        assertThat(ReviewSentences.dates(workspace.review(null, "2025-05-20").review(), ", "))
                .isEqualTo(
                        "Screening 2025-05-15, reference 2025-05-30 (as-of date used), announcement 2025-06-13, effective 2025-06-23");
        assertThat(ReviewSentences.selection(workspace.review().review().selection()))
                .isEqualTo("1 incumbent stays, which leaves 2 places of 3 for 3 newcomers, highest market cap first.");
    }

    @Test
    void aRuleBookThatNeverAddsSaysSoOfOneThatPasses() {
        RuleBook fixed = RuleBookLoader.parse("fixed.json", """
                {"format": 1, "id": "fixed", "title": "A fixed basket", "selection": {"type": "all"},
                 "weighting": {"scheme": "market_cap"}, "maintenance": {"method": "market_cap"}}
                """);
        ReviewWithHistory reviewed = workspace
                .open()
                .review(TestWorkspace.following(workspace.definition(), fixed), null, null, ProgressListener.NONE);

        assertThat(reviewed.explain("NEW").answer())
                .isEqualTo("It passes every screen, but this rule book takes in no newcomers.");
    }
}
