package org.reweigh.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.analysis.Compared;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;

/** Says in a line what a scenario does to the real review. */
public final class ScenarioEffect {
    private ScenarioEffect() {}

    public static String of(Workbench real, IndexDefinition index, Review supposed, Progress progress) {
        try {
            LocalDate asOf = supposed.asOfDate();
            return of(WeightComparison.of(
                    supposed,
                    real.review(index, supposed.scheduled().name(), asOf, progress)
                            .review()));
        } catch (Refusal none) {
            return "The real review gives no result to compare with.";
        }
    }

    private static String of(WeightComparison weights) {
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
