package org.reweigh.core.forecast;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.measure.CompanySize;
import org.reweigh.core.rules.measure.Measure;

/** Finds the close at which a security's outcome changes. The close moves every measure, not only the one watched. */
final class FlipPriceSearch {
    private static final double LOWEST = 1e-6;

    private FlipPriceSearch() {}

    static boolean followsSize(Measure measure) {
        return measure instanceof Measure.Ratio ratio
                ? followsSize(ratio.numerator()) != followsSize(ratio.denominator())
                : measure instanceof Measure.Size || measure instanceof CompanySize || measure instanceof Measure.Price;
    }

    /**
     * The flip price, or NaN if there is none: a small share class can't move its issuer enough, or another rule then
     * fails.
     *
     * @param measureAt the watched measure as a function of the close
     * @param flips whether the outcome changes at a close
     */
    static double find(double close, double threshold, DoubleUnaryOperator measureAt, DoublePredicate flips) {
        double now = measureAt.applyAsDouble(close);
        double doubled = measureAt.applyAsDouble(2 * close);
        // A size measure is linear in the close, and so is the inverse of a ratio to a size.
        boolean straight = Math.abs(doubled) > Math.abs(now);
        double move =
                straight ? (threshold - now) / (doubled - now) : (1 / threshold - 1 / now) / (1 / doubled - 1 / now);
        if (!Double.isFinite(move)) {
            return Double.NaN;
        }
        double guess = close * (1 + move);
        DoubleStream sides =
                Tolerance.equal(now, threshold) ? DoubleStream.of(-1, 1) : DoubleStream.of(Math.signum(move));
        return sides.map(side -> close * Math.max(LOWEST, 1 + side * (Math.abs(move) + WatchList.MAX_MOVE)))
                .map(end -> new ThresholdSearch(close, end, flips).find(DoubleStream.of(guess), DoubleStream::empty))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }
}
