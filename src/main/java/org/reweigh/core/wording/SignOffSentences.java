package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences about a review's approvals and the effect of its decisions. */
public final class SignOffSentences {
    private SignOffSentences() {}

    /** {@code 1 of 2 approvals: Chair.} */
    public static String status(SignOffStatus signOff) {
        String who = EnglishText.and(signOff.validApprovals().stream()
                .map(SignOffStatus.Approval::by)
                .toList());
        if (signOff.approved()) {
            return "Approved" + (who.isEmpty() ? "" : " by " + who) + ", and frozen as version "
                    + signOff.frozen().orElseThrow().version() + ".";
        }
        String count = signOff.validApprovals().size() + " of "
                + NumberFormats.count(signOff.quorum(), "approval", "approvals")
                + (who.isEmpty() ? "." : ": " + who + ".");
        return count
                + signOff.frozen()
                        .map(version -> " Version " + version.version() + " was approved as of " + version.asOf()
                                + (version.holds() ? ", and still holds." : ", and the review has changed since."))
                        .or(() -> signOff.otherDate().map(date -> " An approval as of " + date + " still holds."))
                        .orElse("");
    }

    /** {@code AAA leaves, from 25.000%. 3 other weights move; the largest move is BBB's, +12.500 points.} */
    public static String decisionEffect(DecisionEffect effect) {
        List<String> parts = new ArrayList<>();
        List<DecisionEffect.WeightChange> others = new ArrayList<>();
        for (DecisionEffect.WeightChange shift : effect.moved()) {
            if (shift.before() == 0) {
                parts.add(shift.symbol() + " enters at " + NumberFormats.weight(shift.after()) + ".");
            } else if (shift.after() == 0) {
                parts.add(shift.symbol() + " leaves, from " + NumberFormats.weight(shift.before()) + ".");
            } else {
                others.add(shift);
            }
        }
        if (!others.isEmpty()) {
            parts.add(NumberFormats.count(others.size(), "other weight moves", "other weights move")
                    + "; the largest move is " + others.get(0).symbol() + "'s, "
                    + NumberFormats.points(others.get(0).change()) + ".");
        }
        return parts.isEmpty() ? "No weight changes." : String.join(" ", parts);
    }
}
