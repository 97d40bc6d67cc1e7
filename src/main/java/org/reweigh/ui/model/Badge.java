package org.reweigh.ui.model;

import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.analysis.Standing;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;

/** A word on a coloured ground. */
public record Badge(String text, Tone tone) {
    public static Badge of(Standing standing) {
        return new Badge(standing.label(), Tone.of(standing));
    }

    /** A review's status, with how far its approval has come. */
    public static Badge of(Review review, Marks marks) {
        SignOff signOff = marks.signOff();
        String status = Words.capitalized(marks.status(review));
        if (!marks.scenario().isEmpty()) {
            return new Badge(review.indicative() ? "Scenario · indicative" : "Scenario", Tone.BAD);
        }
        if (review.indicative()) {
            return new Badge(status, Tone.NORMAL);
        }
        if (signOff.approved()) {
            return new Badge(status, Tone.GOOD);
        }
        if (!signOff.holding().isEmpty()) {
            return new Badge(status + " · " + signOff.holding().size() + " of " + signOff.quorum(), Tone.ACTIVE);
        }
        if (signOff.frozen().filter(SignOff.Frozen::holds).isPresent()) {
            return new Badge(
                    "Draft · approved as of " + signOff.frozen().orElseThrow().asOf(), Tone.ACTIVE);
        }
        boolean voided = signOff.approvals().stream().anyMatch(approval -> approval.state() == SignOff.State.VOID);
        return voided ? new Badge(status + " · approval void", Tone.BAD) : new Badge(status, Tone.ACTIVE);
    }

    @Override
    public String toString() {
        return text;
    }
}
