package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences about a review's approvals and the effect of its decisions. */
public final class SignOffSentences {
    private static final int NAMES_SHOWN = 20;

    private SignOffSentences() {}

    /** {@code 1 of 2 approvals: Chair. Analyst dissented.} */
    public static String status(SignOffStatus signOff) {
        String others = Stream.of(Vote.Kind.DISSENT, Vote.Kind.ABSTAIN, Vote.Kind.RECUSE)
                .filter(kind -> !signOff.voters(kind).isEmpty())
                .map(kind -> " " + EnglishText.and(signOff.voters(kind)) + " " + kind.pastTense() + ".")
                .collect(Collectors.joining());
        String who =
                EnglishText.and(signOff.validApprovals().stream().map(Vote::by).toList());
        String count = signOff.validApprovals().size() + " of "
                + NumberFormats.count(signOff.quorum(), "approval", "approvals")
                + (who.isEmpty() ? "." : ": " + who + ".");
        if (signOff.approved()) {
            return approval(signOff)
                    + (signOff.frozenAsShown() || who.isEmpty() ? "" : " As of " + signOff.asOf() + " it has " + count)
                    + others;
        }
        return count
                + others
                + signOff.frozen()
                        .map(
                                version -> " Version " + version.version() + " was approved as of " + version.asOf()
                                        + (version.holds()
                                                ? ", and still holds."
                                                : ", and the review has changed since. The index runs that version until it is approved again."))
                        .or(() -> signOff.otherDate().map(date -> " An approval as of " + date + " still holds."))
                        .orElse("");
    }

    private static String approval(SignOffStatus signOff) {
        SignOffStatus.FrozenVersion version = signOff.approvedVersion().orElseThrow();
        String who = EnglishText.and(signOff.votes().stream()
                .filter(vote -> vote.kind() == Vote.Kind.APPROVE
                        && vote.stands()
                        && vote.asOf().equals(version.asOf()))
                .map(Vote::by)
                .distinct()
                .toList());
        return "Approved" + (who.isEmpty() ? "" : " by " + who)
                + (signOff.frozenAsShown() ? "" : " as of " + version.asOf()) + ", and frozen as version "
                + version.version() + "." + otherChanges(version);
    }

    /** A sentence, after a space, if data has changed that leaves an approved basket as it was. */
    public static String otherChanges(SignOffStatus.FrozenVersion version) {
        return version.unchanged()
                ? ""
                : " Other data has changed since: the basket is the approved one, but its additions and deletions may not be those in the frozen files.";
    }

    /** What the decision on one security does, with all the others in force. */
    public static String decisionEffect(Review review, Security security) {
        return DecisionEffect.of(review, Set.of(security))
                .map(SignOffSentences::decisionEffect)
                .orElse("Without it the rules give no result.");
    }

    /** What an approval would approve: who enters and leaves, the turnover, and the decisions. One sentence for each. */
    public static List<String> changes(ProForma proForma) {
        Review review = proForma.review();
        List<String> lines = new ArrayList<>();
        for (ProForma.Move move : List.of(ProForma.Move.ADD, ProForma.Move.DELETE)) {
            List<String> names = proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                    .filter(row -> row.move() == move)
                    .map(row ->
                            review.symbol(row.security()) + " " + NumberFormats.percent(Math.abs(row.difference()), 2))
                    .toList();
            lines.add((move == ProForma.Move.ADD ? "Additions: " : "Deletions: ")
                    + (names.isEmpty() ? "none" : EnglishText.andMore(names, NAMES_SHOWN)) + ".");
        }
        List<String> decisions = review.decisions().entrySet().stream()
                .map(made -> EnglishText.id(made.getValue().kind()) + " " + review.symbol(made.getKey()))
                .sorted()
                .toList();
        lines.add("Decisions: " + (decisions.isEmpty() ? "none" : EnglishText.andMore(decisions, NAMES_SHOWN)) + ".");
        lines.add(NumberFormats.count(review.holdings().size(), "constituent", "constituents")
                + ", with a one-way turnover of " + NumberFormats.percent(proForma.turnover(), 2) + ".");
        return lines;
    }

    /** {@code AAA leaves, and would otherwise stay at 25.000%. 3 other weights move; …} */
    public static String decisionEffect(DecisionEffect effect) {
        List<String> parts = new ArrayList<>();
        List<DecisionEffect.WeightChange> others = new ArrayList<>();
        for (DecisionEffect.WeightChange shift : effect.moved()) {
            if (shift.before() == 0) {
                parts.add(shift.symbol() + (shift.incumbent() ? " stays, at " : " enters, at ")
                        + NumberFormats.weight(shift.after()) + " of the pro-forma.");
            } else if (shift.after() == 0) {
                parts.add(shift.symbol()
                        + (shift.incumbent()
                                ? " leaves, and would otherwise stay at "
                                : " stays out, and would otherwise enter at ")
                        + NumberFormats.weight(shift.before()) + ".");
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
