package org.reweigh.app.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.app.Workbench;
import org.reweigh.core.basket.WeightChanges;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;

/**
 * An index's last level and next pro-forma, to compare before and after a change.
 *
 * @param level NaN if the history gives no result
 * @param weights the pro-forma's, by symbol; empty if the review gives no result
 * @param obstacle the first error, if either gives none
 */
record IndexFigures(
        String id,
        String date,
        double level,
        double totalReturn,
        String review,
        Map<String, Double> weights,
        String moves,
        String obstacle) {

    private static final double UNCHANGED = 1e-12;

    static IndexFigures of(Workbench workbench, String id, ProgressListener progress) {
        IndexDefinition index = workbench.index(id);
        String date = "";
        double level = Double.NaN;
        double totalReturn = Double.NaN;
        try {
            IndexHistory history = workbench.history(index, null, progress);
            date = history.market().date(history.lastDay()).toString();
            level = history.level(history.lastDay()).priceReturn();
            totalReturn = history.level(history.lastDay()).totalReturn();
            ProForma proForma = workbench.review(index, null, null, progress).proForma();
            Review review = proForma.review();
            String moves = NumberFormats.count(proForma.rows(ProForma.Move.ADD).size(), "addition", "additions")
                    + " and "
                    + NumberFormats.count(proForma.rows(ProForma.Move.DELETE).size(), "deletion", "deletions");

            return new IndexFigures(
                    id, date, level, totalReturn, review.scheduled().title(), review.weights(), moves, "");
        } catch (ProblemException refusal) {
            return new IndexFigures(
                    id,
                    date,
                    level,
                    totalReturn,
                    "",
                    Map.of(),
                    "",
                    String.valueOf(refusal.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** {@code before} is empty if the workspace didn't open. */
    List<String> describeChangeFrom(Optional<IndexFigures> before) {
        List<String> sentences = new ArrayList<>();
        if (!Double.isNaN(level)) {
            sentences.add(before.filter(old -> !Double.isNaN(old.level))
                    .map(this::describeLevel)
                    .orElse(id + " then has a last level of " + NumberFormats.withDecimals(level, 2) + ", on " + date
                            + "; it has none now."));
        }
        sentences.add(
                weights.isEmpty()
                        ? id + " then has no pro-forma: " + obstacle
                        : before.filter(old -> !old.weights.isEmpty())
                                .map(this::describeWeights)
                                .orElse(id + " then has a pro-forma of "
                                        + NumberFormats.count(weights.size(), "name", "names") + "; it has none now."));
        return sentences;
    }

    private String describeLevel(IndexFigures old) {
        if (!date.equals(old.date)) {
            return "%s's last level goes from %s on %s to %s on %s."
                    .formatted(
                            id,
                            NumberFormats.withDecimals(old.level, 2),
                            old.date,
                            NumberFormats.withDecimals(level, 2),
                            date);
        }
        return "%s's last level, of %s, %s; its total return %s."
                .formatted(id, date, move(old.level, level), move(old.totalReturn, totalReturn));
    }

    private static String move(double from, double to) {
        return Math.abs(to / from - 1) < UNCHANGED
                ? "stays at " + NumberFormats.withDecimals(to, 2)
                : "goes from %s to %s (%s)"
                        .formatted(
                                NumberFormats.withDecimals(from, 2),
                                NumberFormats.withDecimals(to, 2),
                                NumberFormats.signedPercent(to / from - 1, 3));
    }

    /** Other constituents can change who enters and leaves, though the pro-forma's weights stay. */
    private String describeWeights(IndexFigures old) {
        WeightChanges changes = new WeightChanges(old.weights, weights);
        return id + "'s pro-forma (" + review + ") "
                + (changes.exceed(UNCHANGED)
                        ? changes.describe()
                        : moves.equals(old.moves)
                                ? "doesn't change."
                                : "keeps its weights, but then takes " + moves + ", not " + old.moves + ".");
    }
}
