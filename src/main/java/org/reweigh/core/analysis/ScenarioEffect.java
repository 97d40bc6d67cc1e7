package org.reweigh.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;

/** Says in a line what a scenario does to the real review. */
public final class ScenarioEffect {
    private ScenarioEffect() {}

    public static String of(Review supposed, Review real) {
        WeightComparison weights = WeightComparison.of(supposed, real);
        WeightComparison.Row largest = weights.largest();
        if (largest.difference() == 0) {
            return "No name and no weight differs from the real review.";
        }
        List<String> parts = new ArrayList<>();
        if (!weights.onlyHere().isEmpty()) {
            parts.add(Words.some(weights.onlyHere(), 4) + " in");
        }
        if (!weights.onlyThere().isEmpty()) {
            parts.add(Words.some(weights.onlyThere(), 4) + " out");
        }
        return "Against the real review: %s. Largest difference: %s, %s."
                .formatted(
                        parts.isEmpty() ? "the same names" : String.join("; ", parts),
                        largest.symbol(),
                        Compared.points(largest.difference()));
    }
}
