package org.reweigh.core.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.WindowMeasures;

/**
 * The return and risk of two series of levels, over the closes that both have. A figure that can't be known is NaN.
 *
 * @param trackingError the annualized standard deviation of the difference of the daily log returns
 */
public record ComparisonStatistics(Figures figures, Figures otherFigures, double trackingError) {
    /**
     * One side's figures.
     *
     * @param periodReturn from the first close to the last, not annualized
     * @param volatility annualized, of the daily log returns
     * @param drawdown the deepest fall from a peak, as a negative fraction
     * @param turnover one-way, summed over the period's opens
     */
    public record Figures(double periodReturn, double volatility, double drawdown, double turnover) {}

    /** {@code other} is empty for a file of levels, whose turnover isn't known. */
    public static ComparisonStatistics of(LevelComparison levels, IndexHistory history, Optional<IndexHistory> other) {
        List<LevelComparison.Row> rows = levels.rows();
        TradingCalendar calendar = history.market().calendar();
        // A return across a gap isn't a day's, and would overstate the volatility.
        int[] days = IntStream.range(1, rows.size())
                .filter(at -> calendar.onOrBefore(rows.get(at).date())
                        == calendar.onOrBefore(rows.get(at - 1).date()) + 1)
                .toArray();
        double[] ours = rows.stream().mapToDouble(LevelComparison.Row::level).toArray();
        double[] theirs =
                rows.stream().mapToDouble(LevelComparison.Row::otherLevel).toArray();
        return new ComparisonStatistics(
                figures(ours, days, turnover(history, levels)),
                figures(theirs, days, other.map(run -> turnover(run, levels)).orElse(Double.NaN)),
                WindowMeasures.annualVolatility(Arrays.stream(days)
                        .mapToDouble(at -> logReturn(ours, at) - logReturn(theirs, at))
                        .toArray()));
    }

    private static Figures figures(double[] levels, int[] days, double turnover) {
        double peak = 0;
        double drawdown = 0;
        for (double level : levels) {
            peak = Math.max(peak, level);
            drawdown = Math.min(drawdown, level / peak - 1);
        }
        return new Figures(
                levels[levels.length - 1] / levels[0] - 1,
                WindowMeasures.annualVolatility(Arrays.stream(days)
                        .mapToDouble(at -> logReturn(levels, at))
                        .toArray()),
                drawdown,
                turnover);
    }

    private static double logReturn(double[] levels, int at) {
        return StrictMath.log(levels[at] / levels[at - 1]);
    }

    private static double turnover(IndexHistory history, LevelComparison levels) {
        TradingCalendar calendar = history.market().calendar();
        return IntStream.rangeClosed(
                        calendar.onOrBefore(levels.first().date()) + 1,
                        calendar.onOrBefore(levels.last().date()))
                .mapToDouble(day -> history.level(day).turnover())
                .sum();
    }
}
