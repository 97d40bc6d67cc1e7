package org.reweigh.app.committee;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.MemberNames;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.ApprovalRecord;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.workspace.settings.CommitteeMembers;

/** Records approvals, and freezes a review at quorum. Each call reloads the workspace under its lock. */
public final class ApprovalRecorder {
    private static final String CHECK = "approval";

    /**
     * A request to approve. Null values take their defaults.
     *
     * @param fingerprint the fingerprint that the member saw, or its start; empty to approve whatever the files give
     *     now
     */
    public record Request(
            @Nullable String index,
            @Nullable String review,
            @Nullable LocalDate asOf,
            String fingerprint,
            String by) {}

    /**
     * An approval that was recorded.
     *
     * @param froze whether it made the quorum
     */
    public record Approved(ReviewWithHistory reviewed, String by, SignOffStatus signOff, boolean froze) {}

    private final Path folder;

    public ApprovalRecorder(Path folder) {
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

    public Approved approve(Request request, ProgressListener progress) {
        String typed = RequiredTextCheck.check(request.by(), "name");
        return WorkspaceChange.makeAndGet(folder, progress, change -> {
            Workbench opened = Workbench.open(folder, progress);
            Workbench workbench = opened.onCalendarOf(opened.index(request.index()), progress);
            ReviewWithHistory reviewed =
                    workbench.review(workbench.index(request.index()), request.review(), request.asOf(), progress);
            Optional<String> obstacle = whyNotApprovable(reviewed.review());
            if (obstacle.isPresent()) {
                throw refusal(obstacle.get());
            }
            FingerprintText text = FingerprintTextWriter.of(reviewed.proForma());
            if (!text.fingerprint().startsWith(request.fingerprint().toLowerCase(Locale.ROOT))) {
                throw refusal("The review has changed since you saw it: its fingerprint is now "
                        + SignOffStatus.shortFingerprint(text.fingerprint()) + ", not "
                        + SignOffStatus.shortFingerprint(request.fingerprint())
                        + ". Look at it again, and then approve.");
            }
            CommitteeMembers committee =
                    CommitteeMembers.of(folder, reviewed.review().index().id());
            String by = committee
                    .member(typed)
                    .orElseThrow(() -> refusal(typed + " isn't a member of "
                            + reviewed.review().index().id() + "'s committee. "
                            + SpellingSuggestions.didYouMean(typed, committee.members())));
            return record(change, workbench, reviewed, text, by);
        });
    }

    private Approved record(
            WorkspaceChange change, Workbench workbench, ReviewWithHistory reviewed, FingerprintText text, String by) {
        Review review = reviewed.review();
        ReviewId reviewId = ReviewId.of(review);
        LocalDate asOf = review.asOfDate();
        AuditTrail trail = AuditTrail.read(folder);
        SignOffStatus before = workbench.signOffs().of(review, text, trail);
        List<SignOffStatus.Approval> approvals = new ArrayList<>(before.approvals());
        boolean again = before.validApprovals().stream().anyMatch(approval -> MemberNames.same(approval.by(), by));
        if (!again) {
            AuditEntry entry = ApprovalRecord.entry(reviewId, asOf, text, by);
            change.record(entry);
            approvals.add(new SignOffStatus.Approval(
                    by, entry.when(), asOf, before.fingerprint(), SignOffStatus.State.HOLDS, "holds"));
        }
        // A quorum that was lowered may be met already; asking again then only freezes.
        boolean freezes = !before.approved()
                && approvals.stream().filter(SignOffStatus.Approval::holds).count() >= before.quorum();
        if (again && !freezes) {
            throw refusal(
                    by + " has already approved " + reviewId + " as it stands. " + SignOffSentences.status(before));
        }
        if (!freezes) {
            return new Approved(
                    reviewed,
                    by,
                    new SignOffStatus(
                            before.fingerprint(),
                            before.members(),
                            before.quorum(),
                            List.copyOf(approvals),
                            before.frozen()),
                    false);
        }
        int version = FrozenVersionRecord.nextNumber(folder, trail, reviewId);
        approvals.replaceAll(approval -> approval.holds() || approval.state() == SignOffStatus.State.SUPERSEDED
                ? approval
                : approval.superseded(version));
        SignOffStatus after = new SignOffStatus(
                before.fingerprint(),
                before.members(),
                before.quorum(),
                List.copyOf(approvals),
                Optional.of(new SignOffStatus.FrozenVersion(
                        version, FrozenVersionRecord.folder(reviewId, version), asOf, before.fingerprint(), true)));
        FrozenVersionRecord.freeze(change, reviewId, after, text, exports(workbench, reviewed, after), by);
        return new Approved(reviewed, by, after, true);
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
