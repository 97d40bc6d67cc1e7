package org.reweigh.core.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.testing.TestWorkspace;

/** The checks for what goes wrong when data comes from several downloads. */
class ImportedDataChecksTest {
    private TestWorkspace data;

    @BeforeEach
    void start(@TempDir Path folder) {
        data = TestWorkspace.in(folder).stock("AAA", 100, 1_000_000).stock("BBB", 100, 1_000_000);
    }

    private List<String> warnings() {
        return data.open().dataWarnings().stream()
                .map(warning -> (warning.check() + " " + warning.symbol()).strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-05-06, dividend, 0.9975, true",
        "2025-05-08, dividend, 1, true",
        "2025-05-06, special_dividend, 1, true",
        "2025-05-06, dividend, 0.25, false",
        "2025-05-13, dividend, 1, false"
    })
    void aPaymentInTwoRowsIsWarnedOf(String date, String type, String amount, boolean warned) {
        data.action("2025-05-06", "AAA", "dividend", "amount=1").action(date, "AAA", type, "amount=" + amount);
        assertThat(warnings()).isEqualTo(warned ? List.of("repeated_action AAA") : List.of());
    }

    @Test
    void aStockDividendThatIsAlsoASplitIsWarnedOf() {
        data.action("2025-05-06", "AAA", "split", "ratio=1.03")
                .action("2025-05-07", "AAA", "stock_dividend", "ratio=0.03");
        assertThat(warnings()).containsExactly("repeated_action AAA");
    }

    @ParameterizedTest
    @CsvSource({
        "spin_off, ratio=1, price=60, 40",
        "special_dividend, amount=20, ratio=, 80",
        "rights, ratio=1, price=50, 75",
        "stock_dividend, ratio=0.1, price=, 91"
    })
    void anActionThatTheClosesDoNotFollowIsWarnedOf(String type, String term, String other, double after) {
        data.action("2025-05-06", "AAA", type, term, other)
                .action("2025-05-06", "BBB", type, term, other)
                .price("2025-05-06", "BBB", after);
        assertThat(warnings()).containsExactly("unmatched_action AAA");
    }

    @Test
    void aCellThatAnActionDoesNotUseIsNamed() {
        data.action("2025-05-06", "AAA", "merger", "price=60");
        assertThat(data.open().dataWarnings())
                .singleElement()
                .asString()
                .contains("column price", "add a delete with that price");
    }

    @Test
    void aSplitInPercentIsAStockDividend() {
        data.action("2025-05-06", "AAA", "split", "ratio=5%");
        assertThat(data.security("AAA").shares(TestWorkspace.day("2025-05-06"))).isEqualTo(1_050_000);
        assertThat(warnings()).containsExactly("doubtful_cell");
    }

    @Test
    void theCountFromBeforeASmallSplitIsWarnedOf() {
        data.action("2025-05-06", "AAA", "split", "ratio=1.25")
                .price("2025-05-06", "AAA", 80)
                .from("2025-05-08", "AAA", "shares_outstanding=1000000");
        assertThat(warnings()).containsExactly("share_jump AAA");
    }

    @Test
    void aDayWithFewClosesIsWarnedOfAndTheReviewNamesWhoLacksOne() {
        data.stocks("S", 6, 10, 1_000_000);
        Stream.of("BBB", "S01", "S02", "S03", "S04").forEach(symbol -> data.halt("2025-05-09", symbol));
        assertThat(data.open().dataWarnings()).singleElement().asString().contains("2025-05-09 only 3 of the 8");
        assertThat(data.review().review().missingReferenceCloses().orElseThrow().message())
                .endsWith("BBB, S01, S02, S03 and S04.");
    }

    @Test
    void pricesOfNoSecurityDoNotMoveTheLastDay() {
        data.halt("2025-05-08", "AAA").halt("2025-05-08", "BBB").price("2025-05-08", "ZZZ", 5);
        assertThat(data.history().lastDay()).isEqualTo(TestWorkspace.day("2025-05-07"));
    }

    @Test
    void closesWithoutVolumesMatterOnlyToARuleBookThatReadsThem() {
        data.volume("2025-05-01", "AAA", 0);
        assertThat(warnings()).isEmpty();
        data.index("abqi-2020", "2025-05-01");
        assertThat(warnings()).containsExactly("no_volume AAA");
    }

    @Test
    void valuesInMillionsOrPercentAreWarnedOf() {
        data.stock("MIL", 20, 152.35)
                .from("2025-05-02", "AAA", "return_on_equity=18", "cash=900")
                .from("2025-05-02", "BBB", "return_on_equity=25", "cash=300");
        assertThat(data.open().dataWarnings())
                .extracting(warning -> warning.location().column())
                .containsExactlyInAnyOrder("shares_outstanding", "return_on_equity", "cash");
    }

    @ParameterizedTest
    @CsvSource({
        "XNGS, NASDAQ",
        "NMS, NASDAQ",
        "Nasdaq/NMS (Global Market), NASDAQ",
        "NYQ, NYSE",
        "ASE, NYSE American",
        "Nasdaq Stockholm, Nasdaq Stockholm"
    })
    void exchangeCodesAreKnown(String code, String exchange) {
        assertThat(data.stock("CCC", 10, 1_000_000, "exchange=" + code)
                        .security("CCC")
                        .text("exchange", 0))
                .isEqualTo(exchange);
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "exchange=UW, unknown_exchange",
        "industry=Áàíêè, encoding",
        "name=Bia³ystok, encoding",
        "name=SociÃ©tÃ©, encoding",
        "issuer=#REF!, doubtful_cell",
        "name=Société Générale Ação,"
    })
    void textThatCannotBeMeantIsWarnedOf(String cell, String check) {
        data.stock("CCC", 10, 1_000_000, cell);
        assertThat(warnings()).isEqualTo(check == null ? List.of() : List.of(check));
    }
}
