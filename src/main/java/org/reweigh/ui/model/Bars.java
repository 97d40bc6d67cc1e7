package org.reweigh.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.reweigh.core.market.Security;

/**
 * The data of a chart with a bar for each security.
 *
 * @param axis words the values of the vertical axis
 * @param focus the bar to bring into view
 */
public record Bars(
        List<Bar> bars,
        DoubleFunction<String> axis,
        List<Legend> legend,
        List<Limit> limits,
        Optional<Band> band,
        Style style,
        int focus) {
    public static final Bars EMPTY =
            new Bars(List.of(), value -> "", List.of(), List.of(), Optional.empty(), Style.SCROLL, 0);

    /** How the bars share the width. */
    public enum Style {
        /** Each wide enough for its symbol; the rest are a scroll away. */
        SCROLL,
        /** All at once if they can be told apart, with symbols where there is room. */
        OVERVIEW,
        /** As many as fit of the largest either way, each with its value; one far beyond the rest is drawn broken. */
        CHANGES
    }

    /**
     * One bar.
     *
     * @param previous drawn in outline, unless it is NaN
     */
    public record Bar(
            Security security, String label, double value, double previous, Tone tone, Supplier<String> tip) {}

    /** A line across the bars from one place up to, but without, another. */
    public record Limit(double value, String label, int from, int until) {}

    /** A shaded ground behind the first so many bars. */
    public record Band(int count, String label) {}
}
