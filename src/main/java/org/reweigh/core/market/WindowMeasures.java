package org.reweigh.core.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.market.prices.ContinuedPriceSeries;
import org.reweigh.core.market.prices.PriceSeries;

/**
 * Calculates measures over a window of trading days, such as traded value and volatility. Windows include both ends.
 */
public final class WindowMeasures {
    private static final double TRADING_DAYS_A_YEAR = 252;

    private WindowMeasures() {}

    /** The first day of the n-month window that ends on a day. At a month's end it is the last n whole months. */
    public static int firstDayOfMonths(TradingCalendar calendar, int day, int months) {
        LocalDate date = calendar.date(day);
        return calendar.endsMonth(day)
                ? calendar.onOrAfter(date.withDayOfMonth(1).minusMonths(months - 1L))
                : calendar.after(date.minusMonths(months));
    }

    /** The first trading day of a window of {@code days} calendar days that ends on {@code day}. */
    public static int firstDayOfDays(TradingCalendar calendar, int day, int days) {
        return calendar.after(calendar.date(day).minusDays(days));
    }

    /** Mean of close × volume, from the first price on. A day without a trade counts as 0. */
    public static double tradedValue(Security security, int first, int last) {
        PriceSeries trades = security.prices();
        return perListedDay(trades.tradedValue(first, last), trades, first, last);
    }

    /** Mean volume in the last day's shares, from the first price on. A day without a trade counts as 0. */
    public static double shareVolume(Security security, int first, int last) {
        PriceSeries trades = security.prices();
        double[] factors = splitFactorsSince(security, first, last);
        double sum = 0;
        for (int row = trades.rowOnOrBefore(first - 1) + 1, end = trades.rowOnOrBefore(last); row <= end; row++) {
            sum += trades.volume(row) * factors[trades.day(row) - first];
        }
        return perListedDay(sum, trades, first, last);
    }

    /** Mean close in the last day's shares. A day without a trade is left out. */
    public static double averageClose(Security security, int first, int last) {
        PriceSeries trades = security.prices();
        double[] factors = splitFactorsSince(security, first, last);
        int start = trades.rowOnOrBefore(first - 1) + 1;
        int end = trades.rowOnOrBefore(last);
        double sum = 0;
        for (int row = start; row <= end; row++) {
            sum += trades.close(row) / factors[trades.day(row) - first];
        }
        return end < start ? Double.NaN : sum / (end - start + 1);
    }

    /**
     * The mean of several annualized volatilities, each over the last n daily log returns for an n in
     * {@code returnCounts}.
     */
    public static double volatility(Security security, int last, List<Integer> returnCounts) {
        int longest = Collections.max(returnCounts);
        if (last - longest < security.prices().firstDay()) {
            return Double.NaN;
        }
        double[] returns = new double[longest];
        int first = last - longest + 1;
        int known = security.prices() instanceof ContinuedPriceSeries path
                ? path.copyRealReturns(
                        first, last, returns, (from, to) -> logReturns(security, from, new double[to - from + 1], 0))
                : 0;
        logReturns(security, first, returns, known);
        double sum = 0;
        for (int count : returnCounts) {
            sum += annualVolatility(Arrays.copyOfRange(returns, longest - count, longest));
        }
        return sum / returnCounts.size();
    }

    /** Fills an array with the returns from a first day on, but for those that it has already. */
    private static double[] logReturns(Security security, int first, double[] returns, int known) {
        double previous = security.price(first + known - 1);
        for (int i = known; i < returns.length; i++) {
            PriceAdjustment adjustment = security.adjustmentOn(first + i);
            double price = security.price(first + i);
            // StrictMath gives the same bits on every platform.
            returns[i] = StrictMath.log(price / (adjustment == null ? previous : adjustment.price()));
            previous = price;
        }
        return returns;
    }

    /** The sample standard deviation of daily returns, × √252. */
    public static double annualVolatility(double[] returns) {
        double mean = 0;
        for (double value : returns) {
            mean += value;
        }
        mean /= returns.length;
        double squares = 0;
        for (double value : returns) {
            squares += (value - mean) * (value - mean);
        }
        return returns.length < 2
                ? Double.NaN
                : Math.sqrt(squares / (returns.length - 1)) * Math.sqrt(TRADING_DAYS_A_YEAR);
    }

    /** For each day of a window, the product of the splits and stock dividends after it, up to the last day. */
    public static double[] splitFactorsSince(Security security, int first, int last) {
        double[] factors = new double[Math.max(0, last - first + 1)];
        double factor = 1;
        for (int day = last; day >= first; day--) {
            factors[day - first] = factor;
            PriceAdjustment adjustment = security.adjustmentOn(day);
            factor *= adjustment == null ? 1 : adjustment.splitFactor();
        }
        return factors;
    }

    private static double perListedDay(double sum, PriceSeries trades, int first, int last) {
        int from = Math.max(first, trades.firstDay());
        return from > last ? Double.NaN : sum / (last - from + 1);
    }
}
