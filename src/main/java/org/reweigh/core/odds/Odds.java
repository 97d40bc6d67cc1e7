package org.reweigh.core.odds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;

/**
 * The chances of a review's outcomes.
 *
 * @param today the review as of the close from which the paths start
 * @param pastDays how many trading days the paths were drawn from; 0 if no day is to come
 * @param rows the securities that the review considers, and the index's members, in order of symbol
 * @param capChance the share of paths on which a cap cuts a weight
 * @param warnings what makes the chances less sure than they look
 */
public record Odds(
        Review today,
        int paths,
        long seed,
        int pastDays,
        List<Row> rows,
        Range additions,
        Range deletions,
        Range turnover,
        double capChance,
        List<Problem> warnings) {
    /** A chance nearer than this to 0 or 1 is all but certain. */
    public static final double DOUBT = 0.05;

    /** Stands for a screen's id where a security is gone, or has left the pro-forma since it was selected. */
    public static final String DROPPED_OUT = "dropped_out";

    /** The 5th, 50th and 95th percentiles. All are NaN if there are no values. */
    public record Range(double low, double median, double high) {
        static Range of(double[] values, int count) {
            double[] sorted = Arrays.copyOf(values, count);
            Arrays.sort(sorted);
            return new Range(percentile(sorted, 5), percentile(sorted, 50), percentile(sorted, 95));
        }

        /** The lowest value that so many percent of the values don't exceed. */
        static double percentile(double[] sorted, int percent) {
            return sorted.length == 0 ? Double.NaN : sorted[(sorted.length * percent + 99) / 100 - 1];
        }
    }

    /**
     * One security's chance of being in the index after the review.
     *
     * @param member whether it is in the index at the as-of close
     * @param inToday whether it is in the pro-forma of that close
     * @param decidedBy the id of the screen that most often keeps it out, {@link WatchList#SELECTION} or {@link #DROPPED_OUT}; empty if nothing does
     * @param weight on the paths that select it
     */
    public record Row(
            Security security,
            boolean member,
            boolean inToday,
            double probability,
            double standardError,
            String decidedBy,
            Range weight) {
        /** Whether today's outcome is less than all but certain to stand. */
        public boolean inDoubt() {
            return (inToday ? 1 - probability : probability) >= DOUBT;
        }

        /** The chance that a member leaves, or that another security enters. */
        public double changeChance() {
            return member ? 1 - probability : probability;
        }
    }

    /** The trading days from the as-of close to the reference date. */
    public int daysToCome() {
        return Math.max(0, today.scheduled().referenceDay() - today.asOf());
    }

    public boolean settled() {
        return daysToCome() == 0;
    }

    /** Whether prices can still change who is selected. After the screening date they move only the weights. */
    public boolean namesAreOpen() {
        return today.asOf() < today.scheduled().screeningDay();
    }

    /** What most often keeps a security out; if no path does, what keeps it out today. Else empty. */
    public String obstacle(Row row) {
        return !row.decidedBy().isEmpty() || row.inToday()
                ? row.decidedBy()
                : today.screening()
                        .firstFailure(row.security())
                        .map(step -> step.screen().id())
                        .orElse(WatchList.SELECTION);
    }

    /** The likeliest first. */
    public List<Row> inDoubt() {
        return rows.stream()
                .filter(Row::inDoubt)
                .sorted(Comparator.comparingDouble(row -> -row.probability()))
                .toList();
    }

    /** Those in doubt, and those likelier than not to change; the likeliest change first. */
    public List<Row> possibleChanges() {
        return rows.stream()
                .filter(row -> row.inDoubt() || row.changeChance() > 0.5)
                .sorted(Comparator.comparingDouble(row -> -row.changeChance()))
                .toList();
    }

    /** How many members are all but certain to leave, or else how many others to enter. */
    public int nearlyCertainChanges(boolean members) {
        return (int) rows.stream()
                .filter(row -> row.member() == members && row.changeChance() > 1 - DOUBT)
                .count();
    }

    public Optional<Row> row(Security security) {
        return rows.stream().filter(row -> row.security().equals(security)).findFirst();
    }
}
