package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.basket.Holding;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

class CustomSelectionAndWeightingTest {
    private static final String SCORE = "{'type': 'column', 'column': 'score'}";

    @TempDir
    Path folder;

    /** A is the largest, and F the smallest. */
    private TestWorkspace six(TestRuleBooks rules) {
        TestWorkspace workspace = rules.in(folder);
        for (int i = 0; i < 6; i++) {
            workspace.stock(
                    "ABCDEF".substring(i, i + 1),
                    10,
                    600 - 100 * i,
                    "score=" + (i + 1),
                    "industry=" + (i < 3 ? "Big" : "Small"));
        }
        return workspace;
    }

    @ParameterizedTest(name = "{0} become {1}")
    @CsvSource(delimiter = '|', textBlock = """
        A D E | [A, D, E]
        A E F | [A, B, E]
        B D E | [A, B, D]
        C D E | [A, C, D]
        F     | [A, B, C]
        """)
    void theFirstEnterThenIncumbentsInTheBufferStayThenTheNextEnter(String incumbents, String selected) {
        TestRuleBooks rules = new TestRuleBooks()
                .with(
                        "selection",
                        "{'type': 'ranked', 'count': 3, 'by': 'market_cap', 'buffer': {'enter_within': 1, 'stay_within': 5}}");

        assertThat(six(rules)
                        .constituents(incumbents.split(" "))
                        .review()
                        .review()
                        .selection()
                        .selected())
                .hasToString(selected);
    }

    @Test
    void theBufferExplainsWhomItKeepsAndWhomItKeepsOut() {
        TestRuleBooks rules = new TestRuleBooks()
                .with(
                        "selection",
                        "{'type': 'ranked', 'count': 3, 'by': 'market_cap', 'buffer': {'enter_within': 2, 'stay_within': 4}}");
        ReviewWithHistory reviewed = six(rules).constituents("D", "E").review();

        assertThat(reviewed.explain("D").answer())
                .startsWith("It is an incumbent and ranks 4 of 6 by market cap, which is within the buffer");
        assertThat(reviewed.explain("C").answer())
                .endsWith("it isn't within the first 2, and incumbents in the buffer come before it.");
        assertThat(reviewed.explain("E").answer()).endsWith("an incumbent stays only within the first 4.");
    }

    @Test
    void aGroupMayBeLimitedToANumberOfNames() {
        TestRuleBooks rules = new TestRuleBooks()
                .with(
                        "selection",
                        "{'type': 'ranked', 'count': 3, 'by': " + SCORE
                                + ", 'group_limit': {'column': 'industry', 'names': 2}}");

        assertThat(six(rules).review().review().selection().selected()).hasToString("[C, E, F]");
    }

    @Test
    void oneWithNoValueRanksLastAndIsWarnedOfIfItGetsAPlace() {
        ReviewWithHistory reviewed = new TestRuleBooks()
                .with("selection", "{'type': 'ranked', 'count': 2, 'first': 'lowest', 'by': " + SCORE + "}")
                .in(folder)
                .stock("A", 10, 100, "score=")
                .stock("B", 10, 100, "score=9")
                .review();

        assertThat(reviewed.review().selection().ranking().get(0).security()).hasToString("B");
        assertThat(reviewed.warnings()).singleElement().asString().contains("no known score, and so ranked last: A");
    }

