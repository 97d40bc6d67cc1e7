package org.reweigh.core.forecast;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.text.EnglishText;

/**
 * The borderline securities of a review: those that would enter or leave if one measure moved by up to 20%.
 *
 * @param rows the nearest to its threshold first
 * @param day the close of the measures and flip prices
 */
public record WatchList(List<Row> rows, int day) {
    /** How far a measure may move, as a fraction of its value. */
    public static final double MAX_MOVE = 0.2;

    /** Used instead of a screen's id when the threshold is the ranking's cut-off. */
    public static final String SELECTION = "selection";

    /**
     * One security near one threshold.
     *
     * @param screen the id of the screen with the threshold, or {@link #SELECTION}
     * @param threshold the value at which the outcome changes: a rule's number, or a rival's value
     * @param flipPrice the close at which the outcome changes; NaN if the measure doesn't follow the price, or no close
     *     does it
     */
    public record Row(
            Security security,
            boolean selected,
            String screen,
            Measure measure,
            double value,
            double threshold,
            double close,
            double flipPrice) {

        public double margin() {
            return Tolerance.equal(value, threshold) ? 0 : value / threshold - 1;
        }

        /** The measure, and whether it is ranked by: {@code Market cap (rank)}. */
        public String subject() {
            return EnglishText.capitalized(measure.label()) + (screen.equals(SELECTION) ? " (rank)" : "");
        }

        /** The value, with enough digits to tell it from the threshold. */
        public String valueText() {
            return measure.unit().formatDistinctFrom(value, threshold);
        }

        public String thresholdText() {
            return measure.unit().formatDistinctFrom(threshold, value);
        }

        /** {@code would drop out} or {@code would be selected} */
        public String effect() {
            return selected ? "would drop out" : "would be selected";
        }
    }

    public static WatchList of(Review review) {
        return new WatchList(
                new WatchListBuilder(review)
                        .rows().stream()
                                .sorted(Comparator.comparingDouble((Row row) -> Math.abs(row.margin()))
                                        .thenComparing(Row::security, Security.bySymbol(review.asOf()))
                                        .thenComparing(Row::screen))
                                .toList(),
                review.dates().screeningDay());
    }
}
