package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;
import org.reweigh.ui.testing.FakeDialogs;
import org.reweigh.ui.testing.TestMarkets;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Reading the Overview and comparing with another index, by keyboard on the real scene. */
class OverviewAndCompareJourneysTest extends ApplicationTest {
    private final FakeDialogs dialogs = new FakeDialogs();
    private Stage stage;

    @TempDir
    Path folder;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        ShellViewModel shell = new ShellViewModel(
                new TaskExecutors(Runnable::run, Platform::runLater),
                dialogs,
                SampleWorkspaces.installed(),
                WindowPreferences.DEFAULTS);
        ShellView.install(stage, shell, dialogs);
        ((Region) stage.getScene().getRoot()).setPrefSize(1280, 720);
        stage.show();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    private List<String> texts() {
        WaitForAsyncUtils.waitForFxEvents();
        return WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> stage.getScene().getRoot().lookupAll(".text").stream()
                        .filter(node -> node instanceof Text
                                && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                        .allMatch(Node::isVisible))
                        .map(node -> ((Text) node).getText())
                        .toList());
    }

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
}
