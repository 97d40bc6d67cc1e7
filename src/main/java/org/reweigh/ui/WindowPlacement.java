package org.reweigh.ui;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.reweigh.app.desktop.WindowPreferences;

/** Restores the window's last size and position, if that is still on a screen. */
final class WindowPlacement {
    private static final Dimension2D USUAL = new Dimension2D(1440, 900);
    private static final Dimension2D LEAST = new Dimension2D(800, 500);
    private static final double TITLE_BAR = 30;

    private WindowPlacement() {}

    static void show(Stage stage, WindowPreferences preferences) {
        List<Double> bounds = preferences.bounds();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        boolean known = bounds.size() == 4
                && bounds.get(2) > 0
                && bounds.get(3) > 0
                && !Screen.getScreensForRectangle(bounds.get(0), bounds.get(1), bounds.get(2), bounds.get(3))
                        .isEmpty();
        Region content = (Region) stage.getScene().getRoot();
        if (known) {
            content.setPrefSize(bounds.get(2), bounds.get(3));
            stage.setX(bounds.get(0));
            stage.setY(bounds.get(1));
        } else {
            content.setPrefSize(
                    Math.min(USUAL.getWidth(), screen.getWidth()),
                    Math.min(USUAL.getHeight(), screen.getHeight() - TITLE_BAR));
        }
        stage.setMinWidth(LEAST.getWidth());
        stage.setMinHeight(LEAST.getHeight());
        stage.setMaximized(preferences.maximized());
        stage.show();

        // Under some Linux window managers JavaFX 21 shrinks a new window to its least size (JDK-8316423).
        Timeline restore = new Timeline(new KeyFrame(Duration.millis(100), event -> {
            if (stage.getScene().getWidth() <= LEAST.getWidth() && content.getPrefWidth() > LEAST.getWidth()) {
                stage.sizeToScene();
            }
        }));
        restore.setCycleCount(80);
        restore.play();
    }

    /** The window's position and content size, as {@link WindowPreferences} stores them. */
    static List<Double> bounds(Stage stage) {
        return List.of(
                stage.getX(),
                stage.getY(),
                stage.getScene().getWidth(),
                stage.getScene().getHeight());
    }
}
