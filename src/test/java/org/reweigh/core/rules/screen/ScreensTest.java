package org.reweigh.core.rules.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.ResultsBySymbol.outcomes;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.testing.TestMarkets;

/** The June 2025 reconstitution: reference date 30 May, effective 23 June; KRX screens on 15 May. OLD is the incumbent. */
class ScreensTest {
    private TestWorkspace workspace;

    @BeforeEach
    void oneIncumbent(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .uncapped()
                .days("2025-05-01", "2025-05-30")
                .stock("OLD", 10, 3e7)
                .constituent("OLD");
    }

    @ParameterizedTest(name = "{0}: {1} gives {2}")
    @CsvSource(textBlock = """
        abqi-2012, security_type=reit,                 security_type
        abqi-2012, security_type=,                     security_type
        abqi-2012, exchange=NYSE,                      exchange
        abqi-2012, dual_listed_since=2003-12-31,       selected
        abqi-2012, dual_listed_since=2004-01-01,       exclusive_listing
        abqi-2012, icb_code=8773,                      bank
        abqi-2012, icb_code= aba_bank=true,            selected
        abqi-2012, asset_rank=50,                      not_largest
        abqi-2012, asset_rank=51,                      selected
        abqi-2012, specialization=credit_card,         specialization
        abqi-2012, shares_outstanding=20000000,        selected
        abqi-2012, shares_outstanding=19999999,        market_cap
        abqi-2012, shares_outstanding=,                data
        abqi-2012, pending_deal=true,                  pending_deal
        abqi-2012, bankrupt=true,                      bankrupt
        abqi-2012, audit_withdrawn=true,               audit_withdrawn
        abqi-2012, listed_on=2024-11-30,               selected
        abqi-2012, listed_on=2024-12-01,               seasoning
        abqi-2012, listed_on=,                         seasoning
        abqi-2012, bankrupt=true exchange=NYSE,        exchange
        abqi-2020, in_abaq=false,                      parent
        abqi-2020, listed_on=2024-12-23,               selected
        abqi-2020, listed_on=2024-12-24,               seasoning
        abqi-2020, exchange=NYSE audit_withdrawn=true, selected
        krx-2023,  exchange=CBOE,                      selected
        krx-2023,  exchange=OTC,                       exchange
        krx-2023,  regional_bank=,                     regional_bank
        krx-2023,  shares_outstanding=29999999,        market_cap
        krx-2023,  free_float=0.2,                     selected
        krx-2023,  free_float=0.19,                    free_float
        krx-2023,  issuer=OLD,                         one_per_issuer
        krx-2023,  options=false,                      options
        krx-2023,  pending_deal=true,                  pending_deal
        krx-2023,  listed_on=2025-02-15,               selected
        krx-2023,  listed_on=2025-02-16,               seasoning
        comp-2012, security_type=reit,                 selected
        comp-2012, security_type=etf,                  security_type
        comp-2012, dual_listed_since=2010-06-01,       exclusive_listing
        price-weighted, shares_outstanding=,           selected
        price-weighted, member=false,                  member
        """)
    void aNewcomerIsExcludedByTheFirstScreenThatItFails(String book, String cells, String outcome) {
        workspace.stock("NEW", 10, 3e7, cells.split(" "));

        assertThat(under(book)).containsEntry("NEW", outcome);
    }

    // The market cap is $10 x 1 billion shares, so debt of $3 billion is exactly 30%.
    @ParameterizedTest(name = "{0} gives {1}")
    @CsvSource(textBlock = """
        security_type=reit,        selected
        security_type=adr,         security_type
        in_nqusb=,                 parent
        free_float=,               top_500
        cash=1000000000,           selected
        cash=999999999,            cash
        long_term_debt=2999999999, selected
        long_term_debt=3000000000, debt
        long_term_debt=,           debt
        return_on_equity=0.15,     return_on_equity
        industry=,                 rankable
        """)
    void capitalStrengthAsksForCashLittleDebtAndAHighReturn(String cell, String outcome) {
        workspace.days("2024-05-01", "2025-05-30").stock("NEW", 10, 1e9, cell);

        assertThat(under("nqcapst-2013")).containsEntry("NEW", outcome);
    }

