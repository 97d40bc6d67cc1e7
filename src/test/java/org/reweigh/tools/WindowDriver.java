package org.reweigh.tools;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.shell.JavaFxDialogs;
import org.reweigh.ui.shell.ShellView;
import org.reweigh.ui.shell.ShellViewModel;

/** Opens the real window, and operates it from another thread. */
final class WindowDriver {
    private static final long SETTLE_MILLIS = 700;

    final ShellViewModel shell;
    final Stage stage;

    private final AtomicInteger jobs = new AtomicInteger();
    private final AtomicLong workNanos = new AtomicLong();
    private final long threadId;

    WindowDriver(double width, double height) {
        // JavaFX's thread would keep a failed tool running for ever.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(() -> {});
        stage = ask(Stage::new);
        threadId = ask(() -> Thread.currentThread().getId());
        shell = ask(() -> {
            JavaFxDialogs dialogs = new JavaFxDialogs(stage);
            ShellViewModel model = new ShellViewModel(
                    new TaskExecutors(this::work, Platform::runLater),
                    dialogs,
                    SampleWorkspaces.installed(),
                    WindowPreferences.DEFAULTS);
            ShellView.install(stage, model, dialogs);
            ((Region) stage.getScene().getRoot()).setPrefSize(width, height);
            stage.show();
            return model;
        });
    }

    private void work(Runnable job) {
        jobs.incrementAndGet();
        new Thread(
                        () -> {
                            try {
                                job.run();
                            } finally {
                                workNanos.addAndGet(
                                        ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
                                Platform.runLater(() -> {
                                    jobs.decrementAndGet();
                                    Platform.requestNextPulse();
                                });
                            }
                        },
                        "reweigh-worker")
                .start();
    }

    /** The processor time that the JavaFX thread has used, which other programs disturb less than the clock's. */
    long threadNanos() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(threadId);
    }

    /** The processor time that background jobs have used. */
    long workNanos() {
        return workNanos.get();
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    /** The time from an action until the first frame after all its work is painted. */
    long millisToRedraw(Runnable action) throws InterruptedException {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Runnable check = () -> {
            if (jobs.get() == 0) {
                // The pulse ends by handing its frame to the render thread, which takes its jobs in order.
                Platform.runLater(() ->
                        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> painted.complete(System.nanoTime()))));
            }
        };

        long start = ask(() -> {
            long now = System.nanoTime();
            action.run();
            stage.getScene().addPostLayoutPulseListener(check);
            return now;
        });
        long millis = TimeUnit.NANOSECONDS.toMillis(painted.join() - start);
        act(() -> stage.getScene().removePostLayoutPulseListener(check));
        return millis;
    }

    /** Does something as the user would, and waits until its work and its animation are over. */
    void act(Runnable action) throws InterruptedException {
        CompletableFuture.runAsync(action, Platform::runLater).join();
        while (ask(jobs::get) > 0) {
            Thread.sleep(20);
        }
        Thread.sleep(SETTLE_MILLIS);
    }
}
