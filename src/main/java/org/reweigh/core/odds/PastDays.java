package org.reweigh.core.odds;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.market.prices.PriceSeries;

/** The trading days from which paths are drawn, with what each did to the prices and volumes of some securities. */
final class PastDays {
    static final int MOST = 250;

    private final Market market;
    private final int[] days;
    private final double[][] growth;
    private final double[][] volumes;
    private final List<Security> securities;

    /** {@code days} are those of {@link #usable}, and not none. */
    PastDays(Market market, int asOf, int[] days, List<Security> securities) {
        this.market = market;
        this.days = days;
        this.securities = securities;
        growth = new double[days.length][securities.size()];
        volumes = new double[days.length][securities.size()];
        IntStream.range(0, securities.size()).parallel().forEach(column -> read(column, asOf));
        if (securities.stream().anyMatch(security -> security.prices().firstDay() >= days[0])) {
            fillWithMedians();
        }
    }

    /** Of the last 250 trading days, those that have prices and follow a day that has them, so that each is one day's move. */
    static int[] usable(Market market, int asOf) {
        IntPredicate priced = day -> market.securities().stream()
                .anyMatch(security -> security.prices().tradedOn(day));
        return IntStream.rangeClosed(Math.max(1, asOf - MOST + 1), asOf)
                .filter(day -> priced.test(day) && priced.test(day - 1))
                .toArray();
    }

    private void read(int column, int asOf) {
        Security security = securities.get(column);
        PriceSeries trades = security.prices();
        double[] own = growthLessMean(security);
        double[] splits = WindowMeasures.splitFactorsSince(security, days[0], asOf);
        double meanVolume = WindowMeasures.shareVolume(security, days[0], asOf);
        for (int i = 0; i < days.length; i++) {
            growth[i][column] = own[i];
            volumes[i][column] = Double.isNaN(own[i])
                    ? meanVolume
                    : trades.tradedOn(days[i])
                            ? trades.volume(trades.rowOnOrBefore(days[i])) * splits[days[i] - days[0]]
                            : 0;
        }
    }

    /** For each day, e to the power of its log return less their mean; NaN where it has no return. */
    private double[] growthLessMean(Security security) {
        double[] ratios = new double[days.length];
        double product = 1;
        int count = 0;
        for (int i = 0; i < days.length; i++) {
            double ratio = security.price(days[i]) / security.adjustedPreviousPrice(days[i]);
            boolean known = ratio > 0 && !security.isGone(days[i]);
            ratios[i] = known ? ratio : Double.NaN;
            product *= known ? ratio : 1;
            count += known ? 1 : 0;
        }
        double mean = StrictMath.pow(product, 1.0 / Math.max(1, count));
        for (int i = 0; i < days.length; i++) {
            ratios[i] /= mean;
        }
        return ratios;
    }

    private void fillWithMedians() {
        double[][] all =
                market.securities().parallelStream().map(this::growthLessMean).toArray(double[][]::new);
        IntStream.range(0, days.length).parallel().forEach(i -> {
            double[] day = growth[i];
            if (Arrays.stream(day).anyMatch(Double::isNaN)) {
                double median = median(all, i);
                Arrays.setAll(day, column -> Double.isNaN(day[column]) ? median : day[column]);
            }
        });
    }

    private static double median(double[][] all, int day) {
        double[] sorted = Arrays.stream(all)
                .mapToDouble(own -> own[day])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : Math.sqrt(sorted[(sorted.length - 1) / 2] * sorted[sorted.length / 2]);
    }

    int size() {
        return days.length;
    }

    /** What a day multiplies each security's close by. Don't change it. */
    double[] growth(int day) {
        return growth[day];
    }

    /** Each security's volume on a day, in the shares of the as-of close. Don't change it. */
    double[] volumes(int day) {
        return volumes[day];
    }
}
