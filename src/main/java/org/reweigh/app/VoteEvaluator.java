package org.reweigh.app;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.MemberNames;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenFilesReader;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.committee.ReviewMinutes;
import org.reweigh.files.committee.RuleBookRevisions;
import org.reweigh.files.committee.VoteRecord;
import org.reweigh.files.workspace.settings.CommitteeMembers;

/** Says which of a review's votes, and whether its frozen version, still hold. Each is judged as of its own date, so later prices void none. */
final class VoteEvaluator {
    private record Run(LocalDate asOf, RuleBookRevisions revisions) {}

    private final Workbench workbench;
    private final Review review;
    private final ReviewMinutes minutes;
    private final List<VoteRecord> votes;
    private final List<FrozenVersionRecord> versions;
    private final CommitteeMembers committee;
    private final RuleBookRevisions current;
    private final FingerprintText shown;
    private final Map<Run, Optional<FingerprintText>> texts = new HashMap<>();

    VoteEvaluator(Workbench workbench, ReviewWithHistory reviewed, ReviewMinutes minutes) {
        this.workbench = workbench;
        this.minutes = minutes;
        review = reviewed.review();
        votes = minutes.votes();
        versions = minutes.versions();
        committee = CommitteeMembers.of(workbench.folder(), review.index().id());
        current = RuleBookRevisions.of(review.index());
        shown = FingerprintTextWriter.of(reviewed.proForma());
        texts.put(new Run(review.asOfDate(), current), Optional.of(shown));
    }

    SignOffStatus status() {
        Optional<FrozenVersionRecord> latest = versions.stream().reduce((earlier, later) -> later);
        Optional<FrozenVersionRecord> holding = latest.filter(this::holds);
        return new SignOffStatus(
                shown.fingerprint(),
                review.asOfDate(),
                committee.members(),
                committee.quorum(),
                votes.stream().map(vote -> evaluate(vote, holding)).toList(),
                minutes.comments(),
                latest.map(version -> new SignOffStatus.FrozenVersion(
                        version.number(),
                        version.folder(),
                        version.asOf(),
                        version.fingerprint(),
                        holding.isPresent(),
                        text(version.asOf(), version.revisions())
                                .filter(now -> now.fingerprint().equals(version.fingerprint()))
                                .isPresent())));
    }

    /** A frozen version outlasts changes of data that leave its basket, rules and decisions as they were. */
    private boolean holds(FrozenVersionRecord version) {
        boolean lost = review.index()
                .committee()
                .approved(version.reviewId().review())
                .filter(basket -> basket.version() == version.number() && !basket.isReadable())
                .isPresent();
        return !lost
                && text(version.asOf(), version.revisions())
                        .filter(now -> now.fingerprint().equals(version.fingerprint())
                                || new FrozenFilesReader(workbench.folder())
                                        .approvedText(version)
                                        .filter(now::hasSameOutcome)
                                        .isPresent())
                        .filter(now -> survivesCorrections(now, version.asOf()))
                        .isPresent();
    }

    private boolean survivesCorrections(FingerprintText underItsRevisions, LocalDate asOf) {
        return text(asOf, current).filter(underItsRevisions::hasSameBasket).isPresent();
    }

    private Vote evaluate(VoteRecord vote, Optional<FrozenVersionRecord> holding) {
        List<FrozenVersionRecord> later = versions.stream()
                .filter(version -> version.line() > vote.line())
                .toList();
        boolean approves = vote.kind() == Vote.Kind.APPROVE;
        int frozenAt = later.isEmpty() ? Integer.MAX_VALUE : later.get(0).line();
        if (votes.stream().anyMatch(other -> (other.line() < frozenAt || !approves) && replaces(other, vote))) {
            return of(vote, Vote.State.SUPERSEDED, "replaced by a later vote");
        }
        Optional<FrozenVersionRecord> other = later.stream()
                .filter(version -> approves ? !version.covers(vote) : version.line() > frozenAt)
                .findFirst();
        if (other.isPresent()) {
            return of(
                    vote,
                    Vote.State.SUPERSEDED,
                    "superseded by version " + other.get().number());
        }
        if (later.isEmpty() && committee.member(vote.entry().who()).isEmpty()) {
            return of(vote, Vote.State.VOID, "void: not a member");
        }
        if (!approves) {
            return of(
                    vote,
                    Vote.State.HOLDS,
                    later.isEmpty()
                            ? "stands"
                            : "stood when version " + later.get(0).number() + " was frozen");
        }
        return evaluateApproval(
                vote, holding.filter(version -> version.covers(vote)).isPresent(), !later.isEmpty());
    }

    /** A member may approve as of several dates, so one approval doesn't replace another. */
    private static boolean replaces(VoteRecord next, VoteRecord vote) {
        return next.line() > vote.line()
                && MemberNames.same(next.entry().who(), vote.entry().who())
                && (next.kind() != Vote.Kind.APPROVE || vote.kind() != Vote.Kind.APPROVE);
    }

    private Vote evaluateApproval(VoteRecord vote, boolean ofHoldingVersion, boolean frozen) {
        if (!ofHoldingVersion) {
            Optional<FingerprintText> now = text(vote.asOf(), vote.revisions());
            if (now.isEmpty()) {
                return of(vote, Vote.State.VOID, "void: its date no longer gives a result");
            }
            if (!now.get().fingerprint().equals(vote.fingerprint())) {
                return of(vote, Vote.State.VOID, "void after " + vote.describeChangeTo(now.get()));
            }
            if (!survivesCorrections(now.get(), vote.asOf())) {
                return of(vote, Vote.State.VOID, "void: the corrected rule book gives other weights");
            }
            if (frozen) {
                return of(vote, Vote.State.VOID, "void: its frozen files are missing or changed");
            }
        }
        return vote.asOf().equals(review.asOfDate())
                ? of(vote, Vote.State.HOLDS, "holds")
                : of(vote, Vote.State.OTHER_DATE, "holds as of " + vote.asOf());
    }

    private static Vote of(VoteRecord vote, Vote.State state, String words) {
        AuditEntry entry = vote.entry();
        return new Vote(
                vote.kind(), entry.who(), entry.when(), entry.why(), vote.asOf(), vote.fingerprint(), state, words);
    }

    private Optional<FingerprintText> text(LocalDate asOf, RuleBookRevisions revisions) {
        return texts.computeIfAbsent(new Run(asOf, revisions), run -> {
            try {
                return Optional.of(FingerprintTextWriter.of(workbench
                        .review(
                                revisions.applyTo(review.index()),
                                review.scheduled().name(),
                                asOf,
                                ProgressListener.NONE)
                        .proForma()));
            } catch (ProblemException | InvalidRequestException e) {
                return Optional.empty();
            }
        });
    }
}
