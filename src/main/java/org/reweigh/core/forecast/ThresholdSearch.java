package org.reweigh.core.forecast;

import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.reweigh.core.math.Tolerance;

/** Searches between a start and an end for the value at which an outcome changes. */
record ThresholdSearch(double start, double end, DoublePredicate flips) {
    /** Well above the rules' tolerance, and far below any digit that is shown. */
    private static final double EPSILON = 1e-10;

    /**
     * The threshold, or NaN if the outcome at the end is unchanged. Each test reruns a review, so likely values go
     * first.
     *
     * @param likely candidates that are tried one by one
     * @param possible candidates for a binary search, if no likely one fits
     */
    double find(DoubleStream likely, Supplier<DoubleStream> possible) {
        for (double line : onTheWay(likely)) {
            if (flips.test(past(line)) && !flips.test(shortOf(line))) {
                return line;
            }
        }
        if (!flips.test(end)) {
            return Double.NaN;
        }
        double[] lines = onTheWay(DoubleStream.concat(possible.get(), DoubleStream.of(start)));
        int low = 0;
        int high = lines.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (flips.test(past(lines[middle]))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        double far = low < lines.length ? lines[low] : end;
        return flips.test(shortOf(far)) ? between(low == 0 ? start : lines[low - 1], far) : far;
    }

    double past(double line) {
        return line + Math.copySign(line * EPSILON, end - start);
    }

    double shortOf(double line) {
        return line - Math.copySign(line * EPSILON, end - start);
    }

    private double between(double holding, double flipped) {
        double near = holding;
        double far = flipped;
        while (Math.abs(far - near) > Math.abs(far) * EPSILON) {
            double middle = (near + far) / 2;
            if (flips.test(middle)) {
                far = middle;
            } else {
                near = middle;
            }
        }
        return far;
    }

    /** The numbers from the start to before the end, nearest the start first. */
    private double[] onTheWay(DoubleStream numbers) {
        double sign = Math.signum(end - start);
        return numbers.map(number -> number * sign)
                .filter(number -> !Tolerance.below(number, start * sign) && Tolerance.below(number, end * sign))
                .sorted()
                .distinct()
                .map(number -> number * sign)
                .toArray();
    }
}
