package org.reweigh.ui.theme;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.paint.Color;
import org.reweigh.ui.model.ColourRole;

/** The colours for drawing charts on a canvas. They match the style sheet's in each theme. */
public record ChartPalette(
        Color background,
        Color highlight,
        Color grid,
        Color text,
        Color mutedText,
        Color limit,
        Color accent,
        Map<ColourRole, Color> tones) {
    static final ChartPalette LIGHT = of(false);
    static final ChartPalette DARK = of(true);

    private static ChartPalette of(boolean dark) {
        BiFunction<String, String, Color> pick = (onLight, onDark) -> Color.web(dark ? onDark : onLight);
        Color ground = pick.apply("#ffffff", "#0d1117");
        Color highlight = pick.apply("#e3edfc", "#1b3050");
        Color grid = pick.apply("#e4e8ee", "#2a313b");
        Color text = pick.apply("#24292f", "#d5dde5");
        Color mutedText = pick.apply("#57606a", "#9aa4af");
        Color limit = pick.apply("#b3362b", "#ff8f85");
        Color accent = pick.apply("#0969da", "#58a6ff");
        return new ChartPalette(
                ground,
                highlight,
                grid,
                text,
                mutedText,
                limit,
                accent,
                Map.of(
                        ColourRole.NORMAL, pick.apply("#6a9be0", "#4d84d4"),
                        ColourRole.MUTED, pick.apply("#b9c2cf", "#566170"),
                        ColourRole.GOOD, pick.apply("#27ab8b", "#2fb392"),
                        ColourRole.BAD, pick.apply("#e5806e", "#e0715e"),
                        ColourRole.ACTIVE, pick.apply("#e09a1a", "#e8a72e"),
                        ColourRole.DEEP, pick.apply("#1d3f7a", "#b5d0f7")));
    }

    public Color of(ColourRole tone) {
        return requireNonNull(tones.get(tone));
    }

    /** Black or white, whichever reads better on a fill. */
    public static Color textOn(Color fill) {
        return fill.grayscale().getRed() > 0.45 ? Color.web("#0b1220") : Color.WHITE;
    }
}
