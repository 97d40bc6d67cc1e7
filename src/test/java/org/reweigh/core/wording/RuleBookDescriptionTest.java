package org.reweigh.core.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.files.rulebook.RuleBookLoader;

class RuleBookDescriptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abqi-2012 | It is rebalanced in March and September
            abqi-2012 | If one weight is above 25%, or those above 5% sum to more than 50%, a cap applies
            abqi-2012 | have changed by at least 10%
            abqi-2020 | have changed by more than 10%
            abqi-2020 | as it will be on the effective date. A constituent that fails leaves at once. Waived here
            comp-2012 | It has no scheduled reviews.
            krx-2023 | The vacancies, up to 50 names, go to the newcomers with the highest market cap.
            krx-2023 | 4. Continued price, for incumbents
            krx-2023 | is day 15 of the month before
            nqcapst-2013 | No industry may have more than 30% of the names.
            nqcapst-2013 | equal weights, at the last close before the effective date
            nqcapst-2013 | The score is their mean.
            price-weighted | Every constituent has one index share
            """)
    void theSentencesSayWhatTheSettingsDo(String id, String words) {
        assertThat(RuleBookDescription.of(RuleBookLoader.builtIn(id), List.of("parent")))
                .flatMap(RuleBookDescription.Section::sentences)
                .anyMatch(sentence -> sentence.contains(words));
    }
}
