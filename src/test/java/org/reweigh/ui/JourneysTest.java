package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.reweigh.core.text.EnglishText;
import org.reweigh.testing.CommandRun;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.shell.PageId;
import org.testfx.util.WaitForAsyncUtils;

/** What a user does from start to end, with a robot's keys and clicks on the real scene. */
class JourneysTest extends AbstractJourneysTest {

    @Test
    void aSampleOpensWithOneClickAndNoPageCutsItsTextShort() throws InterruptedException {
        see("Regional banks");
        click("Regional banks");
        see("Who enters and leaves");
        assertThat(stage.getTitle()).isEqualTo("Regional banks – Reweigh");
        WaitForAsyncUtils.waitForFxEvents();
        push(KeyCode.DOWN);
        see("In the index now");
        for (PageId page : PageId.values()) {
            clickOn("#" + EnglishText.id(page));
            see(shell.model(page).title().get());
            WaitForAsyncUtils.waitForFxEvents();
            assertThat(texts()).as(page.label()).noneMatch(text -> text.endsWith("..."));
        }
    }

    @Test
    void theArrowsAndTheButtonsStepThroughTheCapping() throws InterruptedException {
        openBanks();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT5);
        see("These weights are final.");
        click("First");
        see("Before capping, the largest weight is 30%");
        push(KeyCode.RIGHT);
        see("BIG was above 8%");
        click("Next");
        see("M05 and M06 were above 4%");
        push(KeyCode.LEFT);
        see("Pass 1 of 2");
    }

    @Test
    void spacePlaysToTheLastPass() throws InterruptedException {
        openBanks();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT5);
        see("These weights are final.");
        push(KeyCode.SPACE);
        see("Before capping");
        see("These weights are final.");
    }

    @Test
    void aSecurityThatIsFoundIsSelectedOnEveryPage() throws InterruptedException {
        openBanks();
        push(KeyCode.SHORTCUT, KeyCode.F);
        write("m05").push(KeyCode.ENTER);
        see("Capped at 4.000% in stage 2, pass 1");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT6);
        see("Pro-forma for 23 June 2025");
        TableView<TableContentRow> table =
                lookup(".table-view").match(Controls::isShown).query();
        assertThat(table.getSelectionModel().getSelectedItem().text(0)).isEqualTo("M05");
    }

    @Test
    void aHeaderSortsItsTableAndTheCopyFollows() throws InterruptedException {
        openBanks();
        click("Symbol");
        click("Copy");
        await(() -> !dialogs.told.isEmpty());
        assertThat(dialogs.clipboard.lines().map(line -> line.split("\t")[0])).containsExactly("Symbol", "NEW", "TINY");
    }

    @Test
    void theKeyboardExportsTheSameWorkbookAsTheCommand() throws InterruptedException {
        openBanks();
        Path file = folder.resolve("mine.xlsx");
        dialogs.answer = Optional.of(file);
        push(KeyCode.SHORTCUT, KeyCode.E);
        CommandRun.of("review", folder.resolve("banks"), "--out", folder, "--format", "committee");
        await(() -> !dialogs.told.isEmpty());
        assertThat(dialogs.suggested).isEqualTo("IDX-2025-06-committee.xlsx");
        assertThat(file).hasSameBinaryContentAs(folder.resolve("committee.xlsx"));
    }

    @Test
    void aWorkspaceThatBreaksKeepsItsViewMarkedStale() throws InterruptedException, IOException {
        openBanks();
        Files.writeString(folder.resolve("banks/prices.csv"), "date,symbol,close\n2025-05-01,BIG,ten\n");
        push(KeyCode.F5);
        see("prices.csv, line 2, column close");
        assertThat(texts()).contains("Stale", "TINY");
    }

    @Test
    void loadingCanBeCancelled() throws InterruptedException {
        see("Regional banks");
        gate.acquire();
        click("Regional banks");
        see("Opening regional-banks");
        click("Cancel");
        gate.release();
        workers.shutdown();
        assertThat(workers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        see("No workspace is open");
        assertThat(stage.getTitle()).isEqualTo("Reweigh");
    }

    @Test
    void theOutlookAndItsTrackRecordAreReachedByKeysAndCutNoTextShort() throws InterruptedException {
        see("Large caps");
        click("Large caps");
        see("Who enters and leaves");
        push(KeyCode.SHORTCUT, KeyCode.U);
        see("of 2,000 paths");
        see("where 5 and 9 paths of 10 go");
        assertThat(texts()).noneMatch(text -> text.endsWith("..."));

        push(KeyCode.LEFT);
        see("Brier score is");
    }
}
