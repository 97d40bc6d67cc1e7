package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableRow;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.PickResult;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.shell.JavaFxDialogs;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.TestMarkets;
import org.testfx.util.WaitForAsyncUtils;

/** Acting on securities and lines, and the keyboard's habits, on the numbers of {@link TestMarkets#banks}. */
class ScenarioJourneysTest extends AbstractJourneysTest {

    /** Waits until something is true on the JavaFX thread. */
    private void await(String what, Callable<Boolean> condition) throws InterruptedException {
        for (int tries = 0; tries < 300 && !WaitForAsyncUtils.waitForAsyncFx(60_000, condition); tries++) {
            Thread.sleep(100);
        }
        assertThat(WaitForAsyncUtils.waitForAsyncFx(60_000, condition)).as(what).isTrue();
        WaitForAsyncUtils.waitForFxEvents();
    }

    private Optional<Node> find(String words) {
        return List.copyOf(Window.getWindows()).stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(".text").stream())
                .filter(node -> node instanceof Text text && text.getText().contains(words) && Controls.isShown(node))
                .findFirst();
    }

    private Node seeNode(String words) throws InterruptedException {
        await(words, () -> find(words).isPresent());
        return WaitForAsyncUtils.waitForAsyncFx(60_000, () -> find(words).orElseThrow());
    }

    private void awaitFocusIn(String field) throws InterruptedException {
        await(
                field,
                () -> stage.getScene().getFocusOwner() instanceof TextField text
                        && field.equals(text.getAccessibleText()));
    }

    /** The headless platform sends no request for a menu after a right click, so this does. */
    private void rightClick(Node node, double x, double y) {
        Point2D inScene = node.localToScene(x, y);
        Point2D onScreen = node.localToScreen(x, y);
        clickOn(onScreen, MouseButton.SECONDARY);
        interact(() -> node.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                false,
                new PickResult(node, inScene.getX(), inScene.getY()))));
    }

    private void open(PageId page) throws InterruptedException {
        Path banks = TestMarkets.banks(folder).write();
        interact(() -> {
            shell.goTo(page);
            shell.session().open(banks);
        });
        await("the page", () -> shell.filled().get().isPresent());
    }

    @Test
    void aCapIsDraggedAndTheTableKeepsSixRows() throws InterruptedException {
        open(PageId.CAPPING);
        drag(seeNode("↕ cap 4%")).moveBy(0, 7).moveBy(0, 6).drop();
        seeNode("Cap 1: second stage = 3");
        push(KeyCode.SHORTCUT, KeyCode.T);
        seeNode("Apply");

        await(
                "six whole rows above the status bar",
                () -> stage.getScene().getRoot().lookupAll(".table-row-cell").stream()
                        .anyMatch(row -> ((TableRow<?>) row).getIndex() == 5
                                && row.localToScene(row.getLayoutBounds()).getMaxY() < 720 - 40));
    }

    @Test
    void theKeyboardMovesACapAndThenTypesIt() throws InterruptedException {
        open(PageId.CAPPING);
        seeNode("↕ cap 8%");
        push(KeyCode.SHORTCUT, KeyCode.L).push(KeyCode.UP).push(KeyCode.RIGHT);
        seeNode("↕ cap 8.2%");
        push(KeyCode.ENTER);
        awaitFocusIn("New value");
        write("8.25%").push(KeyCode.ENTER);
        seeNode("8.250%");
    }

    @Test
    void aThresholdIsDraggedPastASecurity() throws InterruptedException {
        open(PageId.SCREENS);
        drag(seeNode("↔ at least $200M")).moveBy(-15, 0).moveBy(-15, 0).drop();
        seeNode("TINY in");
        await("the end of the drag", () -> shell.session().activity().get().isEmpty());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        seeNode("↔ at least $200M");
    }

    @Test
    void aRightClickOnARowTriesAPriceAndUndoInItsFieldTouchesOnlyTheText() throws InterruptedException {
        open(PageId.SCREENS);
        rightClick(seeNode("TINY Corp"), 5, 0);
        clickOn(lookup(".context-menu").lookup("Try a price…").<Node>query());
        awaitFocusIn("New value");
        write("21").push(KeyCode.ENTER);
        seeNode("TINY in");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        await(
                "the scenario is kept",
                () -> shell.session().activity().get().isEmpty()
                        && shell.scenario().changes().getValue().size() == 1);
    }

    @Test
    void aRightClickOnABarTriesWithoutItAndTheInspectorPutsItBack() throws InterruptedException {
        open(PageId.CAPPING);
        seeNode("↕ cap 8%");
        Node chart = lookup(".page .chart-canvas").match(Controls::isShown).query();
        rightClick(chart, 60, chart.getLayoutBounds().getHeight() / 2);
        clickOn(lookup(".context-menu").lookup("Try without it").<Node>query());
        seeNode("BIG out");

        clickOn(seeNode("Try with it"));
        seeNode("No name and no weight differs");
    }

    @Test
    void theKeyboardDecidesOnARowAndTheFocusStaysInTheForm() throws InterruptedException {
        open(PageId.SCREENS);
        seeNode("TINY Corp");
        interact(() -> ((SignOffViewModel) shell.model(PageId.SIGN_OFF)).name().set("Ann"));
        dialogs.agrees = true;
        push(KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.F10);
        clickOn(lookup(".context-menu").lookup("Decide…").<Node>query());
        awaitFocusIn("Reason or comment");
        write("Close").push(KeyCode.ENTER);

        seeNode("Included by Ann.");
        awaitFocusIn("Reason or comment");
    }

    @Test
    void theInspectorCommentsOnASecurity() throws InterruptedException {
        open(PageId.SCREENS);
        interact(() -> ((SignOffViewModel) shell.model(PageId.SIGN_OFF)).name().set("Ann"));
        clickOn(seeNode("TINY Corp")).clickOn(seeNode("Comment…"));
        awaitFocusIn("Reason or comment");
        write("Watch").push(KeyCode.ENTER);

        await(
                "the comment",
                () -> shell.session().snapshot().get().orElseThrow().origin().signOff().comments().stream()
                        .anyMatch(comment -> comment.symbol().equals("TINY")
                                && comment.text().equals("Watch")));
    }

    @Test
    void aRefusedDateSaysWhy() throws InterruptedException {
        open(PageId.SCREENS);
        clickOn(seeNode("2025-06-06"))
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("2025-05-31")
                .push(KeyCode.ENTER);

        seeNode(
                "The market is closed on 2025-05-31, a Saturday. The nearest trading days are 2025-05-30 and 2025-06-02.");
        seeNode("2025-06-06");
    }

    @Test
    void enterInTheQuestionBeforeALossLosesNothing() throws InterruptedException {
        JavaFxDialogs real = new JavaFxDialogs(stage);
        List<Object> answers = new CopyOnWriteArrayList<>();
        Platform.runLater(() -> answers.add(real.confirm("Replace it?", "Replace")));
        seeNode("Replace it?");
        push(KeyCode.ENTER);
        await("the first answer", () -> answers.size() == 1);
        Platform.runLater(() -> answers.add(real.askToSave("It isn't saved.")));
        seeNode("It isn't saved.");
        push(KeyCode.ENTER);

        await("both answers", () -> answers.equals(List.of(false, UserDialogs.UnsavedChoice.SAVE)));
    }
}
