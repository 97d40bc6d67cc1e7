package org.reweigh.ui;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.shell.JavaFxDialogs;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;

/** Creates the main window with real threads, dialogs and saved preferences. */
final class MainWindow {
    private static final Duration DISK_CHECK = Duration.seconds(2);

    private MainWindow() {}

    static void open(@Nullable Path workspace, Runnable onClosed) {
        Path file = WindowPreferences.file();
        WindowPreferences preferences = WindowPreferences.load(file);
        Stage stage = new Stage();
        JavaFxDialogs dialogs = new JavaFxDialogs(stage);
        ShellViewModel shell = new ShellViewModel(
                new TaskExecutors(Executors.newCachedThreadPool(MainWindow::worker), Platform::runLater),
                dialogs,
                SampleWorkspaces.installed(),
                preferences);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> shell.session().report(failure)));
        if (workspace != null) {
            shell.start().open(workspace);
        }
        ShellView.install(stage, shell, dialogs);
        WindowPlacement.show(stage, preferences);

        Timeline watch =
                new Timeline(new KeyFrame(DISK_CHECK, event -> shell.session().checkDisk()));
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
        // Saving also on each new workspace keeps the recent ones if the process is killed.
        shell.start()
                .recent()
                .addListener(changed -> worker(remember(shell, stage, file)).start());
        stage.setOnHiding(event -> remember(shell, stage, file).run());
        stage.setOnHidden(event -> onClosed.run());
    }

    /** Returns a job that saves the preferences. A failure to save is ignored. */
    private static Runnable remember(ShellViewModel shell, Stage stage, Path file) {
        WindowPreferences now = shell.preferences(WindowPlacement.bounds(stage), stage.isMaximized());
        return () -> now.save(file);
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(work, "reweigh-worker");
        thread.setDaemon(true);
        return thread;
    }
}
