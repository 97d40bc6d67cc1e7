package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Security;

/**
 * A review's basket beside the running index, both at the as-of close.
 *
 * @param rows in order of symbol
 */
public record ProForma(Review review, List<Row> rows) {

    /** What the review does to a security's membership. */
    public enum Move {
        ADD,
        KEEP,
        DELETE
    }

    /** A security that is in the pro-forma basket, in the index, or in both. */
    public record Row(
            Security security,
            Move move,
            double targetWeight,
            double indexShares,
            double price,
            double weight,
            double currentWeight) {
        public double difference() {
            return weight - currentWeight;
        }
    }

    public static ProForma of(Review review, List<Holding> current) {
        Map<Security, Double> targets = new HashMap<>();
        List<Security> weighted = review.weighting().securities();
        for (int i = 0; i < weighted.size(); i++) {
            targets.put(weighted.get(i), review.weighting().targets().get(i));
        }
        Map<Security, Holding> leaving = new HashMap<>();
        current.forEach(holding -> leaving.put(holding.security(), holding));
        List<Row> rows = new ArrayList<>();
        for (Holding holding : review.holdings()) {
            Holding now = leaving.remove(holding.security());
            rows.add(new Row(
                    holding.security(),
                    now == null ? Move.ADD : Move.KEEP,
                    targets.getOrDefault(holding.security(), 0.0),
                    holding.indexShares(),
                    holding.price(),
                    holding.weight(),
                    now == null ? 0 : now.weight()));
        }
        leaving.values()
                .forEach(now -> rows.add(new Row(now.security(), Move.DELETE, 0, 0, now.price(), 0, now.weight())));
        rows.sort(Comparator.comparing(Row::security, Security.bySymbol(review.asOf())));
        return new ProForma(review, List.copyOf(rows));
    }

    public List<Row> rows(Move move) {
        return rows.stream().filter(row -> row.move() == move).toList();
    }

    public Optional<Row> row(Security security) {
        return rows.stream().filter(row -> row.security().equals(security)).findFirst();
    }

    /** The rows sorted by a size. Sizes that differ only by floating-point noise stay in order of symbol. */
    public List<Row> largestFirst(ToDoubleFunction<Row> size) {
        return rows.stream().sorted(bySize(size)).toList();
    }

    /** The first {@code count} of {@link #largestFirst}, without sorting the rest. */
    public List<Row> largest(int count, ToDoubleFunction<Row> size) {
        Comparator<Row> order = bySize(size);
        List<Row> largest = new ArrayList<>();
        for (Row row : rows) {
            int place = largest.size();
            while (place > 0 && order.compare(row, largest.get(place - 1)) < 0) {
                place--;
            }
            largest.add(place, row);
            if (largest.size() > count) {
                largest.remove(count);
            }
        }
        return largest;
    }

    private static Comparator<Row> bySize(ToDoubleFunction<Row> size) {
        return Comparator.comparingDouble(row -> -(float) size.applyAsDouble(row));
    }

    /** One-way turnover: half the sum of the absolute changes of weight. */
    public double turnover() {
        return rows.stream().mapToDouble(row -> Math.abs(row.difference())).sum() / 2;
    }

    /** Whether any weight changes by more than floating-point noise. */
    public boolean changesWeights() {
        return turnover() > 1e-12;
    }

    /** The sum of the {@code count} largest weights. */
    public double sumOfLargest(int count, ToDoubleFunction<Row> weight) {
        return -rows.stream()
                .mapToDouble(row -> -weight.applyAsDouble(row))
                .sorted()
                .limit(count)
                .sum();
    }
}
