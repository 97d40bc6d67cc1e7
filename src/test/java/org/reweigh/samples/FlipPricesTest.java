package org.reweigh.samples;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.testing.WatchListChecker;

class FlipPricesTest {
    @ParameterizedTest
    @CsvSource({
        "community-banks,ABQI",
        "community-banks,ABQI-2012",
        "regional-banks,KRX",
        "capital-strength,CAPST",
        "large-caps,NDX"
    })
    void aCloseJustPastAFlipPriceChangesTheOutcomeAndOneJustShortDoesNot(String sample, String index) {
        SampleReviewResults shown = SampleReviewResults.next(sample, index);
        WatchListChecker.checkPrices(shown.workbench(), shown.review());
    }
}
