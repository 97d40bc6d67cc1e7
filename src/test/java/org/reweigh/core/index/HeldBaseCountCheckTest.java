package org.reweigh.core.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.Problem;
import org.reweigh.testing.TestWorkspace;

class HeldBaseCountCheckTest {
    @TempDir
    Path folder;

    private List<Problem> warnings(double laterCount) {
        return TestWorkspace.in(folder)
                .stock("A", 10, 100, "screener_shares=140", "screener_shares_note=held_back")
                .from("2025-05-06", "A", "shares_outstanding=" + laterCount, "screener_shares_note=")
                .constituent("A", "weight=1")
                .review()
                .warnings()
                .stream()
                .filter(warning -> warning.check().equals("held_count"))
                .toList();
    }

    @Test
    void aCountThatIsTakenAfterTheBaseDateIsNamed() {
        assertThat(warnings(140))
                .singleElement()
                .asString()
                .contains("A's count was held at 100", "the screener had 140");
    }

    @Test
    void aJumpThatWentAwayIsNot() {
        assertThat(warnings(101)).isEmpty();
    }
}
