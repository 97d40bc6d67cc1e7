package org.reweigh.core.odds;

import java.util.Optional;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;

/**
 * The measure by which a screen or the ranking most often keeps a security out, as it stands at the as-of close.
 *
 * @param line the value at which the outcome changes; NaN if the rivals are too far away to give one
 */
public record DecidingMeasure(Measure measure, double value, double line) {
    /** Empty if nothing keeps it out, or what does compares no number. */
    public static Optional<DecidingMeasure> of(Odds odds, WatchList near, Odds.Row row) {
        Review review = odds.today();
        Security security = row.security();
        String obstacle = odds.obstacle(row);
        return near.rows().stream()
                .filter(watched ->
                        watched.security().equals(security) && watched.screen().equals(obstacle))
                .map(watched -> new DecidingMeasure(watched.measure(), watched.value(), watched.threshold()))
                .findFirst()
                .or(() -> obstacle.equals(WatchList.SELECTION)
                        ? ofRanking(review, security)
                        : ofScreen(review, security, obstacle));
    }

    private static Optional<DecidingMeasure> ofRanking(Review review, Security security) {
        return review.selection().ranking().stream()
                .filter(candidate -> candidate.security().equals(security))
                .map(candidate -> new DecidingMeasure(review.selection().measure(), candidate.value(), Double.NaN))
                .findFirst();
    }

    private static Optional<DecidingMeasure> ofScreen(Review review, Security security, String obstacle) {
        return review.screening().steps().stream()
                .filter(step -> step.screen().id().equals(obstacle)
                        && review.screening().considered(security))
                .findFirst()
                .flatMap(step -> step.screen()
                        .condition()
                        .measure()
                        .flatMap(measure -> Optional.ofNullable(
                                        step.verdict(security).reading())
                                .map(reading -> new DecidingMeasure(measure, reading.value(), reading.threshold()))));
    }
}
