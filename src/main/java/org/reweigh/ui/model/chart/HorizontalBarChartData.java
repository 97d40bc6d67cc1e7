package org.reweigh.ui.model.chart;

import java.util.List;
import java.util.Optional;
import org.reweigh.core.market.Security;
import org.reweigh.ui.model.ColourRole;

/**
 * The data of a chart with a horizontal bar for each labelled row: a funnel, or a split into groups.
 *
 * @param limit a value at which a line is drawn, or NaN
 * @param current the row that is highlighted, with those after it faded; or -1
 * @param target a second line, no higher than the limit, with its label below the rows
 */
public record HorizontalBarChartData(
        List<Row> rows,
        List<LegendEntry> legend,
        double limit,
        String limitLabel,
        int current,
        Optional<AdjustableLimit> adjustable,
        Optional<Line> target) {
    public static final HorizontalBarChartData EMPTY = of(List.of(), List.of());

    /**
     * One row.
     *
     * @param lost drawn after the value, as what was taken out
     * @param previous drawn in outline, unless it is NaN
     * @param change the figure before the last, for what was lost or gained
     */
    public record Row(
            String label,
            double value,
            double lost,
            double previous,
            ColourRole tone,
            String change,
            String figure,
            String tip,
            Optional<Security> security) {
        /** One that stands for no security. */
        public Row(
                String label,
                double value,
                double lost,
                double previous,
                ColourRole tone,
                String change,
                String figure,
                String tip) {
            this(label, value, lost, previous, tone, change, figure, tip, Optional.empty());
        }
    }

    /** An upright line at a value. */
    public record Line(double value, String label, Optional<AdjustableLimit> adjustable) {}

    /** One whose limit can't be moved. */
    public HorizontalBarChartData(
            List<Row> rows, List<LegendEntry> legend, double limit, String limitLabel, int current) {
        this(rows, legend, limit, limitLabel, current, Optional.empty(), Optional.empty());
    }

    public static HorizontalBarChartData of(List<Row> rows, List<LegendEntry> legend) {
        return new HorizontalBarChartData(rows, legend, Double.NaN, "", -1);
    }
}
