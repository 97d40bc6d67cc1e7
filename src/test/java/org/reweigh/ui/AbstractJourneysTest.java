package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;
import org.reweigh.ui.testing.FakeDialogs;
import org.reweigh.ui.testing.TestMarkets;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real scene at 1280 by 720, with a robot's keys and clicks, and dialogs that answer by themselves. */
abstract class AbstractJourneysTest extends ApplicationTest {
    final FakeDialogs dialogs = new FakeDialogs();
    final Semaphore gate = new Semaphore(1);
    final ExecutorService workers = Executors.newCachedThreadPool();
    ShellViewModel shell;
    Stage stage;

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

    /** The words on screen, as they are drawn: text that is cut short ends in dots. */
    List<String> texts() {
        return WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> stage.getScene().getRoot().lookupAll(".text").stream()
                        .filter(node -> node instanceof Text && Controls.isShown(node))
                        .map(node -> ((Text) node).getText())
                        .toList());
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; tries < 400 && !condition.getAsBoolean(); tries++) {
            Thread.sleep(100);
        }
    }

    void see(String text) throws InterruptedException {
        await(() -> texts().stream().anyMatch(shown -> shown.contains(text)));
        assertThat(texts()).anyMatch(shown -> shown.contains(text));
    }

    void click(String text) {
        clickOn(lookup(text).match(Controls::isShown).<Node>query());
    }

    /** Presses Space on the button that a screen reader calls by a name. */
    void pressButton(String name) {
        Node button = lookup(node -> node instanceof ButtonBase each
                        && Controls.isShown(each)
                        && name.equals(Objects.requireNonNullElse(each.getAccessibleText(), each.getText())))
                .query();
        assertThat(button.isFocusTraversable() || button instanceof ToggleButton)
                .isTrue();
        interact(button::requestFocus);
        push(KeyCode.SPACE);
    }

    void openBanks() throws InterruptedException {
        dialogs.answer = Optional.of(TestMarkets.banks(folder.resolve("banks")).write());
        push(KeyCode.SHORTCUT, KeyCode.O);
        see("Who enters and leaves");
    }
}
