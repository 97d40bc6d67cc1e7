package org.reweigh.core.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.reweigh.testing.ResultsBySymbol.EXACT;
import static org.reweigh.testing.ResultsBySymbol.basket;
import static org.reweigh.testing.ResultsBySymbol.row;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.statistics.WeightBreakdown;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;

/** GA ($3,000) and GB ($2,000) spell one issuer and one industry in two ways. X ($4,000) and Y ($1,000) stand alone. */
class TextMatchingTest {
    private final TestRuleBooks rules = new TestRuleBooks();

    @TempDir
    Path folder;

    private TestWorkspace workspace() {
        return rules.in(folder)
                .stock("GA", 10, 300, "issuer=Acme Inc", "industry=Real Estate")
                .stock("GB", 10, 200, "issuer=ACME  INC", "industry=real\u00A0estate")
                .stock("X", 10, 400)
                .stock("Y", 10, 100);
    }

    @Test
    void oneIssuerHasOneClass() {
        rules.screen("{'type': 'one_per_issuer', 'measure': 'market_cap'}");

        assertThat(basket(workspace().review())).containsExactly("GA", "X", "Y");
    }

    @Test
    void anIssuersMarketCapHasBothClasses() {
        rules.screen("{'type': 'threshold', 'measure': 'issuer_market_cap', 'at_least': 4500}");

        assertThat(basket(workspace().review())).containsExactly("GA", "GB");
    }

    @Test
    void aListHasBothSpellings() {
        rules.screen("{'type': 'none_of', 'column': 'industry', 'values': ['REAL  ESTATE']}");

        assertThat(basket(workspace().review())).containsExactly("X", "Y");
        assertThat(workspace().review().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type': 'issuer'",
                "'type': 'group', 'column': 'industry'",
                "'type': 'group', 'column': 'industry', 'values': ['real estate']"
            })
    void aCapHoldsBothTogether(String cap) {
        rules.with("weighting", "{'scheme': 'market_cap', 'caps': [{'limit': 0.4, " + cap + "}]}");

        assertThat(row(workspace().review(), "GA").weight()).isCloseTo(0.24, EXACT); // 3/5 of 0.4
    }

    @Test
    void aGroupLimitCountsBoth() {
        rules.with(
                "selection",
                "{'type': 'ranked', 'count': 3, 'by': 'market_cap', 'group_limit': {'column': 'industry', 'names': 1}}");

        assertThat(basket(workspace().review())).containsExactly("GA", "X", "Y");
    }

    @Test
    void aBreakdownHasOneSliceForBoth() {
        assertThat(WeightBreakdown.byIndustry(workspace().review().review(), 9))
                .extracting(WeightBreakdown.Slice::name, WeightBreakdown.Slice::names)
                .containsExactly(tuple("Real Estate", 2), tuple("X", 1), tuple("Y", 1));
    }

    @Test
    void symbolsThatDifferByTheTapesSmallLetterAreTwoIssuers() {
        rules.with("weighting", "{'scheme': 'equal', 'caps': [{'type': 'issuer', 'limit': 0.5}]}");

        assertThat(row(
                                rules.in(folder)
                                        .stock("ABpC", 10, 1)
                                        .stock("ABPC", 10, 1)
                                        .review(),
                                "ABPC")
                        .weight())
                .isCloseTo(0.5, EXACT);
    }

    @Test
    void aWaiverNamesItsScreenInAnyLetterCase() {
        rules.screen("{'type': 'threshold', 'measure': 'market_cap', 'at_least': 3500}");

        assertThat(RuleBookCatalog.checkScreen(workspace().definition(), "Test"))
                .containsExactly("test");
        assertThat(basket(workspace().waive("TEST").review())).hasSize(4);
    }
}
