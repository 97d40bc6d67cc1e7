package org.reweigh.core.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * A comparison of two results: their weights, their levels, or both.
 *
 * @param side a short name for the first result
 * @param notes what a reader must know to judge the differences
 */
public record ComparisonResult(
        String side,
        String otherSide,
        Optional<WeightComparison> weights,
        Optional<LevelComparison> levels,
        List<String> notes) {

    /** What the differences come to. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        weights.ifPresent(found -> sentences.addAll(sentences(found)));
        levels.ifPresent(found -> sentences.add(sentence(found)));
        return sentences;
    }

    /** A difference of weights: {@code +0.052 points}. */
    public static String points(double difference) {
        return NumberFormats.signed(difference * 100, 3) + " points";
    }

    public static List<String> sentences(WeightComparison weights) {
        WeightComparison.Row largest = weights.largest();
        if (largest.difference() == 0) {
            return List.of("Both hold the same names at the same weights.");
        }
        List<String> sentences = new ArrayList<>();
        if (weights.onlyHere().isEmpty() && weights.onlyThere().isEmpty()) {
            sentences.add(
                    "Both hold the same " + NumberFormats.count(weights.rows().size(), "name", "names") + ".");
        }
        if (!weights.onlyHere().isEmpty()) {
            sentences.add("Only here: " + EnglishText.andMore(weights.onlyHere(), 12) + ".");
        }
        if (!weights.onlyThere().isEmpty()) {
            sentences.add("Only on the other side: " + EnglishText.andMore(weights.onlyThere(), 12) + ".");
        }
        sentences.add("The largest difference is %s: %s has %s here and %s there."
                .formatted(
                        points(largest.difference()),
                        largest.symbol(),
                        NumberFormats.weight(largest.weight()),
                        NumberFormats.weight(largest.otherWeight())));
        sentences.add(
                NumberFormats.percent(weights.turnover(), 3) + " of a fund would trade to go from one to the other.");
        return sentences;
    }

    public static String sentence(LevelComparison levels) {
        LevelComparison.Row largest = levels.largest();
        String span = "Over %s from %s to %s, the %s levels"
                .formatted(
                        NumberFormats.count(levels.rows().size(), "close", "closes"),
                        levels.first().date(),
                        levels.last().date(),
                        levels.version().label());
        return largest.difference() == 0
                ? span + " are the same."
                : "%s are furthest apart on %s: %s here and %s there (%s)."
                        .formatted(
                                span,
                                largest.date(),
                                NumberFormats.withDecimals(largest.level(), 2),
                                NumberFormats.withDecimals(largest.otherLevel(), 2),
                                NumberFormats.signedPercent(largest.relative(), 4));
    }
}
