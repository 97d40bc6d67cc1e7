package org.reweigh.ui.theme;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** The current light or dark theme, and the text size. */
public record Theme(ReadOnlyBooleanProperty dark, ReadOnlyDoubleProperty zoom) {
    private static final double TEXT_SIZE = 13;
    private static final String FAMILY = "Inter";

    static {
        for (String weight : List.of("Regular", "Bold")) {
            Font.loadFont(
                    requireNonNull(Theme.class.getResource("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf"))
                            .toExternalForm(),
                    TEXT_SIZE);
        }
    }

    /** Sets the theme, now and whenever it changes. Call it before the first control, which would load JavaFX's own. */
    public void setTheme() {
        dark.subscribe(isDark -> Application.setUserAgentStylesheet(
                (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** Styles a scene, now and whenever the theme or text size changes. */
    public void applyTo(Scene scene) {
        scene.getStylesheets()
                .add(requireNonNull(Theme.class.getResource("reweigh.css")).toExternalForm());
        dark.subscribe(isDark -> scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), isDark));
        zoom.subscribe(factor -> scene.getRoot().setStyle("-fx-font-size: " + em() + "px;"));
    }

    public void onChange(Runnable action) {
        dark.addListener((property, before, now) -> action.run());
        zoom.addListener((property, before, now) -> action.run());
    }

    public ChartPalette palette() {
        return dark.get() ? ChartPalette.DARK : ChartPalette.LIGHT;
    }

    /** The height of ordinary text, in pixels. Whatever holds text is sized by it. */
    public double em() {
        return TEXT_SIZE * zoom.get();
    }

    public Font font(double ems, boolean bold) {
        return Font.font(FAMILY, bold ? FontWeight.BOLD : FontWeight.NORMAL, ems * em());
    }
}
