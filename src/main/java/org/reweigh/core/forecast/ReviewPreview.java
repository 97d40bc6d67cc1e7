package org.reweigh.core.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * Everything that the exports and commands show about a review.
 *
 * @param history runs at least to the as-of close
 * @param current the running index at the as-of close
 * @param trades present if a fund size was given
 * @param edits the user's own changes of the data
 * @param warnings what the rules had to assume or could not meet
 * @param dataWarnings the data warnings that concern the pro-forma; getting them may run the data checks
 */
public record ReviewPreview(
        ProForma proForma,
        IndexHistory history,
        List<Holding> current,
        WatchList watchList,
        Optional<FundTrades> trades,
        PreviewOrigin origin,
        List<RecordedEdit> edits,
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

    /** Whether the as-of date is on or before the announcement date. A next-open preview is never confidential. */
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

    /** Every warning for a committee to read: the review's own, then those of the data. */
    public List<Problem> allWarnings() {
        Stream<Problem> closes = review().scheduled().kind() == ReviewDates.Kind.NEXT_OPEN
                ? Stream.empty()
                : review().missingReferenceCloses().stream();
        return Stream.of(warnings.stream(), closes, dataWarnings.get().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** The history's notices from the last review's effective date to the as-of close, in order of date. */
    public List<Problem> noticesSinceLastReview() {
        LocalDate since = date(history.lastReviewDay(review().asOf()));
        return history.notices().stream()
                .filter(notice -> notice.date() != null
                        && !notice.date().isBefore(since)
                        && !notice.date().isAfter(review().asOfDate()))
                .toList();
    }
}
