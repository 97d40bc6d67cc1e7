package org.reweigh.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.CrashReporter;

/** Starts the window, or says why this machine can't show one. */
public final class WindowLauncher {
    /** A strong reference, since a garbage-collected logger loses its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private WindowLauncher() {}

    /** Blocks until the window is closed. If it can't be opened, returns the reason. */
    public static Optional<String> show(@Nullable Path workspace) {
        String os = System.getProperty("os.name", "");
        boolean needsX = !os.startsWith("Windows") && !os.startsWith("Mac");
        String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
        if (needsX && display.isEmpty()) {
            return Optional.of(
                    "There is no display, so the window can't open. Start Reweigh from a desktop, or connect with ssh -X.");
        }
        // JavaFX warns that it is on the class path, which is where it is meant to be.
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        try {
            Platform.startup(() -> {
                try {
                    MainWindow.open(workspace, closed::countDown);
                } catch (RuntimeException | LinkageError e) {
                    failure.set(e);
                    closed.countDown();
                }
            });
            closed.await();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(obstacle(e, needsX, display));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(failure.get()).map(CrashReporter::describe);
    }

    private static String obstacle(Throwable failure, boolean needsX, String display) {
        if (!needsX) {
            return "The window can't open. " + CrashReporter.describe(failure);
        }
        return String.valueOf(failure.getMessage()).contains("DISPLAY")
                ? "The display " + display
                        + " doesn't answer, so the window can't open. Check DISPLAY, or connect with ssh -X."
                : "GTK 3 is missing, so the window can't open. Install it: the package is libgtk-3-0 on Debian and Ubuntu, and gtk3 on Fedora.";
    }
}