    @Test
    void anIncumbentFacesTheLooserNumberAtReviewsAndBetweenThem() {
        TestRuleBooks rules = new TestRuleBooks()
                .with(
                        "screens",
                        "[{'id': 'score', 'between_reviews': true, 'test': {'type': 'threshold', 'measure': " + SCORE
                                + ", 'at_least': 5, 'for_incumbents': 2}}]");
        TestWorkspace workspace = six(rules).constituents("B", "C").from("2025-05-06", "C", "score=1.5");

        assertThat(workspace.history().holdings(TestWorkspace.day("2025-05-06")))
                .extracting(Holding::security)
                .hasToString("[B]");
        assertThat(workspace.review().review().selection().selected()).hasToString("[B, E, F]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'market_cap'                                                | 50 | 30 | 20
        'float_market_cap'                                          | 20 | 60 | 20
        'price'                                                     | 10 | 10 | 80
        'proportional', 'by': {'type': 'column', 'column': 'score'} | 20 | 20 | 60
        'inverse', 'by': {'type': 'column', 'column': 'risk'}       | 20 | 40 | 40
        'by_rank', 'weights': [0.7]                                 | 70 | 15 | 15
        'by_rank', 'weights': [0.4, 0.3, 0.1, 0.2]                  | 50 | 37.5 | 12.5
        """)
    void eachSchemeGivesItsWeights(String scheme, double a, double b, double c) {
        TestWorkspace workspace = new TestRuleBooks()
                .with("weighting", "{'scheme': " + scheme + "}")
                .in(folder)
                .stock("A", 10, 500, "free_float=0.2", "score=1", "risk=4")
                .stock("B", 10, 300, "free_float=1", "score=1", "risk=2")
                .stock("C", 80, 25, "free_float=0.5", "score=3", "risk=2");

        assertThat(percents(workspace)).containsExactly(new double[] {a, b, c}, within(1e-10));
    }

    @Test
    void halfTheVolatilityGetsTwiceTheWeight() {
        TestWorkspace workspace = new TestRuleBooks()
                .with("weighting", "{'scheme': 'inverse_volatility', 'trading_days': [4]}")
                .in(folder)
                .days("2025-04-21", "2025-05-09")
                .stock("A", 100, 900)
                .stock("B", 100, 100)
                .swing("A", 0.02)
                .swing("B", 0.01);

        assertThat(percents(workspace)).containsExactly(new double[] {100 / 3.0, 200 / 3.0}, within(1e-9));
    }

    @Test
    void aWeightThatCantBeWorkedOutNamesItsSecurity() {
        TestRuleBooks rules = new TestRuleBooks().with("weighting", "{'scheme': 'proportional', 'by': " + SCORE + "}");

        assertThatThrownBy(() -> six(rules).stock("G", 10, 100, "score=").history())
                .hasMessageContaining("G's score on 2025-05-01 is unknown");
        assertThatThrownBy(() -> six(rules).without("score").history())
                .hasMessageContaining("weighted by the column score, which no universe file has");
        assertThatThrownBy(() -> six(rules.with("weighting", "{'scheme': 'by_rank', 'weights': [0.5, 0.5]}"))
                        .history())
                .hasMessageContaining("6 names are selected");
    }

    // Big holds 1,500 of 2,100. At 60%, A has 6/15 of that.
    @Test
    void aGroupCapIsExplainedAndShown() {
        TestWorkspace workspace = six(new TestRuleBooks()
                .with(
                        "weighting",
                        "{'scheme': 'market_cap', 'caps': [{'type': 'group', 'column': 'industry', 'limit': 0.6}]}"));
        CappingViewModel page = HeadlessShell.on(workspace).page(PageId.CAPPING, CappingViewModel.class);
        page.stepper().orElseThrow().goTo(1);

        assertThat(page.sentence().get())
                .startsWith("Big (71.43%) was above 60%. The excess of 11.43 points goes to the other 3 names");
        assertThat(page.groups().get().rows().rows())
                .extracting(row -> row.label() + " " + row.figure())
                .containsExactly("Big 60.00%", "Small 40.00%");
        assertThat(workspace.review().explain("A").answer())
                .endsWith(
                        "Big was capped at 60% in stage 1, pass 1. Its target weight is 24.000%, from 28.571% before capping.");
    }

    // July's reference close, 13 June, comes before June's basket has replaced F.
    @Test
    void overlappingReviewsEachTakeTheIncumbentsOfTheirOwnReferenceClose() {
        TestRuleBooks rules = new TestRuleBooks()
                .with(
                        "schedule",
                        "{'reconstitution_months': [6, 7], 'reference_date': {'day': 15, 'month_offset': -1}}")
                .with("selection", "{'type': 'ranked', 'count': 1, 'by': 'market_cap'}");
        TestWorkspace workspace =
                six(rules).days("2025-05-01", "2025-07-22").constituents("F").price("2025-06-02", "B", 20);

        assertThat(workspace.review("2025-07", null).review().incumbents()).hasToString("[F]");
        assertThat(workspace.history().holdings(TestWorkspace.day("2025-06-23")))
                .extracting(Holding::security)
                .hasToString("[A]");
        assertThat(workspace.history().holdings(TestWorkspace.day("2025-07-21")))
                .extracting(Holding::security)
                .hasToString("[B]");
    }

    private static double[] percents(TestWorkspace workspace) {
        return workspace.review().proForma().rows().stream()
                .mapToDouble(row -> row.targetWeight() * 100)
                .toArray();
    }
}
