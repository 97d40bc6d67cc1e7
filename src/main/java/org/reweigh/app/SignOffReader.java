package org.reweigh.app;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.committee.ApprovalRecord;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.workspace.settings.CommitteeMembers;

/** Works out a review's {@link SignOffStatus} from the audit trail on disk. */
public final class SignOffReader {
    private final Workbench workbench;

    SignOffReader(Workbench workbench) {
        this.workbench = workbench;
    }

    /**
     * A run with another rule book or more waivers shows the real review's approvals only if it has the same
     * fingerprint.
     */
    public SignOffStatus of(ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        SignOffStatus signOff =
                of(review, FingerprintTextWriter.of(reviewed.proForma()), AuditTrail.read(workbench.folder()));
        IndexDefinition own = workbench.index(review.index().id());
        RuleBook rules = own.ruleBookOn(review.market().date(review.scheduled().effectiveDay()));
        boolean sameName = rules.id().equals(review.ruleBook().id())
                && rules.title().equals(review.ruleBook().title());
        return own.equals(review.index())
                        || (sameName && !signOff.validApprovals().isEmpty())
                ? signOff
                : new SignOffStatus(
                        signOff.fingerprint(), signOff.members(), signOff.quorum(), List.of(), Optional.empty());
    }

    /** For a caller that already has the fingerprint text and the audit trail. */
    public SignOffStatus of(Review review, FingerprintText seen, AuditTrail trail) {
        ReviewId reviewId = ReviewId.of(review);
        CommitteeMembers committee = CommitteeMembers.of(workbench.folder(), reviewId.index());
        List<FrozenVersionRecord> versions = FrozenVersionRecord.in(trail, reviewId);
        LocalDate shown = review.asOfDate();
        Map<LocalDate, Optional<FingerprintText>> known = new HashMap<>(Map.of(shown, Optional.of(seen)));
        Function<LocalDate, Optional<FingerprintText>> asOf =
                date -> known.computeIfAbsent(date, unknown -> statement(review, date));
        List<SignOffStatus.Approval> approvals = ApprovalRecord.in(trail, reviewId).stream()
                .map(record -> judge(record, versions, committee, shown, asOf))
                .toList();
        Optional<SignOffStatus.FrozenVersion> frozen = versions.stream()
                .reduce((earlier, later) -> later)
                .map(version -> new SignOffStatus.FrozenVersion(
                        version.number(),
                        version.folder(),
                        version.asOf(),
                        version.fingerprint(),
                        asOf.apply(version.asOf())
                                .filter(now -> now.fingerprint().equals(version.fingerprint()))
                                .isPresent()));
        return new SignOffStatus(seen.fingerprint(), committee.members(), committee.quorum(), approvals, frozen);
    }

    /** An approval is judged as of its own date, so later prices can't void it. */
    private static SignOffStatus.Approval judge(
            ApprovalRecord record,
            List<FrozenVersionRecord> versions,
            CommitteeMembers committee,
            LocalDate shown,
            Function<LocalDate, Optional<FingerprintText>> asOf) {
        BiFunction<SignOffStatus.State, String, SignOffStatus.Approval> approval =
                (state, words) -> new SignOffStatus.Approval(
                        record.entry().who(), record.entry().when(), record.asOf(), record.fingerprint(), state, words);
        List<FrozenVersionRecord> later = versions.stream()
                .filter(version -> version.line() > record.line())
                .toList();
        Optional<FrozenVersionRecord> other = later.stream()
                .filter(version -> !version.fingerprint().equals(record.fingerprint()))
                .findFirst();
        if (other.isPresent()) {
            return approval.apply(SignOffStatus.State.VOID, "")
                    .superseded(other.get().number());
        }
        Optional<FingerprintText> now = asOf.apply(record.asOf());
        if (now.isEmpty()) {
            return approval.apply(SignOffStatus.State.VOID, "void: its date no longer gives a result");
        }
        if (!now.get().fingerprint().equals(record.fingerprint())) {
            return approval.apply(SignOffStatus.State.VOID, "void after " + record.describeChangeTo(now.get()));
        }
        if (later.isEmpty() && committee.member(record.entry().who()).isEmpty()) {
            return approval.apply(SignOffStatus.State.VOID, "void: not a member");
        }
        return record.asOf().equals(shown)
                ? approval.apply(SignOffStatus.State.HOLDS, "holds")
                : approval.apply(SignOffStatus.State.OTHER_DATE, "holds as of " + record.asOf());
    }

    private Optional<FingerprintText> statement(Review review, LocalDate asOf) {
        try {
            return Optional.of(FingerprintTextWriter.of(workbench
                    .review(review.index(), review.scheduled().name(), asOf, ProgressListener.NONE)
                    .proForma()));
        } catch (ProblemException | InvalidRequestException e) {
            return Optional.empty();
        }
    }
}
