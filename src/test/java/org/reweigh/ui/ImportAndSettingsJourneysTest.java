package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;
import org.reweigh.ui.testing.FakeDialogs;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Importing files and changing settings, with a robot's keys and clicks on the real scene. */
class ImportAndSettingsJourneysTest extends ApplicationTest {
    private final FakeDialogs dialogs = new FakeDialogs();
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private ShellViewModel shell;
    private Stage stage;

    @TempDir
    Path folder;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        dialogs.agrees = true;
        shell = new ShellViewModel(
                new TaskExecutors(workers, Platform::runLater),
                dialogs,
                SampleWorkspaces.installed(),
                WindowPreferences.DEFAULTS);
        ShellView.install(stage, shell, dialogs);
        ((Region) stage.getScene().getRoot()).setPrefSize(1280, 720);
        stage.show();
    }

    @Override
    public void stop() {
        workers.shutdownNow();
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    private static boolean isSeen(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** The words on screen, as they are drawn: text that is cut short ends in dots. */
    private List<String> texts() {
        return WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> stage.getScene().getRoot().lookupAll(".text").stream()
                        .filter(node -> node instanceof Text && isSeen(node))
                        .map(node -> ((Text) node).getText())
                        .toList());
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; tries < 400 && !condition.getAsBoolean(); tries++) {
            Thread.sleep(100);
        }
    }

    private void see(String text) throws InterruptedException {
        await(() -> texts().stream().anyMatch(shown -> shown.contains(text)));
        assertThat(texts()).anyMatch(shown -> shown.contains(text));
    }

    private void click(String text) {
        clickOn(lookup(text).match(ImportAndSettingsJourneysTest::isSeen).<Node>query());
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
                        && shell.canAddTodaysFiles().getValue());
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
