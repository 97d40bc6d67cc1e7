package org.reweigh.ui.model.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;

/**
 * The data of a chart with a bar for each security.
 *
 * @param axis formats the values of the vertical axis
 * @param focus the index of the bar to scroll into view
 */
public record BarChartData(
        List<Bar> bars,
        DoubleFunction<String> axis,
        List<LegendEntry> legend,
        List<Limit> limits,
        Optional<Band> band,
        Style style,
        int focus) {
    public static final BarChartData EMPTY =
            new BarChartData(List.of(), value -> "", List.of(), List.of(), Optional.empty(), Style.SCROLL, 0);

    /** A chart of changes has no room for more. */
    public static final int MOST_CHANGES = 80;

    /** Changes of weight in points, largest first. */
    public static BarChartData changes(Stream<Bar> bars, String unit, List<LegendEntry> legend) {
        return new BarChartData(
                bars.limit(MOST_CHANGES).toList(),
                points -> NumberFormats.withoutTrailingZeros(points, 4) + unit,
                legend,
                List.of(),
                Optional.empty(),
                Style.CHANGES,
                -1);
    }

    /** How the bars share the width. */
    public enum Style {
        /** Each bar is wide enough for its symbol, and the chart scrolls. */
        SCROLL,
        /** All at once if they can be told apart, with symbols where there is room. */
        OVERVIEW,
        /** An overview whose limits are upright lines after a rank. Bars far above those ranks' values are drawn with a break. */
        RANKS,
        /** The largest gains and losses that fit, each with its value. An outlier is drawn with a break. */
        CHANGES
    }

    /**
     * One bar.
     *
     * @param previous drawn in outline, unless it is NaN
     */
    public record Bar(
            Security security, String label, double value, double previous, ColourRole tone, Supplier<String> tip) {
        /** A change of weight, marked if the security has a weight on one side only. */
        public static Bar change(
                Security security, String symbol, double before, double after, double change, Supplier<String> tip) {
            String sign = before == 0 ? "+" : after == 0 ? "−" : "";
            ColourRole tone = before == 0 ? ColourRole.GOOD : after == 0 ? ColourRole.BAD : ColourRole.NORMAL;
            return new Bar(security, sign + symbol, 100 * change, Double.NaN, tone, tip);
        }
    }

    /** A horizontal line across the bars from index {@code from} to before {@code until}. */
    public record Limit(double value, String label, int from, int until, Optional<AdjustableLimit> adjustable) {
        /** One that can't be moved. */
        public Limit(double value, String label, int from, int until) {
            this(value, label, from, until, Optional.empty());
        }
    }

    /** A shaded background behind the first {@code count} bars. */
    public record Band(int count, String label) {}
}
