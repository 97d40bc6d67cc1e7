package org.reweigh.core.statistics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.rules.schedule.ReviewDates;

/** Statistics of an index's history. */
public final class PerformanceStatistics {
    private PerformanceStatistics() {}

    /**
     * One calendar year, or the part of it that the history covers.
     *
     * @param volatility annualized, of the price return's daily log returns
     * @param drawdown the deepest fall of the price return from a peak within the year, as a negative fraction
     * @param turnover one-way, summed over the year's opens
     */
    public record Year(
            int year,
            boolean whole,
            double priceReturn,
            double totalReturn,
            double volatility,
            double drawdown,
            double turnover) {
        public String label() {
            return year + (whole ? "" : " (part)");
        }
    }

    /** A constituent at a close, with its own return that day and the index points that it added. */
    public record Contribution(Holding holding, double dayReturn, double points) {}

    public static List<Year> byYear(IndexHistory history) {
        TradingCalendar calendar = history.market().calendar();
        List<Year> years = new ArrayList<>();
        for (int start = history.baseDay(); start < history.lastDay(); ) {
            int year = calendar.date(start + 1).getYear();
            int yearEnd = calendar.onOrBefore(LocalDate.of(year, 12, 31));
            int end = Math.min(yearEnd, history.lastDay());
            List<IndexLevel> levels = history.levels().subList(start - history.baseDay(), end - history.baseDay() + 1);
            double[] returns = IntStream.range(1, levels.size())
                    .mapToDouble(i -> StrictMath.log(
                            levels.get(i).priceReturn() / levels.get(i - 1).priceReturn()))
                    .toArray();
            years.add(new Year(
                    year,
                    end == yearEnd && calendar.date(start).getYear() < year,
                    history.level(end).priceReturn() / history.level(start).priceReturn() - 1,
                    history.level(end).totalReturn() / history.level(start).totalReturn() - 1,
                    WindowMeasures.annualVolatility(returns),
                    Arrays.stream(drawdowns(levels)).min().orElse(0),
                    levels.stream().skip(1).mapToDouble(IndexLevel::turnover).sum()));
            start = end;
        }
        return years;
    }

    /** The one-way turnover of the last few reviews of a kind up to a close, the latest first. A next-open review is any open. */
    public static double[] lastTurnovers(IndexHistory history, ReviewDates.Kind kind, int close, int count) {
        Set<Integer> days = history.reviews().stream()
                .map(AppliedReview::dates)
                .filter(dates -> dates.kind() == kind)
                .map(ReviewDates::effectiveDay)
                .collect(Collectors.toSet());
        return IntStream.iterate(close, day -> day > history.baseDay(), day -> day - 1)
                .filter(day -> kind == ReviewDates.Kind.NEXT_OPEN || days.contains(day))
                .limit(count)
                .mapToDouble(day -> history.level(day).turnover())
                .toArray();
    }

    /** For each close, the price return's fall from its highest so far. */
    public static double[] drawdowns(List<IndexLevel> levels) {
        double[] falls = new double[levels.size()];
        double peak = 0;
        for (int i = 0; i < falls.length; i++) {
            peak = Math.max(peak, levels.get(i).priceReturn());
            falls[i] = levels.get(i).priceReturn() / peak - 1;
        }
        return falls;
    }

    /** The constituents at a close. Their points sum to that day's change of the price return. */
    public static List<Contribution> contributions(IndexHistory history, int day) {
        double divisor = history.level(day).divisor();
        return history.holdings(day).stream()
                .map(holding -> {
                    double before = day == history.baseDay()
                            ? holding.price()
                            : holding.security().adjustedPreviousPrice(day);
                    return new Contribution(
                            holding,
                            holding.price() / before - 1,
                            holding.indexShares() * (holding.price() - before) / divisor);
                })
                .toList();
    }
}
