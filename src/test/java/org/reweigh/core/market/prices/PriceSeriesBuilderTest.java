package org.reweigh.core.market.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PriceSeriesBuilderTest {
    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyNumberComesBackToTheBitHoweverItIsStored(@ForAll long seed) {
        Random random = new Random(seed);
        int mostDigits = 1 + random.nextInt(12);
        int mostPlaces = 1 + random.nextInt(8);
        DoubleSupplier numbers = () -> Double.parseDouble(
                random.nextLong((long) Math.pow(10, mostDigits)) + "e-" + random.nextInt(mostPlaces));
        List<List<Number>> rows = new ArrayList<>();
        for (int day = 0; rows.size() < 30; day += seed % 2 == 0 ? 1 : 1 + random.nextInt(2)) {
            rows.add(List.of(day, numbers.getAsDouble(), numbers.getAsDouble()));
        }
        List<List<Number>> read = new ArrayList<>(rows);
        Collections.rotate(read, random.nextInt(2) * 7);
        PriceSeriesBuilder columns = new PriceSeriesBuilder();
        char[] days = new char[read.size()];
        int[] order = IntStream.range(0, days.length).toArray();
        IntStream.of(order)
                .forEach(row -> days[row] = (char) read.get(row).get(0).intValue());
        double[] closes =
                read.stream().mapToDouble(row -> row.get(1).doubleValue()).toArray();
        double[] volumes =
                read.stream().mapToDouble(row -> row.get(2).doubleValue()).toArray();
        for (int from = 0; from < days.length; from += 10) {
            columns.ensureCapacity(10, 1);
            columns.addAll(days, closes, volumes, order, from, from + 10);
        }
        PriceSeries series =
                columns.build((day, ofVolumes) -> org.junit.jupiter.api.Assertions.fail("no day is repeated"));
        ByteBuffer packed = ByteBuffer.allocate(1_000);
        series.pack(packed);

        assertThat(rowsOf(series)).isEqualTo(rows);
        for (boolean shares : List.of(false, true)) {
            PriceSeries shared = PriceSeries.unpack(packed.flip(), shares);

            assertThat(rowsOf(shared)).isEqualTo(rows);
            assertThat(shared.nextJumpAfter(3, 2)).isEqualTo(series.nextJumpAfter(3, 2));
            assertThat(rowsOf(shared.withClose(9, 0.125, 2))).isEqualTo(rowsOf(series.withClose(9, 0.125, 2)));
            double[] values = new double[1];
            shared.addValue(3, shared.day(5), shared.day(5) + 1, values, shared.day(5));
            assertThat(values).containsExactly(3 * rows.get(5).get(1).doubleValue());
        }
    }

    private static List<List<Number>> rowsOf(PriceSeries series) {
        return IntStream.range(0, series.size())
                .mapToObj(row -> List.<Number>of(series.day(row), series.close(row), series.volume(row)))
                .toList();
    }
}
