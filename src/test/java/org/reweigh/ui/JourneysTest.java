package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.core.text.EnglishText;
import org.reweigh.testing.CommandRun;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;
import org.reweigh.ui.testing.FakeDialogs;
import org.reweigh.ui.testing.TestMarkets;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** What a user does from start to end, with a robot's keys and clicks on the real scene. */
class JourneysTest extends ApplicationTest {
    private final FakeDialogs dialogs = new FakeDialogs();
    private final Semaphore gate = new Semaphore(1);
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private ShellViewModel shell;
    private Stage stage;

    @TempDir
    Path folder;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        Executor gated = job -> workers.execute(() -> {
            gate.acquireUninterruptibly();
            gate.release();
            job.run();
        });
        shell = new ShellViewModel(
                new TaskExecutors(gated, Platform::runLater),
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
        clickOn(lookup(text).match(JourneysTest::isSeen).<Node>query());
    }

    private void openBanks() throws InterruptedException {
        dialogs.answer = Optional.of(TestMarkets.banks(folder.resolve("banks")).write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("Who enters and leaves");
    }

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
        see("The largest weight is 30%");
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
                lookup(".table-view").match(JourneysTest::isSeen).query();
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
        CommandRun.of("review", folder.resolve("banks"), "--out", folder, "--format", "xlsx");
        await(() -> !dialogs.told.isEmpty());
        assertThat(dialogs.suggested).isEqualTo("IDX-2025-06-pro-forma.xlsx");
        assertThat(file).hasSameBinaryContentAs(folder.resolve("review.xlsx"));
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
}
