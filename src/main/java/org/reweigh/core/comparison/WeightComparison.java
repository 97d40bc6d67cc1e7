package org.reweigh.core.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;

/**
 * Compares a pro-forma's weights with another set of weights that sums to 1.
 *
 * @param rows in order of symbol: one for each security that either side holds
 */
public record WeightComparison(List<Row> rows) {

    /**
     * One security. Its weight is 0 on a side that lacks it. {@code security} is empty for a symbol that the workspace
     * doesn't know.
     */
    public record Row(String symbol, Optional<Security> security, int describedOn, double weight, double otherWeight) {
        public String name() {
            return security.map(known -> known.name(describedOn)).orElse("");
        }

        public double difference() {
            return Tolerance.equal(weight, otherWeight) ? 0 : weight - otherWeight;
        }
    }

    /** Two reviews of one workspace. A security is one row even if it was renamed between them. */
    public static WeightComparison of(Review review, Review other) {

        // An index on another calendar has its own market object, so only the symbols can be matched.
        boolean sameReading = review.market()
                .securities()
                .get(0)
                .equals(other.market().securities().get(0));
        return sameReading
                ? of(review, byId(other), new ArrayList<>(), Math.max(review.universeDay(), other.universeDay()))
                : of(review, bySymbol(other));
    }

    private static Map<String, Double> bySymbol(Review review) {
        Map<String, Double> weights = new TreeMap<>();
        review.holdings()
                .forEach(holding -> weights.merge(review.symbol(holding.security()), holding.weight(), Double::sum));
        return weights;
    }

    private static double[] byId(Review review) {
        double[] weights = new double[review.market().securities().size()];
        review.holdings().forEach(holding -> weights[holding.security().id()] = holding.weight());
        return weights;
    }

    /** A review and outside weights by symbol, in any unit. */
    public static WeightComparison of(Review review, Map<String, Double> outside) {
        double sum = outside.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Security> known = symbols(review);
        Map<String, List<Security>> bare = new HashMap<>();
        known.forEach((symbol, security) -> {
            if (!outside.containsKey(symbol)) {
                bare.computeIfAbsent(bare(symbol), key -> new ArrayList<>()).add(security);
            }
        });
        double[] theirs = new double[review.market().securities().size()];
        List<Row> strangers = new ArrayList<>();
        outside.forEach((symbol, weight) -> {
            // Vendors write BRK.B, BRK/B and BRKB.
            List<Security> found =
                    known.containsKey(symbol) ? List.of(known.get(symbol)) : bare.getOrDefault(bare(symbol), List.of());
            if (found.size() == 1) {
                theirs[found.get(0).id()] += weight / sum;
            } else {
                strangers.add(new Row(symbol, Optional.empty(), 0, 0, weight / sum));
            }
        });
        return of(review, theirs, strangers, review.universeDay());
    }

    /**
     * Maps symbols to securities, including the effective date's symbols, which a fund may report. The as-of close wins
     * a conflict.
     */
    private static Map<String, Security> symbols(Review review) {
        Map<String, Security> known = new HashMap<>();
        for (int day : List.of(review.scheduled().effectiveDay(), review.asOf())) {
            review.market().securities().stream()
                    .filter(security -> security.exists(day))
                    .forEach(security -> known.put(security.symbol(day), security));
        }
        return known;
    }

    private static String bare(String symbol) {
        return symbol.replaceAll("[ ./-]", "");
    }

    private static WeightComparison of(Review review, double[] theirs, List<Row> rows, int latest) {
        double[] ours = byId(review);
        for (Security security : review.market().securities()) {
            if (ours[security.id()] > 0 || theirs[security.id()] > 0) {
                rows.add(new Row(
                        review.symbol(security),
                        Optional.of(security),
                        security.exists(review.universeDay()) ? review.universeDay() : latest,
                        ours[security.id()],
                        theirs[security.id()]));
            }
        }
        rows.sort(Comparator.comparing(Row::symbol));
        return new WeightComparison(List.copyOf(rows));
    }

    /**
     * Sorted by absolute difference. Differences that are equal but for floating-point noise stay in order of symbol.
     */
    public List<Row> largestFirst() {
        return rows.stream()
                .sorted(Comparator.comparingDouble(row -> -(float) Math.abs(row.difference())))
                .toList();
    }

    public List<String> onlyHere() {
        return symbols(row -> row.weight() > 0 && row.otherWeight() == 0);
    }

    public List<String> onlyThere() {
        return symbols(row -> row.weight() == 0 && row.otherWeight() > 0);
    }

    /** The other side's symbols that the workspace doesn't know. */
    public List<String> unknown() {
        return symbols(row -> row.security().isEmpty());
    }

    private List<String> symbols(Predicate<Row> which) {
        return rows.stream().filter(which).map(Row::symbol).toList();
    }

    public Row largest() {
        return Collections.max(rows, Comparator.comparingDouble(row -> (float) Math.abs(row.difference())));
    }

    /** Half the sum of the absolute differences: the share of a fund that would trade to go from one side to the other. */
    public double turnover() {
        return rows.stream().mapToDouble(row -> Math.abs(row.difference())).sum() / 2;
    }
}
