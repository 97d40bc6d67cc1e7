package org.reweigh.ui.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.reweigh.app.desktop.WindowPreferences;

/** The theme, the size of text, and whether the inspector is visible. */
public final class AppearanceViewModel {
    private static final List<Double> ZOOMS = List.of(0.9, 1.0, 1.15, 1.3, 1.5, 1.75, 2.0, 2.5);
    private static final double ROOM_FOR_INSPECTOR = 88;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DoubleProperty zoom = new SimpleDoubleProperty();
    private final BooleanProperty inspectorShown = new SimpleBooleanProperty(true);
    private boolean hadRoom = true;

    AppearanceViewModel(WindowPreferences preferences) {
        dark.set(preferences.dark());
        zoom.set(ZOOMS.contains(preferences.zoom()) ? preferences.zoom() : 1);
    }

    public BooleanProperty dark() {
        return dark;
    }

    public ReadOnlyDoubleProperty zoom() {
        return zoom;
    }

    public BooleanProperty inspectorShown() {
        return inspectorShown;
    }

    /** Changes the text size by some steps; 0 resets it. */
    public void zoomBy(int steps) {
        zoom.set(
                steps == 0 ? 1 : ZOOMS.get(Math.max(0, Math.min(ZOOMS.size() - 1, ZOOMS.indexOf(zoom.get()) + steps))));
    }

    /** Hides the inspector when the window becomes too narrow for it, and shows it again when there is room. */
    public void fitTo(double widthInEms) {
        boolean roomy = widthInEms >= ROOM_FOR_INSPECTOR;
        if (roomy != hadRoom) {
            hadRoom = roomy;
            inspectorShown.set(roomy);
        }
    }
}
