package org.reweigh.core.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.problem.Problem;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class UnusedSettingChecksTest {
    private static final String RANKED = "{'type': 'ranked', 'count': 2, 'by': 'market_cap'";

    private final TestRuleBooks rules = new TestRuleBooks();

    @TempDir
    Path folder;

    private TestWorkspace workspace() {
        return rules.in(folder).stock("AAA", 10, 100, "industry=Banks").stock("BBB", 30, 100, "industry=Energy");
    }

    private static List<String> warnings(TestWorkspace workspace) {
        return IndexRequirements.check(workspace.definition(), workspace.open().market(), day("2025-05-09")).stream()
                .map(Problem::toString)
                .toList();
    }

    private static void assertWarns(TestWorkspace workspace, String... words) {
        assertThat(warnings(workspace)).singleElement().asString().contains(words);
    }

    private TestWorkspace withEdition(String from, TestRuleBooks later) {
        new TextWorkspace(folder)
                .put("methodologies/later.json", later.with("id", "'later'").json());
        return workspace().setting("editions", "[{\"from\": \"" + from + "\", \"methodology\": \"later\"}]");
    }

    @Test
    void noBuiltInRuleBookHasOneAndOnlyTheSecondHandOneWarnsAtAll() {
        for (String id : RuleBookLoader.BUILT_IN) {
            assertThat(warnings(workspace()
                            .stock("FIN", 10, 100, "industry=Financials", "issuer=Fin")
                            .index(id, "2025-05-01")
                            .constituents("AAA")))
                    .as(id)
                    .hasSize(id.equals("ndx-2026") ? 1 : 0)
                    .allMatch(warning -> warning.contains("its rules are second-hand"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'type': 'single', 'limit': 1} | Write 1% as 0.01
            {'type': 'issuer', 'limit': 0.9} | no security has an issuer
            {'type': 'group', 'column': 'industry', 'values': ['Energy', 'Bank'], 'limit': 0.9} | Did you mean Banks?
            {'type': 'group', 'column': 'issuer', 'values': ['Acme'], 'limit': 0.9} | Fill in that column
            {'type': 'group', 'column': 'options', 'values': ['true'], 'limit': 0.9} | the data has no and yes
            {'type': 'aggregate', 'limit': 0.9, 'those_above': 0.5, 'sum_limit': 1} | sum_limit has no effect
            {'type': 'two_stage', 'first': 0.6, 'second': 0.8, 'largest_kept': 1} | above the first
            {'type': 'two_stage', 'first': 0.8, 'second': 0.6, 'largest_kept': 1, 'trigger': {'largest_above': 1, 'those_above': 0.1, 'sum_above': 0.5, 'needs': 'both'}} | its trigger needs more
            """)
    void aCapThatCanHoldNothingIsAWarning(String cap, String words) {
        rules.with("weighting", "{'scheme': 'market_cap', 'caps': [" + cap + "]}");

        assertThat(warnings(workspace()))
                .anyMatch(warning -> warning.startsWith("workspace.json, line 1") && warning.contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'buffer': {'enter_within': 2, 'stay_within': 5} | the buffer has no effect
            'buffer': {'enter_within': 1, 'stay_within': 2} | the buffer has no effect
            'group_limit': {'column': 'industry', 'names': 2} | room for all the names
            'group_limit': {'column': 'issuer', 'names': 1} | no security has an issuer
            """)
    void aBufferOrALimitThatCannotApplyIsAWarning(String setting, String words) {
        rules.with("selection", RANKED + ", " + setting + "}");

        assertWarns(workspace(), words);
    }

    @Test
    void aListedValueThatNoSecurityHasIsAWarningUnlessItIsAStandardOne() {
        rules.screen("{'type': 'none_of', 'column': 'exchange', 'values': ['CBOE', 'AMEX']}");

        assertWarns(workspace(), "value \"AMEX\" of the screen \"test\"", "the data has NASDAQ");
        assertThat(warnings(workspace().waive("test"))).isEmpty();
    }

    @Test
    void withoutAReconstitutionScreensAndSelectionChooseOnlyTheBase() {
        rules.with("schedule", "{'rebalance_months': [6]}")
                .with("selection", RANKED + "}")
                .screen("{'type': 'yes', 'column': 'options'}");

        assertThat(warnings(workspace())).isEmpty();
        assertThat(warnings(workspace().constituents("AAA")))
                .hasSize(2)
                .allMatch(warning -> warning.contains("Add reconstitution_months"));
    }

    @Test
    void capsNeedAReviewIfTheBaseHasItsWeights() {
        rules.with("weighting", "{'scheme': 'equal', 'caps': [{'type': 'single', 'limit': 0.6}]}");
        TestWorkspace workspace = workspace().constituent("AAA", "weight=0.9").constituent("BBB", "weight=0.1");
        new TextWorkspace(folder).put("methodologies/mine.json", rules.json().replaceFirst("\"schedule.*\n", ""));

        assertWarns(workspace, "list of caps has no effect");
        assertThat(warnings(workspace.setting(
                        "special_reviews",
                        "[{\"reference_date\": \"2025-05-05\", \"effective_date\": \"2025-05-07\"}]")))
                .isEmpty();
    }

    @Test
    void dailyAdditionsUndoAScreenForIncumbents() {
        rules.with("maintenance", "{'method': 'market_cap', 'adds_daily': true}")
                .with(
                        "screens",
                        "[{'id': 'x', 'applies_to': 'incumbents', 'between_reviews': true, 'test': {'type': 'yes', 'column': 'options'}}]");

        assertWarns(workspace(), "added again at the same open");
    }

    @Test
    void aRuleBookThatIsReplacedByTheBaseDateNeverAppliesNorDoesItsWaiver() {
        rules.screen("{'type': 'yes', 'column': 'options'}");

        assertThat(warnings(withEdition("2025-05-02", new TestRuleBooks()).waive("test")))
                .isEmpty();
        assertThat(String.join(
                        "\n",
                        warnings(withEdition("2025-05-01", new TestRuleBooks()).waive("test"))))
                .contains("rule book mine never applies", "waiver of \"test\" has no effect");
    }

    @Test
    void aReviewThatFallsBetweenTwoEditionsIsAWarning() {
        TestRuleBooks early =
                new TestRuleBooks().with("schedule", "{'reconstitution_months': [6], 'effective_date': {'day': 3}}");

        assertWarns(withEdition("2025-06-10", early), "June 2025 reconstitution never takes effect", "2025-06-23");
        assertThat(warnings(withEdition("2025-06-02", early))).isEmpty();
    }

    @Test
    void aRebalanceOfTheNextEditionThatUndoesAReconstitutionIsAWarning() {
        TestRuleBooks later = new TestRuleBooks()
                .with(
                        "schedule",
                        "{'reconstitution_months': [12], 'rebalance_months': [7], 'reference_date': {'day': 10, 'month_offset': -1}}");

        assertWarns(withEdition("2025-07-01", later), "June 2025 reconstitution is undone on 2025-07-21");
    }

    @Test
    void aSpecialReviewOrADecisionBeforeTheBaseDateIsAWarning() {
        assertWarns(
                workspace()
                        .setting(
                                "special_reviews",
                                "[{\"reference_date\": \"2025-04-28\", \"effective_date\": \"2025-05-01\"}]"),
                "special review of 2025-05-01 has no effect");
        assertWarns(
                workspace().decision("2024-06", "AAA", "exclude"),
                "decisions.csv, line 2",
                "starts at the close of 2025-05-01");
    }

    @Test
    void anExclusionOfASecurityThatIsGoneIsAWarning() {
        assertWarns(
                workspace().action("2025-05-06", "AAA", "delete").decision("2025-06", "AAA", "exclude"),
                "leaves the market on 2025-05-06");
    }

    @ParameterizedTest
    @CsvSource({"index_shares, 5, 5, 0", "index_shares, 5, 7, 1", "weight, 0.25, 0.75, 0", "weight, 0.5, 0.5, 1"})
    void aPriceWeightedIndexWarnsOfBaseRowsThatAreNotByPrice(String column, double first, double second, int count) {
        TestWorkspace workspace = workspace()
                .index("price-weighted", "2025-05-01")
                .constituent("AAA", column + "=" + first)
                .constituent("BBB", column + "=" + second);

        assertThat(warnings(workspace))
                .hasSize(count)
                .allMatch(warning -> warning.contains(column + " column has no effect"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "98, 0", "1000, 1"})
    void indexSharesOnAnotherScaleThanDailyAdditionsAreAWarning(double shares, int count) {
        TestWorkspace workspace =
                workspace().index("comp-2012", "2025-05-01").constituent("AAA", "index_shares=" + shares);

        assertThat(warnings(workspace)).hasSize(count).allMatch(warning -> warning.contains("market caps $1K"));
    }

    @Test
    void aFormatForAMisspeltFileIsAWarning() {
        TextWorkspace text = TextWorkspace.in(folder)
                .settings("\"formats\": {\"price.csv\": {\"decimal\": \",\"}, \"universe\": {}, \"ticks.csv\": {}},");

        assertThat(text.load().warnings())
                .singleElement()
                .asString()
                .contains("price.csv has no effect", "Did you mean prices?");
    }
}
