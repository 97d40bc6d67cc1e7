package org.reweigh.ui.model;

import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.EnglishText;

/** A short status label with a coloured background. */
public record Badge(String text, ColourRole tone) {
    public static Badge of(MembershipOutcome outcome) {
        return new Badge(outcome.label(), ColourRole.of(outcome));
    }

    /** A review's status, with how far its approval has come. */
    public static Badge of(Review review, PreviewOrigin origin) {
        SignOffStatus signOff = origin.signOff();
        String status = EnglishText.capitalized(origin.status(review));
        if (!origin.scenario().isEmpty()) {
            return new Badge(review.indicative() ? "Scenario · indicative" : "Scenario", ColourRole.BAD);
        }
        if (review.indicative()) {
            return new Badge(status, ColourRole.NORMAL);
        }
        if (signOff.approved()) {
            return new Badge(EnglishText.capitalized(origin.describeStatus(review)), ColourRole.GOOD);
        }
        if (!signOff.validApprovals().isEmpty()) {
            return new Badge(
                    status + " · " + signOff.validApprovals().size() + " of " + signOff.quorum(), ColourRole.ACTIVE);
        }
        if (signOff.frozen().filter(SignOffStatus.FrozenVersion::holds).isPresent()) {
            return new Badge(
                    "Draft · approved as of " + signOff.frozen().orElseThrow().asOf(), ColourRole.ACTIVE);
        }
        boolean voided = signOff.votes().stream().anyMatch(vote -> vote.state() == Vote.State.VOID);
        return voided ? new Badge(status + " · approval void", ColourRole.BAD) : new Badge(status, ColourRole.ACTIVE);
    }

    @Override
    public String toString() {
        return text;
    }
}
