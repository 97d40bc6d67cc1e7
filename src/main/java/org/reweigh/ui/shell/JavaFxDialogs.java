package org.reweigh.ui.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.session.UserDialogs;

/** The platform's file choosers, questions, and notifications inside the window. */
public final class JavaFxDialogs implements UserDialogs {
    private static final Duration NOTICE = Duration.seconds(5);

    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    private final Stage stage;
    private File lastFolder = new File("").getAbsoluteFile();

    public JavaFxDialogs(Stage stage) {
        this.stage = stage;
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder.isDirectory() ? lastFolder : null);
        Optional<Path> chosen =
                Optional.ofNullable(modal(() -> chooser.showDialog(stage))).map(File::toPath);
        // Inside a workspace is no place to start from.
        chosen.ifPresent(folder -> lastFolder =
                (Workbench.isWorkspace(folder) ? folder.resolve("..").normalize() : folder).toFile());
        return chosen;
    }

    @Override
    public Optional<Path> chooseFile(String title, String suggestedName) {
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = fileChooser(title);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(ending + " files", "*" + ending));
        return remembered(modal(() -> chooser.showSaveDialog(stage))).flatMap(file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
                return Optional.of(file);
            }
            // The chooser has asked about replacing the name that was typed, not this one.
            return Optional.of(Path.of(file + ending))
                    .filter(whole -> !Files.exists(whole) || confirm(whole + " exists. Replace it?", "Replace"));
        });
    }

    @Override
    public List<Path> chooseFiles(String title) {
        return Objects.requireNonNullElse(
                        modal(() -> fileChooser(title).showOpenMultipleDialog(stage)), List.<File>of())
                .stream()
                .flatMap(file -> remembered(file).stream())
                .toList();
    }

    private FileChooser fileChooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder.isDirectory() ? lastFolder : null);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen != null && chosen.getParentFile() != null) {
            lastFolder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }

    /** On Linux, JavaFX 21 un-maximizes a window while it is blocked by another. */
    private boolean shrinksWhenBlocked() {
        return stage.isMaximized() && System.getProperty("os.name", "").startsWith("Linux");
    }

    /** A file chooser always blocks its owner, so the window can only be maximized again afterwards. */
    private <T> T modal(Supplier<T> chooser) {
        boolean shrinks = shrinksWhenBlocked();
        T answer = chooser.get();
        if (shrinks) {
            onceSettled(() -> {
                stage.setMaximized(false);
                stage.setMaximized(true);
            });
        }
        return answer;
    }

    /** A window manager ignores a new size or place until it has caught up with a window. */
    private static void onceSettled(Runnable placing) {
        PauseTransition wait = new PauseTransition(Duration.millis(200));
        wait.setOnFinished(event -> placing.run());
        wait.play();
    }

    @Override
    public boolean confirm(String question, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        return ask(question, CANCEL, yes, CANCEL).equals(yes);
    }

    @Override
    public UnsavedChoice askToSave(String question) {
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.LEFT);
        ButtonType answer = ask(question, save, save, discard, CANCEL);
        return answer.equals(save)
                ? UnsavedChoice.SAVE
                : answer.equals(discard) ? UnsavedChoice.DISCARD : UnsavedChoice.CANCEL;
    }

    private ButtonType ask(String question, ButtonType onEnter, ButtonType... buttons) {
        Alert alert = new Alert(Alert.AlertType.NONE, "", buttons);
        alert.setTitle("Reweigh");
        alert.initOwner(stage);

        DialogPane pane = alert.getDialogPane();
        pane.setStyle(stage.getScene().getRoot().getStyle());
        Label text = Controls.wrapping(Controls.label(question));
        ScrollPane scroll = new ScrollPane(text);
        scroll.setFitToWidth(true);
        pane.setContent(Controls.styled(new StackPane(scroll), "question"));
        pane.applyCss();
        double em = text.getFont().getSize();
        double width = em * (question.length() > 200 ? 40 : 30);
        // The text is measured a little narrower than it is shown, to leave room for a scroll bar.
        scroll.setPrefSize(
                width,
                Math.min(
                        sizedText(question, text.getFont(), width - 2 * em)
                                        .getLayoutBounds()
                                        .getHeight()
                                + em,
                        0.6 * stage.getHeight()));
        scroll.setMinHeight(scroll.getPrefHeight());
        for (ButtonType type : buttons) {
            Button button = (Button) pane.lookupButton(type);
            button.setMnemonicParsing(false);
            button.setDefaultButton(type.equals(onEnter));
            ButtonBar.setButtonUniformSize(Controls.unshrinkable(button), false);
        }
        alert.setOnShown(event -> {
            Platform.runLater(pane.lookupButton(onEnter)::requestFocus);
            // Some Linux window managers first put it in the corner of the screen.
            onceSettled(() -> {
                alert.setX(stage.getX() + (stage.getWidth() - alert.getWidth()) / 2);
                alert.setY(stage.getY() + (stage.getHeight() - alert.getHeight()) / 2);
            });
        });
        return (shrinksWhenBlocked() ? blockingByHand(alert) : alert.showAndWait()).orElse(CANCEL);
    }

    /** Shows a dialog that isn't modal, and keeps all input from the window meanwhile. */
    private Optional<ButtonType> blockingByHand(Alert alert) {
        alert.initModality(Modality.NONE);
        EventHandler<Event> block = event -> {
            if (event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
                event.consume();
                if (!(event instanceof MouseEvent) || event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                    alert.getDialogPane().getScene().getWindow().requestFocus();
                }
            }
        };
        stage.addEventFilter(Event.ANY, block);
        try {
            return alert.showAndWait();
        } finally {
            stage.removeEventFilter(Event.ANY, block);
        }
    }

    @Override
    public void notifyUser(String message) {
        notice(noticeText(message), NOTICE);
    }

    @Override
    public void notifyWritten(String message, Path written) {
        Button open = Controls.button("Open", () -> open(written));
        open.setFocusTraversable(false); // or it would take the window's Enter and Space
        notice(Controls.bar(noticeText(message), open), NOTICE.multiply(2));
    }

    /** A label doesn't know its size until it has been styled, which is too late for a pop-up. */
    private static Text sizedText(String words, Font font, double mostWidth) {
        Text text = new Text(words);
        text.setFont(font);
        text.setWrappingWidth(text.getLayoutBounds().getWidth() > mostWidth ? mostWidth : 0);
        return text;
    }

    private Node noticeText(String message) {
        Font font = stage.getScene().lookup(".label") instanceof Label any ? any.getFont() : Font.getDefault();
        return Controls.styled(new StackPane(sizedText(message, font, 44 * font.getSize())), "notice");
    }

    private void notice(Node content, Duration lasting) {
        // The pop-up is sized before it has the window's styles, so its text needs a size of its own.
        content.setStyle(stage.getScene().getRoot().getStyle());
        Notifications.create()
                .owner(stage)
                .position(Pos.TOP_CENTER) // forms have their buttons at the bottom
                .graphic(content)
                .hideAfter(lasting)
                .hideCloseButton()
                .show();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // its callback reports a failure
    public void open(Path path) {
        String os = System.getProperty("os.name", "");
        String file = path.toAbsolutePath().toString();
        List<String> command = os.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", file)
                : List.of(os.startsWith("Mac") ? "open" : "xdg-open", file);
        Runnable failed = () -> notifyUser("This computer has no program that opens " + file + ".");
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            opener.onExit().thenAccept(ended -> {
                if (ended.exitValue() != 0) {
                    Platform.runLater(failed);
                }
            });
        } catch (IOException e) {
            failed.run();
        }
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
