package org.reweigh.app.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Summarizes in one line how a scenario changes the real review. */
public final class ScenarioEffectSentence {
    private ScenarioEffectSentence() {}

    public static String of(Workbench real, IndexDefinition index, Review inScenario, ProgressListener progress) {
        try {
            LocalDate asOf = inScenario.asOfDate();
            return of(WeightComparison.of(
                    inScenario,
                    real.review(index, inScenario.scheduled().name(), asOf, progress)
                            .review()));
        } catch (ProblemException none) {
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
            parts.add(EnglishText.andMore(weights.onlyHere(), 4) + " in");
        }
        if (!weights.onlyThere().isEmpty()) {
            parts.add(EnglishText.andMore(weights.onlyThere(), 4) + " out");
        }
        return "Against the real review: %s. Largest difference: %s, %s."
                .formatted(
                        parts.isEmpty() ? "the same names" : String.join("; ", parts),
                        largest.symbol(),
                        NumberFormats.points(largest.difference()));
    }
}
