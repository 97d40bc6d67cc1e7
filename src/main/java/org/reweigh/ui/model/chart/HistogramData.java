package org.reweigh.ui.model.chart;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;

/**
 * A histogram's equal-width bins, with the threshold on a bin edge. On a logarithmic scale, edges are logarithms.
 *
 * @param start the first bin's lower edge
 * @param threshold NaN if there is none
 * @param adjustable the thresholds that can be moved, each with its label
 */
public record HistogramData(
        List<Bin> bins,
        double start,
        double width,
        boolean logarithmic,
        double threshold,
        String thresholdLabel,
        DoubleFunction<String> format,
        Map<AdjustableLimit, String> adjustable) {
    public static final HistogramData EMPTY =
            new HistogramData(List.of(), 0, 1, false, Double.NaN, "", value -> "", Map.of());

    private static final int BINS = 26;

    /** How many of a bin's securities pass, and how many fail. */
    public record Bin(int passing, int failing) {}

    /** Bins the verdicts of one screen, which must all have a reading. */
    public static HistogramData of(List<ScreenVerdict> verdicts) {
        ValueAgainstThreshold first = strictest(verdicts);
        double threshold = first.threshold();
        double[] values = verdicts.stream()
                .mapToDouble(verdict -> requireNonNull(verdict.reading()).value())
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
        boolean logarithmic = first.unit() != MeasureUnit.FRACTION
                && positive.length > 1
                && !(threshold <= 0)
                && positive[positive.length - 1] > 30 * positive[0];
        DoubleUnaryOperator scale = logarithmic ? value -> Math.log10(Math.max(value, positive[0])) : value -> value;

        // A few outliers would squeeze the rest into one bin, so they are counted in the outer bins.
        int wild = sorted.length / 50;
        double low = scale.applyAsDouble(sorted[logarithmic ? 0 : wild]);
        double high = scale.applyAsDouble(sorted[sorted.length - 1 - (logarithmic ? 0 : wild)]);
        double anchor = Double.isNaN(threshold) ? low : logarithmic ? Math.log10(threshold) : threshold;
        double span = Math.max(high, anchor) - Math.min(low, anchor);
        double width = (span > 0 ? span : Math.max(Math.abs(anchor), 1e-6)) / BINS;
        int below = (int) Math.ceil(Math.max(0, anchor - low) / width) + 1;
        int[][] counts = new int[below + (int) (Math.max(0, high - anchor) / width) + 2][2];
        boolean passesAbove =
                first.comparison() == ThresholdOperator.AT_LEAST || first.comparison() == ThresholdOperator.ABOVE;
        for (int i = 0; i < values.length; i++) {
            boolean passes = verdicts.get(i).passes();
            int bin = below + (int) Math.floor((scale.applyAsDouble(values[i]) - anchor) / width);
            if (requireNonNull(verdicts.get(i).reading()).threshold() == threshold) {
                // A value on the line goes to the side that its verdict puts it on.
                bin = passes == passesAbove ? Math.max(bin, below) : Math.min(bin, below - 1);
            }
            counts[Math.max(0, Math.min(counts.length - 1, bin))][passes ? 0 : 1]++;
        }
        return new HistogramData(
                Arrays.stream(counts).map(count -> new Bin(count[0], count[1])).toList(),
                anchor - below * width,
                width,
                logarithmic,
                Double.isNaN(threshold) ? threshold : anchor,
                first.comparison().words() + " " + first.unit().format(threshold),
                first.unit()::format,
                Map.of());
    }

    /** If incumbents have a looser threshold, the chart shows the stricter one. */
    private static ValueAgainstThreshold strictest(List<ScreenVerdict> verdicts) {
        return verdicts.stream()
                .map(verdict -> requireNonNull(verdict.reading()))
                .reduce((one, other) -> one.comparison().holds(other.threshold(), one.threshold()) ? other : one)
                .orElseThrow();
    }

    public HistogramData withAdjustable(Map<AdjustableLimit, String> thresholds) {
        return new HistogramData(bins, start, width, logarithmic, threshold, thresholdLabel, format, thresholds);
    }

    /** The position of a value on the scale. */
    public double placeOf(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    public double valueAt(double place) {
        return logarithmic ? Math.pow(10, place) : place;
    }

    /** Formats a position on the scale. */
    public String label(double place) {
        return format.apply(valueAt(place));
    }
}
