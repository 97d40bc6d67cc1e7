package org.reweigh.core.basket;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** How one basket's weights, by symbol, differ from another's. */
public record WeightChanges(Map<String, Double> before, Map<String, Double> after) {
    private static final int NAMES_SHOWN = 8;

    /** Whether the names differ, or some weight by more than a tolerance. */
    public boolean exceed(double tolerance) {
        return !before.keySet().equals(after.keySet()) || change(largest()) > tolerance;
    }

    /** {@code gains AAA; it loses BBB. The weight that moves most is AAA's, from 0.000% to 2.000%.} */
    public String describe() {
        List<String> parts = new ArrayList<>();
        addNames("gains ", after, before, parts);
        addNames("loses ", before, after, parts);
        String symbol = largest();
        String from = NumberFormats.weight(before.getOrDefault(symbol, 0.0));
        String to = NumberFormats.weight(after.getOrDefault(symbol, 0.0));
        return "%s. The weight that moves most is %s's, %s."
                .formatted(
                        parts.isEmpty() ? "keeps its names" : String.join("; it ", parts),
                        symbol,
                        from.equals(to)
                                ? "by "
                                        + BigDecimal.valueOf(100 * change(symbol))
                                                .round(new MathContext(2))
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        + " points"
                                : "from " + from + " to " + to);
    }

    private static void addNames(
            String verb, Map<String, Double> with, Map<String, Double> without, List<String> parts) {
        List<String> names = with.keySet().stream()
                .filter(symbol -> !without.containsKey(symbol))
                .sorted()
                .toList();
        if (!names.isEmpty()) {
            parts.add(verb + EnglishText.andMore(names, NAMES_SHOWN));
        }
    }

    private String largest() {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .sorted()
                .max(Comparator.comparingDouble(symbol -> (float) change(symbol)))
                .orElse("");
    }

    private double change(String symbol) {
        return Math.abs(after.getOrDefault(symbol, 0.0) - before.getOrDefault(symbol, 0.0));
    }
}
