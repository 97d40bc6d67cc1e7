package org.reweigh.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aListEndsWithItsConjunction() {
        assertThat(Words.and(List.of())).isEmpty();
        assertThat(Words.and(List.of("A"))).isEqualTo("A");
        assertThat(Words.or(List.of("A", "B", "C"))).isEqualTo("A, B or C");
    }

    @Test
    void aLongListIsCutButNeverByOneItem() {
        assertThat(Words.some(List.of("A", "B", "C"), 2)).isEqualTo("A, B and C");
        assertThat(Words.some(List.of("A", "B", "C", "D"), 2)).isEqualTo("A, B and 2 more");
    }

    @Test
    void aSlipOfTheHandGetsTheNearestWordAndAnythingElseAllOfThem() {
        List<String> known = List.of("split", "merger");

        assertThat(Words.remedy("SPILT", known)).isEqualTo("Did you mean split?");
        assertThat(Words.remedy("buyback", known)).isEqualTo("Use split or merger.");
    }
}
