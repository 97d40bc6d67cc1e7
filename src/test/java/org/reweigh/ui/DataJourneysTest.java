package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.testing.TestMarkets;
import org.testfx.util.WaitForAsyncUtils;

/** Mending the data in the window, by keyboard wherever a form is open. */
class DataJourneysTest extends AbstractJourneysTest {
    private void openData(TestWorkspace workspace) throws InterruptedException {
        dialogs.agrees = true;
        dialogs.answer = Optional.of(workspace.write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("Pro-forma");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        see("Change the data");
    }

    private void focus(Node node) {
        interact(node::requestFocus);
    }

    /** Opens an item of the menu "Change the data", counting from 1. */
    private void change(int item) {
        focus(lookup(".menu-button")
                .match((MenuButton menu) -> menu.getText().equals("Change the data"))
                .query());
        push(KeyCode.SPACE).type(KeyCode.DOWN, item).push(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void saveAs(String reason) {
        focus(lookup("#edit-reason").query());
        write(reason).push(KeyCode.ENTER);
    }

    @Test
    void aWrongCloseIsCorrectedAndTakenBack() throws InterruptedException {
        openData(TestMarkets.pair(folder).price("2025-05-06", "A", 120).price("2025-05-07", "A", 12));
        see("Close is 10× its neighbours");
        see("Set A's close of 2025-05-06 to 12");
        saveAs("Typo");
        see("0 problems touch this review");

        click("My edits 1");
        click("Typo");
        // At $120 the level is 3,750. B's special dividend then leaves 145.80, which falls to 37.80.
        see("1,050.00 to 972.22");
        saveAs("Right");
        see("1 to check");
    }

    @Test
    void aShareCountIsCorrected() throws InterruptedException {
        openData(TestMarkets.pair(folder));
        change(1);
        see("New value");
        write("A").push(KeyCode.TAB).push(KeyCode.TAB).write("215");
        // A at $12 × 215 is worth as much as B at $25.80 × 100.
        see("to 50.000%");
        saveAs("Filing");
        see("My edits 1");
    }

    @Test
    void aComingSplitIsAdded() throws InterruptedException {
        openData(TestMarkets.pair(folder));
        change(2);
        see("Ex-date");
        write("A")
                .push(KeyCode.TAB)
                .push(KeyCode.TAB)
                .write("2025-06-02")
                .push(KeyCode.TAB)
                .write("2:1");
        see("Split, 2 for 1");
        saveAs("Notice");
        see("My edits 1");
        click("Actions");
        click("Coming");
        see("2025-06-02");
    }

    @Test
    void aMissingColumnIsDefinedByTickingAValue() throws InterruptedException {
        openData(TestMarkets.banks(folder).without("in_abaq"));
        see("reads the column “In ABAQ (parent index)”");
        assertThat(texts()).noneMatch(text -> text.contains("workspace.json"));
        click("Define it…");
        see("Banks (7)");
        focus(lookup(".edit-ticks .text-field").query());
        write("banks").push(KeyCode.TAB).push(KeyCode.HOME).push(KeyCode.SPACE);
        see("as yes where");
        saveAs("Banks");
        see("My edits 1");
        assertThat(texts()).noneMatch(text -> text.contains("needs columns"));
    }
}
