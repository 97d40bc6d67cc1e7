package org.reweigh.core.odds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.task.ProgressListener;

/**
 * One security's measure over the last weeks, and where the paths take it.
 *
 * @param line where the outcome changes, or NaN
 * @param points in order of day. Up to the as-of close, all the percentiles of a point are the real value
 */
public record MeasureFan(Measure measure, double line, int asOf, List<Point> points) {
    private static final int PATHS = 400;
    private static final int PAST_DAYS = 30;
    private static final int MOST_STEPS = 20;

    /** The 5th, 25th, 75th and 95th percentiles at one close. */
    public record Point(int day, LocalDate date, double low, double lower, double upper, double high) {}

    /** It ends on the screening date while that is to come, and else shows the size that sets the weight. Empty if the measure is unknown. */
    static Optional<MeasureFan> of(
            Review today,
            PricePaths prices,
            long seed,
            Security security,
            Optional<DecidingMeasure> deciding,
            ProgressListener progress) {
        int asOf = today.asOf();
        Optional<DecidingMeasure> open =
                deciding.filter(any -> asOf < today.scheduled().screeningDay());
        int last = open.isPresent()
                ? today.scheduled().screeningDay()
                : today.scheduled().referenceDay();
        Measure measure = open.map(DecidingMeasure::measure)
                .orElse(security.shares(asOf) > 0 ? Measure.Size.MARKET_CAP : new Measure.Price());
        List<Security> classes = today.screening().universe().stream()
                .filter(other -> other.issuerKey(asOf).equals(security.issuerKey(asOf)))
                .toList();
        if (!prices.moves(security) || !Double.isFinite(value(measure, today.market(), asOf, security, classes))) {
            return Optional.empty();
        }

        List<Point> points = new ArrayList<>();
        for (int day = Math.max(0, asOf - Math.max(PAST_DAYS, last - asOf)); day <= asOf; day++) {
            points.add(
                    point(today.market(), day, new double[] {value(measure, today.market(), day, security, classes)}));
        }
        int steps = Math.min(MOST_STEPS, last - asOf);
        int[] days = IntStream.rangeClosed(1, steps)
                .map(step -> asOf + step * (last - asOf) / steps)
                .toArray();
        double[][] values = new double[steps][PATHS];
        List<int[]> paths = prices.draw(PATHS, new Random(seed));
        for (int path = 0; path < PATHS; path++) {
            progress.report("Following the paths", (double) path / PATHS);
            Market market = prices.market(paths.get(path));
            for (int step = 0; step < steps; step++) {
                values[step][path] = value(measure, market, days[step], security, classes);
            }
        }
        IntStream.range(0, steps).forEach(step -> points.add(point(today.market(), days[step], values[step])));
        points.removeIf(point -> Double.isNaN(point.low()));
        return Optional.of(
                new MeasureFan(measure, open.map(DecidingMeasure::line).orElse(Double.NaN), asOf, List.copyOf(points)));
    }

    private static double value(Measure measure, Market market, int day, Security security, List<Security> classes) {
        List<Security> own =
                classes.stream().map(each -> market.securities().get(each.id())).toList();
        return measure.values(new ScreeningContext(market, day, day, day, own, Set.of(), own))
                .applyAsDouble(market.securities().get(security.id()));
    }

    private static Point point(Market market, int day, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return new Point(
                day,
                market.date(day),
                Odds.Range.percentile(sorted, 5),
                Odds.Range.percentile(sorted, 25),
                Odds.Range.percentile(sorted, 75),
                Odds.Range.percentile(sorted, 95));
    }
}
