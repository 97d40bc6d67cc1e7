package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.reweigh.ui.testing.TestMarkets;

/** Reading the Overview and comparing with another index, by keyboard on the real scene. */
class OverviewAndCompareJourneysTest extends AbstractJourneysTest {

    @Test
    void theOverviewOpensOnTheLargestChangeAndAnotherIndexIsComparedByKeyboard() throws IOException {
        dialogs.answer = Optional.of(TestMarkets.banks(folder).write());
        Files.writeString(folder.resolve("workspace.json"), """
                {"format": 1, "name": "Two", "indexes": [
                  {"id": "BANKS", "methodology": "abqi-2020", "base_date": "2025-05-01", "base_value": 1000},
                  {"id": "ALL", "methodology": "comp-2012", "base_date": "2025-05-01", "base_value": 1000}]}
                """);
        push(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(texts()).contains("The largest change of weight", "13 June, in 5 trading days", "30.0%");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT9);
        for (int tabs = 0;
                tabs < 30
                        && !(stage.getScene().getFocusOwner() instanceof ToggleButton button
                                && button.getText().equals("Index"));
                tabs++) {
            push(KeyCode.TAB);
        }
        push(KeyCode.SPACE);
        assertThat(texts()).contains("Tracking error, a year", "29.943%").noneMatch(text -> text.endsWith("..."));
        push(KeyCode.RIGHT);
        assertThat(texts()).contains("Difference in %");
    }

    @Test
    void aNoticesButtonOpensItsChangeByHand() throws InterruptedException {
        dialogs.answer = Optional.of(TestMarkets.companies(folder, 12, 0.9)
                .price("2025-05-30", "C", 3)
                .write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("C is large enough for fast entry");

        pressButton("All notices");
        see("C is outside IDX");
        pressButton("Add C…");

        see("Decide on C");
        assertThat(texts()).contains("2025-06-02");
    }
}
