package org.reweigh.core.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.weighting.ColumnGrouping;

/** Breaks a pro-forma's weight down by size or by a column, beside the same breakdown of the universe's market cap. */
public final class WeightBreakdown {
    private static final String UNKNOWN = "Not known";
    private static final double[] FLOORS = {200e9, 10e9, 2e9, 300e6, 0};
    private static final List<String> BANDS = List.of(
            "Mega: $200B or more",
            "Large: $10B to $200B",
            "Mid: $2B to $10B",
            "Small: $300M to $2B",
            "Micro: under $300M",
            UNKNOWN);

    /** One size band or industry. The universe's weights are 0 if no market cap is known. */
    public record Slice(String name, int names, double weight, int universeNames, double universeWeight) {
        private Slice plus(Slice other) {
            return new Slice(
                    name,
                    names + other.names,
                    weight + other.weight,
                    universeNames + other.universeNames,
                    universeWeight + other.universeWeight);
        }
    }

    private WeightBreakdown() {}

    /** By market cap band, the largest first. */
    public static List<Slice> bySize(Review review) {
        return slices(
                        review,
                        security -> BANDS.get(IntStream.range(0, FLOORS.length)
                                .filter(band -> ThresholdOperator.AT_LEAST.holds(
                                        security.marketCap(review.asOf()), FLOORS[band]))
                                .findFirst()
                                .orElse(FLOORS.length)))
                .sorted(Comparator.comparingInt(slice -> BANDS.indexOf(slice.name())))
                .toList();
    }

    /**
     * By industry, or else by ICB code or a screener's sector, the heaviest first; empty if the universe has none. Beyond {@code most} slices, the rest are merged into one.
     */
    public static List<Slice> byIndustry(Review review, int most) {
        Optional<String> column = Stream.of(UniverseColumnType.INDUSTRY, IcbSectors.COLUMN, "sector")
                .filter(review.market().columns()::contains)
                .findFirst();
        if (column.isEmpty()) {
            return List.of();
        }
        boolean named = !column.get().equals(IcbSectors.COLUMN);
        List<String> groups =
                new ColumnGrouping(column.get()).groupNames(review.market().securities(), review.universeDay());
        List<Slice> all = slices(
                        review,
                        security -> groups.get(security.id())
                                .transform(text -> text.isEmpty() ? UNKNOWN : named ? text : IcbSectors.nameOf(text)))
                .sorted(Comparator.comparingDouble((Slice slice) -> -(float) slice.weight())
                        .thenComparingDouble(slice -> -slice.universeWeight()))
                .toList();
        if (all.size() <= most) {
            return all;
        }
        Slice rest = all.stream()
                .skip(most - 1)
                .reduce(new Slice((all.size() - most + 1) + " others", 0, 0, 0, 0), Slice::plus);
        return Stream.concat(all.stream().limit(most - 1), Stream.of(rest)).toList();
    }

    private static Stream<Slice> slices(Review review, Function<Security, String> name) {
        List<Security> universe = review.market().securities().stream()
                .filter(security -> security.exists(review.universeDay()))
                .toList();
        ToDoubleFunction<Security> size =
                security -> security.marketCap(review.asOf()) > 0 ? security.marketCap(review.asOf()) : 0;
        double total =
                Math.max(Double.MIN_VALUE, universe.stream().mapToDouble(size).sum());
        Map<String, Slice> slices = new TreeMap<>();
        Stream.concat(
                        review.holdings().stream()
                                .map(holding -> new Slice(name.apply(holding.security()), 1, holding.weight(), 0, 0)),
                        universe.stream()
                                .map(security ->
                                        new Slice(name.apply(security), 0, 0, 1, size.applyAsDouble(security) / total)))
                .forEach(slice -> slices.merge(slice.name(), slice, Slice::plus));
        return slices.values().stream();
    }
}
