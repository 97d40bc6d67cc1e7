package org.reweigh.core.comparison;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A comparison of two results: their weights, their levels, or both; or a review's changes beside the real ones.
 *
 * @param side says in full what the first result is
 * @param statistics present if the levels are
 * @param scorecard present if the other side shows what the review really changed
 * @param notes what a reader must know to judge the differences
 */
public record ComparisonResult(
        String side,
        String otherSide,
        Names names,
        Optional<WeightComparison> weights,
        Optional<LevelComparison> levels,
        Optional<ComparisonStatistics> statistics,
        Optional<Scorecard> scorecard,
        List<String> notes) {
    /** A short name for each side, for headers and sentences. The two always differ. */
    public record Names(String name, String otherName) {
        public Names {
            otherName = otherName.equals(name) ? otherName + " (other)" : otherName;
        }

        /** With the middle of a long name left out, for a column's header. */
        public Names shortened() {
            UnaryOperator<String> cut =
                    text -> text.length() > 18 ? text.substring(0, 9) + "…" + text.substring(text.length() - 8) : text;
            return new Names(cut.apply(name), cut.apply(otherName));
        }
    }

    public ComparisonResult withNames(Names others) {
        return new ComparisonResult(side, otherSide, others, weights, levels, statistics, scorecard, notes);
    }
}
