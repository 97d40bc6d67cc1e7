package org.reweigh.files.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.rules.RuleBook;

class RuleBookLoaderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        abqi-2012,      January 2012,  ABQI ABQX,        2009-06-08, 1000
        abqi-2020,      2020,          ABQI,             ,           NaN
        comp-2012,      January 2012,  COMP XCMP,        1971-02-05, 100
        krx-2023,       December 2023, KRX KRXTR,        2005-07-25, 99.96
        nqcapst-2013,   March 2013,    NQCAPST NQCAPSTR, 2013-03-20, 1000
        price-weighted, '',            '',               ,           NaN
        """)
    void aBuiltInRuleBookCarriesWhatItsPublisherStatesAndNoMore(
            String id, String edition, String symbols, LocalDate baseDate, Double baseValue) {
        RuleBook book = RuleBookLoader.builtIn(id);

        assertThat(book.id()).isEqualTo(id);
        assertThat(book.publication().edition()).isEqualTo(edition);
        assertThat(String.join(" ", book.publication().symbols().values())).isEqualTo(symbols);
        assertThat(book.publication().baseDate()).isEqualTo(baseDate);
        assertThat(Double.valueOf(book.publication().baseValue())).isEqualTo(baseValue);
        assertThat(book.readings().isEmpty()).isEqualTo(edition.isEmpty());
    }

    // Ids are a contract: users waive screens by them. A star marks those that also run between reviews.
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        abqi-2012,      security_type* exchange* exclusive_listing* bank* not_largest specialization market_cap liquidity pending_deal* deal_announced bankrupt* audit_withdrawn* seasoning
        abqi-2020,      parent* market_cap liquidity seasoning pending_deal* deal_announced bankrupt*
        comp-2012,      security_type* exchange* exclusive_listing*
        krx-2023,       security_type* exchange* regional_bank* continued_price market_cap volume price free_float one_per_issuer options pending_deal bankrupt audit_withdrawn seasoning deal_announced
        nqcapst-2013,   security_type* parent* liquidity top_500 cash debt return_on_equity bankrupt* pending_deal* deal_announced rankable
        price-weighted, member*
        """)
    void itsScreensKeepTheirIdsAndTheirOrder(String id, String screens) {
        assertThat(RuleBookLoader.builtIn(id).screens())
                .extracting(screen -> screen.id() + (screen.betweenReviews() ? "*" : ""))
                .containsExactly(screens.split(" "));
    }
}
