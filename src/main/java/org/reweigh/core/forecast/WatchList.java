package org.reweigh.core.forecast;

import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.text.EnglishText;

/**
 * The securities that would be selected and aren't, or the other way round, if one of their measures moved by a fifth
 * or less and all else stayed.
 *
 * @param rows the nearest to its line first
 * @param day the close at which the measures are taken, and that a flip price is of
 */
public record WatchList(List<Row> rows, int day) {
    /** How far a measure may move, as a fraction of its value. */
    public static final double MAX_MOVE = 0.2;

    /** What stands for a screen's id where the line is in the ranking. */
    public static final String SELECTION = "selection";

    /**
     * One security and one line.
     *
     * @param screen the id of the screen that draws the line, or {@link #SELECTION}
     * @param threshold the value at which the outcome changes: a rule's number, or a rival's value
     * @param flipPrice the close at which the outcome changes; NaN unless the measure follows size and some close does it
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

        /** With enough digits to tell it from the threshold. */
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
