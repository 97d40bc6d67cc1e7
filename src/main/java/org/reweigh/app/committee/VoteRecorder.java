package org.reweigh.app.committee;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.trial.ChangeConsequences;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MemberNames;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.committee.ReviewMinutes;
import org.reweigh.files.committee.VoteRecord;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.workspace.settings.CommitteeMembers;

/** Records votes and comments, and freezes a review at quorum. Each call reloads the workspace under its lock. */
public final class VoteRecorder {
    private static final String CHECK = "approval";

    /**
     * A vote to record. Null values take their defaults.
     *
     * @param fingerprint the fingerprint that the member saw, or its start; empty to vote on whatever the files give now
     */
    public record Request(
            @Nullable String index,
            @Nullable String review,
            @Nullable LocalDate asOf,
            String fingerprint,
            Vote.Kind kind,
            String note,
            String by) {}

    /**
     * A vote that was recorded.
     *
     * @param froze whether it made the quorum
     * @param consequences what the new version does to past levels and to other approvals, as sentences
     */
    public record Recorded(
            ReviewWithHistory reviewed, String by, SignOffStatus signOff, boolean froze, List<String> consequences) {}

    private final Path folder;

    public VoteRecorder(Path folder) {
        this.folder = folder;
    }

    /** Why nobody can approve a review, if so. */
    public static Optional<String> whyNotApprovable(Review review) {
        return review.indicative()
                ? Optional.of("An indicative review can't be approved. This one needs the close of its reference date, "
                        + review.market().date(review.scheduled().referenceDay()) + ", and is seen as of "
                        + review.asOfDate() + ".")
                : Optional.empty();
    }

    /** What freezing a review as it stands would do to past levels and to other approvals. Only a restatement does anything. */
    public static List<String> consequencesOfFreezing(Workbench workbench, Review review, ProgressListener progress) {
        IndexDefinition index = review.index();
        String name = ReviewId.of(review).review();
        List<ApprovedBasket> others = index.committee().approved().stream()
                .filter(basket -> !basket.review().equals(name))
                .toList();
        return others.size() == index.committee().approved().size()
                ? List.of()
                : ChangeConsequences.of(
                        workbench, index, index.withCommittee(index.committee().withApproved(others)), progress);
    }

    public Recorded vote(Request request, ProgressListener progress) {
        String typed = RequiredTextCheck.check(request.by(), "name");
        String note = request.note().isBlank() ? "" : RequiredTextCheck.check(request.note(), "note");
        if (request.kind() == Vote.Kind.DISSENT && note.isEmpty()) {
            throw new InvalidRequestException("A dissent needs a note. Say why, for the record.");
        }
        return WorkspaceChange.makeAndGet(folder, progress, change -> {
            Workbench workbench = Workbench.openFor(folder, request.index(), progress);
            ReviewWithHistory reviewed =
                    workbench.review(workbench.index(request.index()), request.review(), request.asOf(), progress);
            Review review = reviewed.review();
            Optional<String> obstacle = whyNotApprovable(review);
            if (request.kind() == Vote.Kind.APPROVE && obstacle.isPresent()) {
                throw refusal(obstacle.get());
            }
            FingerprintText text = FingerprintTextWriter.of(reviewed.proForma());
            if (!text.fingerprint().startsWith(request.fingerprint().toLowerCase(Locale.ROOT))) {
                throw refusal("The review has changed since you saw it: its fingerprint is now "
                        + SignOffStatus.shortFingerprint(text.fingerprint()) + ", not "
                        + SignOffStatus.shortFingerprint(request.fingerprint()) + ". Look at it again, and then vote.");
            }
            CommitteeMembers committee =
                    CommitteeMembers.of(folder, review.index().id());
            String by = committee
                    .member(typed)
                    .orElseThrow(() -> refusal(
                            typed + " isn't a member of " + review.index().id() + "'s committee. "
                                    + SpellingSuggestions.didYouMean(typed, committee.members())));
            AuditEntry entry = VoteRecord.entry(review, text, request.kind(), note, by);
            ReviewMinutes minutes = ReviewMinutes.in(AuditTrail.read(folder), ReviewId.of(review));
            SignOffStatus signOff = workbench.signOffs().of(reviewed, minutes);
            if (isNew(request.kind(), by, signOff, ReviewId.of(review))) {
                change.record(entry);
                minutes = minutes.with(entry);
                signOff = workbench.signOffs().of(reviewed, minutes);
            }
            if (request.kind() != Vote.Kind.APPROVE || !isDueToFreeze(signOff)) {
                return new Recorded(reviewed, by, signOff, false, List.of());
            }
            AuditEntry freezing = FrozenVersionRecord.entry(
                    review, FrozenVersionRecord.nextNumber(folder, minutes, ReviewId.of(review)), signOff, by);
            SignOffStatus approved = workbench.signOffs().of(reviewed, minutes.with(freezing));
            FrozenVersionRecord.freeze(change, freezing, approved, text, exports(workbench, reviewed, approved));
            return new Recorded(reviewed, by, approved, true, consequencesOfFreezing(workbench, review, progress));
        });
    }

