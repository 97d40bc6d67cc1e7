package org.reweigh.app.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class IndexFiguresTest {
    @Test
    void otherAdditionsAndDeletionsAreAChangeThoughTheWeightsStay() {
        assertThat(figures("0 additions and 1 deletion")
                        .describeChangeFrom(Optional.of(figures("1 addition and 0 deletions"))))
                .last()
                .isEqualTo(
                        "IDX's pro-forma (June) keeps its weights, but then takes 0 additions and 1 deletion, not 1 addition and 0 deletions.");
    }

    private static IndexFigures figures(String moves) {
        return new IndexFigures("IDX", "2025-06-06", 100, 100, "June", Map.of("A", 1.0), moves, "");
    }
}
