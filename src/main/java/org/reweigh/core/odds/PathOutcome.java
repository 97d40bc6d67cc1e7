package org.reweigh.core.odds;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewChoice;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.SelectionResult;

/**
 * What a review did on one path.
 *
 * @param weights of the selected, in their order; empty if the review could not weigh them
 * @param obstacles by security id, the id of the screen that kept it out, or {@link WatchList#SELECTION}; null if it was selected or not considered
 * @param turnover one-way; NaN without weights
 * @param refusal why there are no weights, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // thousands are made each second, and none is compared or kept
record PathOutcome(
        int[] selected,
        double[] weights,
        @Nullable String[] obstacles,
        double turnover,
        boolean capped,
        String refusal) {
    /** {@code running} is the index at the review's as-of close. */
    static PathOutcome of(Review review, List<Holding> running) {
        double[] change = new double[review.market().securities().size()];
        running.forEach(holding -> change[holding.security().id()] -= holding.weight());
        List<Holding> holdings = review.holdings();
        @Nullable String[] obstacles = obstacles(review.market(), review.screening(), review.selection());
        int[] selected = new int[holdings.size()];
        double[] weights = new double[holdings.size()];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = holdings.get(i).security().id();
            weights[i] = holdings.get(i).weight();
            change[selected[i]] += weights[i];
            obstacles[selected[i]] = null;
        }
        double moved = 0;
        for (double each : change) {
            moved += Math.abs(each);
        }
        return new PathOutcome(
                selected,
                weights,
                obstacles,
                moved / 2,
                review.weighting().passes().size() > 1,
                "");
    }

    static PathOutcome withoutWeights(ReviewChoice choice, ProblemException refusal) {
        return new PathOutcome(
                choice.selection().selected().stream().mapToInt(Security::id).toArray(),
                new double[0],
                obstacles(choice.context().market(), choice.screening(), choice.selection()),
                Double.NaN,
                false,
                refusal.problems().get(0).message());
    }

    private static @Nullable String[] obstacles(Market market, ScreeningResult screening, SelectionResult selection) {
        @Nullable String[] obstacles = new String[market.securities().size()];
        screening.eligible().forEach(security -> obstacles[security.id()] = WatchList.SELECTION);
        for (ScreenStep step : screening.steps()) {
            String id = step.screen().id();
            step.failed().forEach(security -> obstacles[security.id()] = id);
        }
        selection.selected().forEach(security -> obstacles[security.id()] = null);
        return obstacles;
    }
}
