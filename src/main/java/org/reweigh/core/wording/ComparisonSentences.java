package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences that summarize a comparison of weights or levels, and a score. */
public final class ComparisonSentences {
    private ComparisonSentences() {}

    /** What the differences come to. */
    public static List<String> of(ComparisonResult result) {
        List<String> sentences = new ArrayList<>();
        result.weights().ifPresent(found -> sentences.addAll(ofWeights(found, result.names())));
        result.levels().ifPresent(found -> sentences.add(ofLevels(found, result.names())));
        return sentences;
    }

    public static List<String> ofWeights(WeightComparison weights, ComparisonResult.Names names) {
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
            sentences.add("Only in " + names.name() + ": " + EnglishText.andMore(weights.onlyHere(), 12) + ".");
        }
        if (!weights.onlyThere().isEmpty()) {
            sentences.add("Only in " + names.otherName() + ": " + EnglishText.andMore(weights.onlyThere(), 12) + ".");
        }
        sentences.add("The largest difference is %s: %s has %s in %s and %s in %s."
                .formatted(
                        NumberFormats.points(largest.difference()),
                        largest.symbol(),
                        NumberFormats.weight(largest.weight()),
                        names.name(),
                        NumberFormats.weight(largest.otherWeight()),
                        names.otherName()));
        sentences.add(
                NumberFormats.percent(weights.turnover(), 3) + " of a fund would trade to go from one to the other.");
        return sentences;
    }

    /** The counts, and then the score's notes. */
    public static List<String> ofScore(Scorecard score) {
        String counts = score.rows().isEmpty()
                ? "There is no addition or deletion to score."
                : "%s, %s missed and %s."
                        .formatted(
                                NumberFormats.count(score.count(Scorecard.Verdict.HIT), "hit", "hits"),
                                NumberFormats.count(score.count(Scorecard.Verdict.MISSED)),
                                NumberFormats.count(score.count(Scorecard.Verdict.FALSE), "false call", "false calls"));
        return Stream.concat(Stream.of(counts), score.notes().stream()).toList();
    }

    public static String ofLevels(LevelComparison levels, ComparisonResult.Names names) {
        LevelComparison.Row largest = levels.largest();
        String span = "Over %s from %s to %s, the %s levels"
                .formatted(
                        NumberFormats.count(levels.rows().size(), "close", "closes"),
                        levels.first().date(),
                        levels.last().date(),
                        levels.version().label());
        return largest.difference() == 0
                ? span + " are the same."
                : "%s are furthest apart on %s: %s for %s and %s for %s (%s)."
                        .formatted(
                                span,
                                largest.date(),
                                NumberFormats.withDecimals(largest.level(), 2),
                                names.name(),
                                NumberFormats.withDecimals(largest.otherLevel(), 2),
                                names.otherName(),
                                NumberFormats.signedPercent(largest.relative(), 4));
    }
}
