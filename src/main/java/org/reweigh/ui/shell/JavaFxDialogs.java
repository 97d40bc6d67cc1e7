package org.reweigh.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.jspecify.annotations.Nullable;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.session.UserDialogs;

/** The platform's file choosers, and notifications inside the window. */
public final class JavaFxDialogs implements UserDialogs {
    private static final Duration NOTICE = Duration.seconds(5);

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
        return remembered(chooser.showDialog(stage));
    }

    @Override
    public Optional<Path> chooseFile(String title, String suggestedName) {
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = fileChooser(title);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(ending + " files", "*" + ending));
        return remembered(chooser.showSaveDialog(stage)).flatMap(file -> {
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
        return Objects.requireNonNullElse(fileChooser(title).showOpenMultipleDialog(stage), List.<File>of()).stream()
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

    @Override
    public boolean confirm(String question, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        Alert alert = new Alert(Alert.AlertType.NONE, question, yes, ButtonType.CANCEL);
        alert.setTitle("Reweigh");
        alert.initOwner(stage);
        return alert.showAndWait().equals(Optional.of(yes));
    }

    @Override
    public void notifyUser(String message) {
        Label text = Controls.wrapping(Controls.label(message, "notice"));
        Notifications.create()
                .owner(stage)
                .graphic(text)
                .hideAfter(NOTICE)
                .hideCloseButton()
                .show();
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
