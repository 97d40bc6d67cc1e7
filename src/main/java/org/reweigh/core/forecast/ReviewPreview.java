package org.reweigh.core.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * A review with all that is said of it outside the window.
 *
 * @param current the running index at the as-of close
 * @param trades if a fund size is given
 * @param warnings what the rules had to assume or could not meet
 * @param dataWarnings those that touch the pro-forma. Asking for them may run the checks
 */
public record ReviewPreview(
        ProForma proForma,
        List<Holding> current,
        WatchList watchList,
        Optional<FundTrades> trades,
        PreviewOrigin origin,
        List<Problem> warnings,
        Supplier<List<Problem>> dataWarnings) {
    public Review review() {
        return proForma.review();
    }

    public String status() {
        return origin.status(review());
    }

    public boolean isScenario() {
        return !origin.scenario().isEmpty();
    }

    /** Whether it is seen from the announcement date or earlier. Where there are no reviews, there is none to wait for. */
    public boolean confidential() {
        return review().scheduled().kind() != ReviewDates.Kind.NEXT_OPEN
                && review().asOf() <= review().scheduled().announcementDay();
    }

    public LocalDate date(int day) {
        return review().market().date(day);
    }

    /** The additions or the deletions, the largest first. */
    public List<ProForma.Row> changes(ProForma.Move move) {
        return proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                .filter(row -> row.move() == move)
                .toList();
    }
}
