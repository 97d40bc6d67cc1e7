package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.selection.SelectionResult;

class RegionalBanksSampleTest {
    private static final SampleReviewResults KRX = SampleReviewResults.next("regional-banks", "KRX");

    @Test
    void hasMoreCandidatesThanVacancies() {
        List<String> waiting = KRX.review().selection().ranking().stream()
                .filter(candidate -> candidate.basis() == SelectionResult.Basis.NO_PLACE)
                .map(candidate -> KRX.symbol(candidate.security()))
                .toList();

        assertThat(KRX.changedBy(BasketChange.Cause.MERGER)).contains("CHPK", "BDLD");
        assertThat(KRX.deleted()).containsExactly("HRBG", "KYRG");
        assertThat(KRX.failing("decision")).containsExactly("KYRG");
        assertThat(KRX.added()).containsExactly("BRZS", "NRGS", "SHNV", "TTNB");
        assertThat(waiting).hasSize(11).startsWith("YDKN");
    }

    @ParameterizedTest
    @CsvSource({
        "continued_price, DLTP, HRBG",
        "market_cap, LTLP, PCNG",
        "volume, TTNB, OLDC",
        "price, CNLS, BRDW",
        "free_float, SHNV, HLDF"
    })
    void hasNearMissesOnBothSides(String screen, String passes, String fails) {
        assertThat(KRX.justPassing(screen)).contains(passes);
        assertThat(KRX.justFailing(screen)).contains(fails);
    }

    @Test
    void everyScreenOfTheRuleBookRemovesSomebody() {
        assertThat(KRX.review().index().ruleBook().screens())
                .allSatisfy(screen -> assertThat(KRX.failing(screen.id())).isNotEmpty());
        assertThat(KRX.failing("seasoning")).containsExactly("SGRO");
    }

    @Test
    void theSixthLargestIsCappedInBothStages() {
        assertThat(KRX.passes(1)).hasSizeGreaterThan(1).anyMatch(pass -> pass.contains("MSRF"));
        assertThat(KRX.passes(2)).hasSizeGreaterThan(1).anyMatch(pass -> pass.contains("MSRF"));
    }

    @Test
    void theCommitteeChangedPastReviews() {
        assertThat(KRX.past("2026-03").deleted()).containsExactly("MRDW");
        assertThat(KRX.past("2026-06").added()).containsExactly("PGTN");
    }
}
