package org.reweigh.core.market.prices;

import java.nio.DoubleBuffer;
import java.util.function.BiFunction;

/** A security's real trades up to a close, followed by invented days. It copies neither, and is only for reading rows. */
public final class ContinuedPriceSeries extends PriceSeries {
    private static final Sum NO_SUM = new Sum(0, -1, 0);
    private static final Returns NO_RETURNS = new Returns(0, -1, DoubleBuffer.allocate(0));

    private final PriceSeries real;
    private final int realRows;
    private final int lastRealDay;
    private final double[][] closes;
    private final double[][] volumes;
    private final int column;

    /** The series with no day after the close. It keeps what was last worked out from the real days, for all that continue it. */
    private final ContinuedPriceSeries start;

    // A race only works these out again.
    private Sum realValue = NO_SUM;
    private Returns realReturns = NO_RETURNS;

    private record Sum(int first, int last, double value) {}

    private record Returns(int first, int last, DoubleBuffer values) {}

    /** The trades up to a close, with no day after it yet. */
    public ContinuedPriceSeries(PriceSeries real, int lastRealDay) {
        super(PriceSeries.EMPTY);
        this.real = real;
        this.realRows = real.rowOnOrBefore(lastRealDay) + 1;
        this.lastRealDay = lastRealDay;
        this.closes = new double[0][];
        this.volumes = closes;
        this.column = 0;
        this.start = this;
    }

    /** The real trades of {@code start}, which has some, and then for each day one column of that day's closes and volumes. */
    public ContinuedPriceSeries(ContinuedPriceSeries start, double[][] closes, double[][] volumes, int column) {
        super(PriceSeries.EMPTY);
        this.real = start.real;
        this.realRows = start.realRows;
        this.lastRealDay = start.lastRealDay;
        this.closes = closes;
        this.volumes = volumes;
        this.column = column;
        this.start = start;
    }

    @Override
    public int size() {
        return realRows + closes.length;
    }

    @Override
    public int firstDay() {
        return realRows == 0 ? Integer.MAX_VALUE : real.firstDay();
    }

    @Override
    public int day(int row) {
        return row < realRows ? real.day(row) : lastRealDay + 1 + row - realRows;
    }

    @Override
    public double close(int row) {
        return row < realRows ? real.close(row) : closes[row - realRows][column];
    }

    @Override
    public double volume(int row) {
        return row < realRows ? real.volume(row) : volumes[row - realRows][column];
    }

    @Override
    public int rowOnOrBefore(int day) {
        return day < lastRealDay ? real.rowOnOrBefore(day) : realRows - 1 + Math.min(day - lastRealDay, closes.length);
    }

    @Override
    public double tradedValue(int first, int last) {
        int lastReal = Math.min(last, lastRealDay);
        Sum known = start.realValue;
        if (known.first() != first || known.last() != lastReal) {
            known = new Sum(first, lastReal, real.tradedValue(first, lastReal));
            start.realValue = known;
        }
        double sum = known.value();
        for (int i = Math.max(0, first - lastRealDay - 1), end = Math.min(last - lastRealDay, closes.length);
                i < end;
                i++) {
            sum += closes[i][column] * volumes[i][column];
        }
        return sum;
    }

    /**
     * Copies the returns of the real days of a window to the start of an array, and says how many they are.
     *
     * @param work gives the returns from a first day to a last
     */
    public int copyRealReturns(int first, int last, double[] into, BiFunction<Integer, Integer, double[]> work) {
        int lastReal = Math.max(first - 1, Math.min(last, lastRealDay));
        Returns known = start.realReturns;
        if (known.first() != first || known.last() != lastReal) {
            known = new Returns(first, lastReal, DoubleBuffer.wrap(work.apply(first, lastReal)));
            start.realReturns = known;
        }
        known.values().get(0, into, 0, lastReal - first + 1);
        return lastReal - first + 1;
    }

    @Override
    public int addValue(double shares, int from, int until, double[] sums, int origin) {
        return from;
    }
}