    @Test
    void theNoiseOfBinaryArithmeticNeverDecidesAThreshold() {
        assertThat(ThresholdOperator.AT_MOST.holds(0.1 + 0.2, 0.3)).isTrue();
        assertThat(ThresholdOperator.ABOVE.holds(0.1 + 0.2, 0.3)).isFalse();
        assertThat(ThresholdOperator.AT_LEAST.holds(0.3, 0.1 + 0.2)).isTrue();
        assertThat(ThresholdOperator.BELOW.holds(0.3, 0.1 + 0.2)).isFalse();
        assertThat(ThresholdOperator.ABOVE.holds(0.3 * (1 + 1e-11), 0.3)).isTrue();
    }

    @Test
    void aNearMissIsShownWithEnoughDigitsToTellItFromItsThreshold() {
        ScreenVerdict verdict = ScreenVerdict.of(
                new ValueAgainstThreshold(199_999_990, ThresholdOperator.AT_LEAST, 2e8, MeasureUnit.DOLLARS));

        assertThat(verdict.valueText()).isEqualTo("$199.99999M");
        assertThat(verdict.thresholdText()).isEqualTo("min $200M");
    }

    @Test
    void liquidityIsTheMeanTradedValue() {
        workspace
                .stock("AT", 10, 3e7)
                .volume("2025-05-01", "AT", 50_000)
                .stock("GAP", 10, 3e7)
                .volume("2025-05-01", "GAP", 50_000)
                .halt("2025-05-30", "GAP");

        assertThat(under("abqi-2020")).containsEntry("AT", "selected").containsEntry("GAP", "liquidity");
    }

    @Test
    void anIssuersMarketCapSumsItsClassesOfOneTypeThatAreInTheUniverse() {
        workspace
                .stock("AA", 10, 1.5e7, "issuer=A")
                .stock("AB", 10, 5e6, "issuer=A", "in_abaq=") // $150M + $50M
                .stock("BA", 10, 1.5e7, "issuer=B")
                .stock("BP", 10, 5e6, "issuer=B", "security_type=preferred")
                .stock("CA", 10, 1.5e7, "issuer=C")
                .stock("CB", 10, 5e6, "issuer=C")
                .action("2025-06-02", "CB", "delete");

        assertThat(under("abqi-2020"))
                .containsEntry("AA", "selected")
                .containsEntry("BA", "market_cap")
                .containsEntry("CA", "market_cap");
        assertThat(under("abqi-2012")).containsEntry("AA", "market_cap");
    }

    @Test
    void theParentIndexIsReadAsItWillBeOnTheEffectiveDate() {
        workspace
                .stock("IN", 10, 3e7, "in_abaq=")
                .from("2025-06-23", "IN", "in_abaq=true")
                .stock("OUT", 10, 3e7)
                .from("2025-06-23", "OUT", "in_abaq=")
                .stock("LATE", 10, 3e7, "in_abaq=")
                .from("2025-06-24", "LATE", "in_abaq=true");

        assertThat(under("abqi-2020"))
                .containsEntry("IN", "selected")
                .containsEntry("OUT", "parent")
                .containsEntry("LATE", "parent");
    }

    @Test
    void measuresAreTakenAtTheScreeningDateAndColumnsAtTheReferenceDate() {
        workspace
                .stock("FELL", 10, 3e7)
                .price("2025-05-16", "FELL", 1)
                .stock("DEAL", 10, 3e7)
                .from("2025-05-30", "DEAL", "pending_deal=true")
                .stock("IPO", 10, 3e7, "as_of=2025-05-16");

        assertThat(under("krx-2023"))
                .containsEntry("FELL", "selected")
                .containsEntry("DEAL", "pending_deal")
                .containsEntry("IPO", "data");
    }

    @Test
    void anIncumbentFacesOnlyTheContinuedScreens() {
        workspace
                .from("2025-05-02", "OLD", "options=", "free_float=0.01", "bankrupt=true")
                .volume("2025-05-01", "OLD", 1)
                .stock("AT", 2, 3e7)
                .stock("LOW", 1.99, 3e7)
                .constituents("AT", "LOW");

        assertThat(under("krx-2023")).isEqualTo(Map.of("OLD", "selected", "AT", "selected", "LOW", "continued_price"));
    }