    /** Throws if the vote can't be given. A quorum that was lowered may be met already; approving again then only freezes. */
    private static boolean isNew(Vote.Kind kind, String by, SignOffStatus signOff, ReviewId reviewId) {
        boolean votedOtherwise = signOff.votes().stream()
                .anyMatch(vote -> MemberNames.same(vote.by(), by) && vote.kind() != Vote.Kind.APPROVE && vote.stands());
        if (kind == Vote.Kind.APPROVE && !(votedOtherwise && signOff.frozenAsShown())) {
            boolean again = signOff.validApprovals().stream().anyMatch(approval -> MemberNames.same(approval.by(), by));
            if (again && !isDueToFreeze(signOff)) {
                throw refusal(by + " has already approved " + reviewId + " as it stands. "
                        + SignOffSentences.status(signOff));
            }
            return !again;
        }
        if (signOff.isClosed() || kind == Vote.Kind.APPROVE) {
            throw refusal(reviewId + " is frozen, so its votes can't be changed. Add a comment instead. "
                    + SignOffSentences.status(signOff));
        }
        if (kind == Vote.Kind.WITHDRAW
                && signOff.votes().stream()
                        .noneMatch(vote -> MemberNames.same(vote.by(), by)
                                && vote.kind() != kind
                                && vote.state() != Vote.State.SUPERSEDED)) {
            throw refusal(by + " has no vote on " + reviewId + " to withdraw.");
        }
        return true;
    }

    /** After other changes of data, approving again freezes fresh files of the same basket. */
    private static boolean isDueToFreeze(SignOffStatus signOff) {
        return !signOff.frozenAndUnchanged() && signOff.validApprovals().size() >= signOff.quorum();
    }

    /**
     * Adds a comment, which anyone may do at any time, and returns its review.
     *
     * @param typedSymbol empty for a comment on the whole review
     */
    public ReviewId comment(
            @Nullable String index,
            @Nullable String review,
            @Nullable LocalDate asOf,
            String typedSymbol,
            String typedText,
            String name) {
        String text = RequiredTextCheck.check(typedText, "comment");
        String by = RequiredTextCheck.check(name, "name");
        String symbol = CellText.symbolOf(typedSymbol);
        return WorkspaceChange.makeAndGet(folder, ProgressListener.NONE, change -> {
            Workbench workbench = Workbench.openFor(folder, index, ProgressListener.NONE);
            Review seen = workbench
                    .review(workbench.index(index), review, asOf, ProgressListener.NONE)
                    .review();
            if (!symbol.isEmpty()
                    && CommitteeDecisions.securityFor(symbol, seen.scheduled(), seen.asOf(), seen.market())
                            .isEmpty()) {
                throw refusal("No security has the symbol " + symbol + " at the review " + ReviewId.of(seen) + "."
                        + seen.market().suggestSymbol(symbol, seen.asOf()) + " Nothing was changed.");
            }
            change.record(ReviewMinutes.comment(ReviewId.of(seen), symbol, text, by));
            return ReviewId.of(seen);
        });
    }

    /** The review in every format, by the names of the files. */
    private static Map<String, byte[]> exports(
            Workbench workbench, ReviewWithHistory reviewed, SignOffStatus approved) {
        Map<String, byte[]> files = new TreeMap<>();
        Report report = new ReportExporter(workbench).of(reviewed, PreviewOrigin.of(workbench.name(), approved));
        try {
            for (ExportFormat format : ExportFormat.values()) {
                for (Map.Entry<String, AtomicFiles.Content> file :
                        report.files(format).entrySet()) {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    file.getValue().writeTo(bytes);
                    files.put(file.getKey(), bytes.toByteArray());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static ProblemException refusal(String message) {
        return new ProblemException(CHECK, FileLocation.NOWHERE, message);
    }
}
