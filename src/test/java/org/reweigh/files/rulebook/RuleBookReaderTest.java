package org.reweigh.files.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.WeightingRule;

class RuleBookReaderTest {
    private static final String SOUND = """
            {"format": 1, "id": "mine", "title": "Mine",
             "schedule": {"reconstitution_months": [6], "rebalance_months": [12]},
             "screens": [{"id": "big_enough", "test": {"type": "threshold", "measure": "market_cap", "at_least": 5e8}},
                         {"id": "solvent", "between_reviews": true, "test": {"type": "no", "column": "bankrupt"}}],
             "selection": {"type": "all"},
             "weighting": {"scheme": "equal", "caps": [{"type": "two_stage", "first": 0.1, "second": 0.05, "largest_kept": 3}]},
             "maintenance": {"method": "weight_neutral"}}
            """;

    @Test
    void whatIsLeftOutHasADefault() {
        RuleBook book = read(SOUND);

        assertThat(book.screens().get(0).label()).isEqualTo("Big enough");
        assertThat(book.screens().get(0).title()).isEqualTo("Market cap at least $500M");
        assertThat(book.screens().get(0).appliesTo()).isEqualTo(Screen.Audience.ALL);
        assertThat(book.weighting().strike()).isEqualTo(WeightingRule.StrikeClose.REFERENCE_CLOSE);
        assertThat(book.maintenance().sharePolicy()).isNull();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "format": 1       | "format": 2                          | line 1, key format                       | newer Reweigh
        "title"           | "titel"                              | line 1, key titel                        | Did you mean title?
        [12]              | [6]                                  | line 2, key schedule.rebalance_months[0] | named twice
        [12]              | [13]                                 | line 2, key schedule.rebalance_months[0] | from 1 to 12
        "threshold"       | "treshold"                           | line 3, key screens[0].test.type         | Did you mean threshold?
        "market_cap"      | "marketcap"                          | line 3, key screens[0].test.measure      | Did you mean market_cap?
        5e8               | 5e8, "below": 1e9                    | line 3, key screens[0].test              | exactly one of the keys
        "big_enough"      | "data"                               | line 3, key screens[0].id                | built in
        "big_enough"      | "big", "between_reviews": true       | line 3, key screens[0].test              | only universe columns
        "weight_neutral"  | "weight_neutral", "adds_daily": true | line 3, key screens[0].test              | only universe columns
        "solvent"         | "big_enough"                         | line 4, key screens[1].id                | Another screen has this id
        "bankrupt"        | "cash"                               | line 4, key screens[1].test.column       | cash holds numbers
        "all"             | "ranked"                             | line 5, key selection                    | "count" is missing
        0.1               | 10                                   | line 6, key weighting.caps[0].first      | 0.3 for 30%
        5e8               | 5e8, "for_incumbents": 6e8           | line 3, key screens[0].test.for_incumbents | a looser number
        "market_cap"      | "dividend_yield"                     | line 3, key screens[0].test.measure      | "column": "dividend_yield"
        "no", "column": "bankrupt" | "one_of", "column": "security_type", "values": ["riet"] | line 4, key screens[1].test.values[0] | Did you mean reit?
        "all"             | "ranked", "count": 5, "by": "price", "buffer": {"enter_within": 6, "stay_within": 7} | line 5, key selection.buffer.enter_within | the count, 5
        "equal"           | "by_rank", "weights": [0.6, 0.5]     | line 6, key weighting.weights            | sum to 110%
        [12]              | [12],                                | line 2                                   | comma
        [12]              | [12] /* December */                  | line 2                                   | no comments
        "weight_neutral"  | "one_share"                          | line 7, key maintenance.method           | weights by price
        """)
    void aMistakeIsRefusedWithItsPlaceAndItsRemedy(String sound, String mistaken, String place, String remedy) {
        assertThatThrownBy(() -> read(SOUND.replace(sound, mistaken)))
                .isInstanceOf(ProblemException.class)
                .hasMessageStartingWith("mine.json, " + place + ":")
                .hasMessageContaining(remedy);
    }

    private static RuleBook read(String json) {
        return RuleBookLoader.parse("mine.json", json);
    }
}