    @Test
    void aNewcomerNeedsVolumeAndAPrice() {
        workspace
                .stock("AT", 2, 2e8)
                .volume("2025-05-01", "AT", 100_000)
                .stock("THIN", 2, 2e8)
                .volume("2025-05-01", "THIN", 99_999)
                .stock("LOW", 1.99, 2e8);

        assertThat(under("krx-2023"))
                .containsEntry("AT", "selected")
                .containsEntry("THIN", "volume")
                .containsEntry("LOW", "price");
    }

    @Test
    void theSmallestIncumbentSetsTheBarEvenIfItFailsAScreen() {
        workspace.stock("LOW", 1, 1e6).constituent("LOW").stock("NEW", 10, 1e5);

        assertThat(under("krx-2023")).containsEntry("LOW", "continued_price").containsEntry("NEW", "selected");
    }

    @Test
    void ofAnIssuersNewcomersTheMostTradedThatStillPassesGoesOn() {
        workspace
                .stock("XA", 10, 3e7, "issuer=X")
                .stock("XB", 10, 3e7, "issuer=X")
                .volume("2025-05-01", "XB", 2e6)
                .stock("XC", 10, 3e7, "issuer=X", "free_float=0.1")
                .volume("2025-05-01", "XC", 3e6);

        assertThat(under("krx-2023"))
                .containsEntry("XA", "one_per_issuer")
                .containsEntry("XB", "selected")
                .containsEntry("XC", "free_float");
    }

    @Test
    void anIncumbentThatFailsNoLongerHoldsItsIssuersPlace() {
        workspace.stock("XA", 1, 1e6, "issuer=X").constituent("XA").stock("XB", 10, 3e7, "issuer=X");

        assertThat(under("krx-2023")).containsEntry("XB", "selected");
    }

    @Test
    void theLargestAreCountedByFloatAmongThoseStillPassing() {
        // OLD floats $300M. With 498 larger ones and TIEA that makes 500: OUT, which failed earlier, takes no place.
        workspace
                .days("2025-05-29", "2025-05-30")
                .index("nqcapst-2013", "2025-05-29")
                .waive("rankable")
                .stocks("S", 498, 10, 1e8)
                .stock("OUT", 10, 1e9, "in_nqusb=")
                .stock("TIEA", 10, 2e7)
                .stock("TIEB", 10, 2e8, "free_float=0.1");

        assertThat(outcomes(workspace.review()))
                .containsEntry("TIEA", "eligible")
                .containsEntry("TIEB", "top_500");
    }

    @Test
    void aColumnThatNoFileHasIsAnErrorThatOffersToWaiveTheScreen() {
        workspace.stock("NEW", 10, 3e7).without("options");

        assertThatThrownBy(() -> under("krx-2023"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("screen \"options\"", "waive the screen");
        workspace.waive("options");
        assertThat(under("krx-2023")).containsEntry("NEW", "selected");
    }

    @Test
    void aMissingColumnWhereEmptyIsAnAnswerIsOnlyAWarning() {
        ReviewWithHistory reviewed =
                workspace.without("bankrupt").index("abqi-2020", "2025-05-01").review();

        assertThat(outcomes(reviewed)).containsEntry("OLD", "selected");
        assertThat(reviewed.warnings())
                .anyMatch(warning -> !warning.isError() && warning.message().contains("bankrupt"));
    }

    private Map<String, String> under(String book) {
        return outcomes(workspace.index(book, "2025-05-01").review());
    }

    @ParameterizedTest
    @CsvSource({
        "1971-02-08, '', assumed 1971-02-08",
        "2020-12-31, 2020, assumed 2020-12-31",
        "2020-12-31, '', since 2020-12-31",
        "2020-10-15, 2020, since 2020-10-15"
    })
    void aListingDateThatAnImportAssumesIsCalledSo(String listed, String year, String shown, @TempDir Path own) {
        TestWorkspace one = TestMarkets.banks(own).stock("X", 20, 100e6, "listed_on=" + listed, "ipo_year=" + year);
        assertThat(one.review().review().screening().steps())
                .filteredOn(step -> step.screen().id().equals("seasoning"))
                .extracting(step -> step.verdict(one.security("X")).valueText())
                .containsExactly(shown);
    }
}
