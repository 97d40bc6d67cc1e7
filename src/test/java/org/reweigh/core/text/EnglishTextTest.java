package org.reweigh.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EnglishTextTest {
    @Test
    void aListEndsWithItsConjunction() {
        assertThat(EnglishText.and(List.of())).isEmpty();
        assertThat(EnglishText.and(List.of("A"))).isEqualTo("A");
        assertThat(EnglishText.or(List.of("A", "B", "C"))).isEqualTo("A, B or C");
    }

    @Test
    void aLongListIsCutButNeverByOneItem() {
        assertThat(EnglishText.andMore(List.of("A", "B", "C"), 2)).isEqualTo("A, B and C");
        assertThat(EnglishText.andMore(List.of("A", "B", "C", "D"), 2)).isEqualTo("A, B and 2 more");
    }

    @Test
    void aSlipOfTheHandGetsTheNearestWordAndAnythingElseAllOfThem() {
        List<String> known = List.of("split", "merger");

        assertThat(SpellingSuggestions.didYouMean("SPILT", known)).isEqualTo("Did you mean split?");
        assertThat(SpellingSuggestions.didYouMean("buyback", known)).isEqualTo("Use split or merger.");
    }
}
