package org.reweigh.ui.model;

import java.util.List;

/**
 * The data of a chart with a horizontal bar for each labelled row: a funnel, or a split into groups.
 *
 * @param limit a value at which a line is drawn, or NaN
 * @param current the row that is highlighted, with those after it faded; or -1
 */
public record Rows(List<Row> rows, List<Legend> legend, double limit, String limitLabel, int current) {
    public static final Rows EMPTY = of(List.of(), List.of());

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
            Tone tone,
            String change,
            String figure,
            String tip) {}

    public static Rows of(List<Row> rows, List<Legend> legend) {
        return new Rows(rows, legend, Double.NaN, "", -1);
    }
}
