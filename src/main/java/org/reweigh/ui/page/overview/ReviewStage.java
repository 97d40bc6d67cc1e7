package org.reweigh.ui.page.overview;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.ProblemLists;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** One stage on the Overview's line from the data to the effective date. */
public record ReviewStage(String name, String note, State state) {
    /** How far a stage is. */
    public enum State {
        DONE,
        NEEDS_ATTENTION,
        NEXT,
        LATER
    }

    static List<ReviewStage> of(WorkspaceSnapshot shown) {
        Review review = shown.review().orElseThrow();
        ReviewDates dates = review.scheduled();
        List<ReviewStage> stages = new ArrayList<>(List.of(data(shown)));
        if (dates.kind() == ReviewDates.Kind.NEXT_OPEN) {
            stages.add(dated("Last close", review, review.asOf()));
            stages.add(new ReviewStage(
                    "Next open", date(review, dates.effectiveDay()) + "; there are no reviews", State.LATER));
        } else {
            if (dates.screeningDay() != dates.referenceDay()) {
                stages.add(dated("Screening date", review, dates.screeningDay()));
            }
            stages.add(dated("Reference date", review, dates.referenceDay()));
            stages.add(committee(review, shown.origin().signOff()));
            stages.add(dated("Announcement", review, dates.announcementDay()));
            stages.add(new ReviewStage(
                    "Effective",
                    date(review, dates.effectiveDay()) + ", at the open",
                    dates.effectiveDay() <= review.market().lastDay() && review.asOf() == dates.effectiveDay() - 1
                            ? State.DONE
                            : State.LATER));
        }
        stages.stream()
                .filter(stage -> stage.state == State.LATER)
                .findFirst()
                .ifPresent(next -> stages.set(stages.indexOf(next), new ReviewStage(next.name, next.note, State.NEXT)));
        return List.copyOf(stages);
    }

    private static ReviewStage data(WorkspaceSnapshot shown) {
        ProblemLists problems = shown.problemLists();
        int touching = problems.touching().size();
        return touching > 0
                ? new ReviewStage(
                        "Data",
                        NumberFormats.count(touching, "problem", "problems") + " to check",
                        State.NEEDS_ATTENTION)
                : new ReviewStage(
                        "Data",
                        problems.others().isEmpty() ? "Every check passes" : "No problem touches it",
                        State.DONE);
    }

    private static ReviewStage committee(Review review, SignOffStatus signOff) {
        int decisions = review.decisions().size();
        String votes = signOff.approved()
                ? "approved"
                : signOff.validApprovals().size() + " of "
                        + NumberFormats.count(signOff.quorum(), "approval", "approvals");
        boolean late = review.asOf() >= review.scheduled().announcementDay();
        return new ReviewStage(
                "Committee",
                EnglishText.capitalized(
                        (decisions == 0 ? "" : NumberFormats.count(decisions, "decision", "decisions") + ", ") + votes),
                signOff.approved() ? State.DONE : late ? State.NEEDS_ATTENTION : State.LATER);
    }

    private static ReviewStage dated(String name, Review review, int day) {
        int days = day - review.asOf();
        return days > 0
                ? new ReviewStage(
                        name,
                        date(review, day) + ", in " + NumberFormats.count(days, "trading day", "trading days"),
                        State.LATER)
                : new ReviewStage(name, date(review, day), State.DONE);
    }

    /** Without its year, if that is the as-of date's. */
    private static String date(Review review, int day) {
        return DateFormats.longDate(review.market().date(day))
                .replace(" " + review.asOfDate().getYear(), "");
    }
}
