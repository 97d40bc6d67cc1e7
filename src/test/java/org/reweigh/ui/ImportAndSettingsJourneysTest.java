package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.importing.ImportRemover;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.CommandRun;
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
                        .filter(history ->
                                Math.abs(history.level(history.lastDay()).priceReturn() - level) < 1e-6)
                        .isPresent());
        await(reached);
        assertThat(reached.getAsBoolean()).isTrue();
    }

    private void addTodaysFiles() throws InterruptedException {
        await(() -> WaitForAsyncUtils.waitForAsyncFx(
                60_000, () -> shell.start().canAddTodaysFiles().getValue()));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
    }

    private void fill(String field, String text) {
        TextField input = lookup("#setting-" + field).query();
        interact(() -> {
            input.requestFocus();
            input.selectAll();
        });
        write(text);
    }

    private void enter(String field, String text) {
        fill(field, text);
        push(KeyCode.ENTER);
    }

    private void openSettings(TestWorkspace workspace) throws InterruptedException {
        dialogs.answer = Optional.of(workspace.write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("Sign-off");
        push(KeyCode.SHORTCUT, KeyCode.COMMA);
        see("From the start: ");
    }

    /** A at $10 × 100 and B at $30 × 100, with any further cells for B. A closes at $12 from 8 May. */
    private TestWorkspace pair(String... cellsOfB) {
        return TestWorkspace.in(folder)
                .stock("A", 10, 100)
                .stock("B", 30, 100, cellsOfB)
                .price("2025-05-08", "A", 12);
    }

    private List<IndexDefinition> savedIndexes() {
        return new TextWorkspace(folder).open().indexes();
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
        addTodaysFiles();
        see("to 1,200.00 on 2025-05-05");
        push(KeyCode.ENTER);
        awaitLevel(1200);

        screener("2025-05-05", 13, 2);
        addTodaysFiles();
        see("It differs from 2025-05-05.csv");
        click("Replace");
        see("from 1,200.00 to 1,300.00");
        push(KeyCode.ENTER);
        awaitLevel(1300);
    }

    @Test
    void theKeyboardChangesTheBaseNamesACommitteeAndAddsAnIndex() throws InterruptedException {
        openSettings(TestWorkspace.in(folder).stock("A", 10, 100).price("2025-05-05", "A", 12));

        enter("base_date", "2025-05-05");
        saveOnceShown("from 1,200.00 to 1,000.00");
        enter("members", "Ann, Bob");
        saveOnceShown("with a quorum of 2?");
        enter("new_id", "TWO");
        saveOnceShown("Add the index TWO");

        List<IndexDefinition> indexes = savedIndexes();
        assertThat(indexes).extracting(IndexDefinition::id).containsExactly("IDX", "TWO");
        assertThat(indexes.get(0).base().date()).isEqualTo("2025-05-05");
        assertThat(indexes.get(0).committee().members()).containsExactly("Ann", "Bob");
    }

    @Test
    void aWaiverLetsInTheStockThatFailedTheScreen() throws InterruptedException {
        openSettings(pair("exchange=NYSE"));
        awaitLevel(1200);
        pressButton("Waive… Exchange");
        saveOnceShown("Waive IDX's screen");

        // With B, $4,000 grows to $4,200.
        awaitLevel(1050);
        assertThat(savedIndexes().get(0).waived()).containsExactly("exchange");
    }

    @Test
    void anEditionTakesOverFromItsDay() throws InterruptedException {
        openSettings(pair().from("2025-05-02", "B", "shares_outstanding=130"));
        fill("edition_from", "2025-05-07");
        push(KeyCode.SHIFT, KeyCode.TAB);
        ComboBox<?> books = (ComboBox<?>) stage.getScene().getFocusOwner();
        for (int step = 0;
                step < 20 && !((RuleBookChoice) books.getValue()).rules().id().equals("price-weighted");
                step++) {
            push(KeyCode.DOWN);
        }
        push(KeyCode.ENTER);
        saveOnceShown("price-weighted from 2025-05-07");

        // One share of each: $40 grows to $42. By market cap, $4,900 would grow to $5,100.
        awaitLevel(1050);
        assertThat(savedIndexes().get(0).describeRuleBooks())
                .isEqualTo("comp-2012, then price-weighted from 2025-05-07");
    }

    @Test
    void aSpecialReviewIsAdded() throws InterruptedException {
        openSettings(pair());
        fill("reference_date", "2025-05-05");
        push(KeyCode.TAB).write("2025-05-07").push(KeyCode.ENTER);
        saveOnceShown("2025-05-07?");

        see("Effective 2025-05-07, weights of 2025-05-05");
        assertThat(savedIndexes().get(0).specialReviews()).singleElement().satisfies(review -> {
            assertThat(review.referenceDate()).isEqualTo("2025-05-05");
            assertThat(review.effectiveDate()).isEqualTo("2025-05-07");
        });
    }

    @Test
    void theIndexOnShowIsRemovedAndTheOtherTakesItsPlace() throws InterruptedException {
        openSettings(pair());
        fill("new_id", "TWO");
        enter("new_base_date", "2025-05-08");
        saveOnceShown("Add the index TWO");
        awaitLevel(1050);
        pressButton("Remove this index…");
        saveOnceShown("Remove the index IDX");

        // No price moves after TWO's base date.
        awaitLevel(1000);
        assertThat(savedIndexes()).extracting(IndexDefinition::id).containsExactly("TWO");
    }

    @Test
    void anImportIsRemovedAndTheLevelGoesBack(@TempDir Path downloads) throws InterruptedException {
        new TextWorkspace(downloads).put("late.csv", "date,symbol,close\n2025-05-12,A,14\n2025-05-12,B,30\n");
        CommandRun.of("import", pair().write(), downloads.resolve("late.csv"));
        openSettings(pair());
        awaitLevel(1100);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        see("Imports 1");
        pressButton("Imports 1");
        see("late.csv");
        interact(lookup(".data-table .table-view").query()::requestFocus);
        push(KeyCode.HOME);
        see("Remove the import of late.csv.");
        interact(lookup("#edit-reason").query()::requestFocus);
        write("Wrong").push(KeyCode.ENTER);

        awaitLevel(1050);
        assertThat(new ImportRemover(folder, ProgressListener.NONE).imports()).isEmpty();
    }
}
