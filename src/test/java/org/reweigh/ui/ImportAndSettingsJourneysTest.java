package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.PageId;
import org.testfx.util.WaitForAsyncUtils;

/** Importing files and changing settings, with a robot's keys and clicks on the real scene. */
class ImportAndSettingsJourneysTest extends AbstractJourneysTest {

    @BeforeEach
    void agree() {
        dialogs.agrees = true;
    }

    private void screener(String date, int close, int change) {
        new TextWorkspace(folder)
                .put(
                        "in/" + date + ".csv",
                        "Symbol,Name,Last Sale,Net Change,Market Cap,Volume\nA,A Corp,$%d,%d,%d,5\n"
                                .formatted(close, change, close * 100));
    }

    private void awaitLevel(double level) throws InterruptedException {
        BooleanSupplier reached = () -> WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> shell.session()
                                .snapshot()
                                .get()
                                .flatMap(WorkspaceSnapshot::history)
                                .filter(history -> Math.abs(
                                                history.level(history.lastDay()).priceReturn() - level)
                                        < 1e-6)
                                .isPresent()
                        && shell.start().canAddTodaysFiles().getValue());
        await(reached);
        assertThat(reached.getAsBoolean()).isTrue();
    }

    private void enter(String field, String text) {
        TextField input = lookup("#setting-" + field).query();
        interact(() -> {
            input.requestFocus();
            input.selectAll();
        });
        write(text).push(KeyCode.ENTER);
    }

    private void saveOnceShown(String description) throws InterruptedException {
        see(description);
        Object before = shell.session().snapshot().get();
        push(KeyCode.ENTER);
        await(() -> WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> !shell.session().snapshot().get().equals(before)
                        && ((SettingsViewModel) shell.model(PageId.SETTINGS))
                                .index()
                                .get()
                                .isPresent()));
    }

    @Test
    void aFolderBecomesAnIndexThenGetsTodaysFileAndACorrectedOne() throws InterruptedException {
        screener("2025-05-01", 10, 0);
        screener("2025-05-02", 11, 1);
        dialogs.answer = Optional.of(folder.resolve("in"));
        see("Regional banks");
        click("Choose a folder…");
        see("2025-05-01 is the first day with prices.");
        ComboBox<?> books = lookup("#new-rule-book").query();
        interact(books::requestFocus);
        push(KeyCode.DOWN).push(KeyCode.DOWN).push(KeyCode.DOWN);
        see("× Exchange");
        clickOn("#answer-exchange").clickOn("NASDAQ");
        see("✓ Exchange");
        assertThat(texts()).contains("in, 2 files").noneMatch(text -> text.endsWith("..."));
        clickOn("#new-base-date").push(KeyCode.ENTER);
        see("a last level of 1,100.00");
        push(KeyCode.ENTER);
        awaitLevel(1100);

        screener("2025-05-05", 12, 1);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        see("to 1,200.00 on 2025-05-05");
        push(KeyCode.ENTER);
        awaitLevel(1200);

        screener("2025-05-05", 13, 2);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        see("It differs from 2025-05-05.csv");
        click("Replace");
        see("from 1,200.00 to 1,300.00");
        push(KeyCode.ENTER);
        awaitLevel(1300);
    }

    @Test
    void theKeyboardChangesTheBaseNamesACommitteeAndAddsAnIndex() throws InterruptedException {
        dialogs.answer = Optional.of(TestWorkspace.in(folder)
                .stock("A", 10, 100)
                .price("2025-05-05", "A", 12)
                .write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("Sign-off");
        push(KeyCode.SHORTCUT, KeyCode.COMMA);
        see("From the start: comp-2012");

        enter("base_date", "2025-05-05");
        saveOnceShown("from 1,200.00 to 1,000.00");
        enter("members", "Ann, Bob");
        saveOnceShown("with a quorum of 2?");
        enter("new_id", "TWO");
        saveOnceShown("Add the index TWO");

        List<IndexDefinition> indexes = new TextWorkspace(folder).open().indexes();
        assertThat(indexes).extracting(IndexDefinition::id).containsExactly("IDX", "TWO");
        assertThat(indexes.get(0).base().date()).isEqualTo("2025-05-05");
        assertThat(indexes.get(0).committee().members()).containsExactly("Ann", "Bob");
    }
}
