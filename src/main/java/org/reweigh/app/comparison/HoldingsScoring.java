package org.reweigh.app.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.ReviewScorer;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.Scorecard.Verdict;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.files.importing.FileNameDate;

/** Decides whether a file of weights can show what a review really did, and scores the review if so. */
final class HoldingsScoring {
    private HoldingsScoring() {}

    /**
     * The score, or else nothing and a note that says why.
     *
     * @param reviews all of the index's reviews
     */
    static Optional<Scorecard> of(
            ReviewWithHistory reviewed,
            ComparisonFile file,
            WeightComparison weights,
            List<ReviewDates> reviews,
            Consumer<String> note) {
        if (file.ownProForma()) {
            note.accept("There is no score: the file is a pro-forma from Reweigh, and not what really happened.");
            return Optional.empty();
        }
        Review review = reviewed.review();
        ReviewDates dates = review.scheduled();
        LocalDate effective = review.market().date(dates.effectiveDay());
        Optional<LocalDate> date = file.date().or(() -> FileNameDate.of(file.name()));
        int day = review.market().calendar().onOrBefore(date.orElse(effective));
        boolean early = day < dates.effectiveDay();
        String tooEarly = "file is of " + date.orElse(effective) + ", before the review takes effect on " + effective;

        List<String> cautions = new ArrayList<>();
        if (date.isEmpty()) {
            cautions.add("The file has no date. The score holds only if it shows the index as on " + effective + ".");
        } else if (early) {
            cautions.add("The " + tooEarly + ". The score holds only if it already has the review's changes.");
        }
        reviews.stream()
                .filter(other -> other.effectiveDay() != dates.effectiveDay())
                .filter(other -> other.effectiveDay() > review.asOf() && other.effectiveDay() <= day)
                .findFirst()
                .ifPresent(other -> cautions.add("The " + other.title()
                        + " also comes between the as-of close and the file. Its changes count as this review's."));
        Scorecard score =
                new ReviewScorer(reviewed.proForma(), reviewed.reasons()::of).againstHoldings(weights, day, cautions);

        // A published pro-forma is dated early too, but it follows the announcement and shows changes.
        boolean unchanged = !score.rows().isEmpty()
                && score.count(Verdict.FALSE) == score.rows().size();
        if (early && (day < dates.announcementDay() || unchanged)) {
            note.accept("There is no score: the " + tooEarly + ". Use later holdings, or choose an earlier review.");
            return Optional.empty();
        }
        return Optional.of(score);
    }
}
