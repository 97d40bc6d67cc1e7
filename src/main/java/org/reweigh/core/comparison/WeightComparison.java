package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.CellText;

/**
 * Compares a pro-forma's weights with another set of weights that sums to 1.
 *
 * @param rows in order of symbol: one for each security that either side holds
 * @param renamed for each of the other side's symbols that is of another day, the security's symbol here
 */
public record WeightComparison(List<Row> rows, SortedMap<String, String> renamed) {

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
                ? of(
                        review,
                        byId(other),
                        new ArrayList<>(),
                        new TreeMap<>(),
                        Math.max(review.universeDay(), other.universeDay()))
                : of(review, bySymbol(other), Optional.of(other.asOfDate()));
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

    /** A review and outside weights by symbol, in any unit, with their date if it is known. */
    public static WeightComparison of(Review review, Map<String, Double> outside, Optional<LocalDate> date) {
        double sum = outside.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Security> known = OutsideSymbolLookup.securities(review, outside.keySet(), date);
        SortedMap<String, String> renamed = new TreeMap<>();
        double[] theirs = new double[review.market().securities().size()];
        List<Row> strangers = new ArrayList<>();
        outside.forEach((symbol, weight) -> {
            Security found = known.get(symbol);
            if (found != null) {
                theirs[found.id()] += weight / sum;
                if (!CellText.matchKey(symbol).equals(CellText.matchKey(review.symbol(found)))) {
                    renamed.put(symbol, review.symbol(found));
                }
            } else {
                strangers.add(new Row(symbol, Optional.empty(), 0, 0, weight / sum));
            }
        });
        return of(review, theirs, strangers, renamed, review.universeDay());
    }

    private static WeightComparison of(
            Review review, double[] theirs, List<Row> rows, SortedMap<String, String> renamed, int latest) {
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
        return new WeightComparison(List.copyOf(rows), Collections.unmodifiableSortedMap(renamed));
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
