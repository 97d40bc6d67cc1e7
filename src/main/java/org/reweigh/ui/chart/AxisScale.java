package org.reweigh.ui.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps values from low to high onto pixels from start to end. */
record AxisScale(double low, double high, double start, double end) {
    double at(double value) {
        return high == low ? (start + end) / 2 : start + (value - low) / (high - low) * (end - start);
    }

    double valueAt(double pixel) {
        return low + (pixel - start) / (end - start) * (high - low);
    }

    /** Tick values within the scale: 1, 2 or 5 times a power of ten apart, and at least {@code leastPixels}. */
    List<Double> ticks(double leastPixels, double leastStep) {
        double rough = Math.max(leastStep, (high - low) * leastPixels / Math.max(leastPixels, Math.abs(end - start)));
        if (!(rough > 0) || !Double.isFinite(rough)) {
            return List.of(low);
        }
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(times -> times * power >= rough)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToObj(n -> n * step)
                .toList();
    }
}
