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
import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.Signature;
import org.reweigh.files.committee.Statement;
import org.reweigh.files.committee.Statements;
import org.reweigh.files.committee.Subject;
import org.reweigh.files.committee.Version;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.Report;
import org.reweigh.files.workspace.Roster;

/** Records approvals, and freezes a review at quorum. Each reads the workspace anew under its lock. */
public final class Approvals {
    private static final String CHECK = "approval";

    /**
     * What someone asks to approve. Whatever is null takes its default.
     *
     * @param fingerprint that of what they saw, or its start; empty for whatever the files give now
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
    public record Approved(Reviewed reviewed, String by, SignOff signOff, boolean froze) {}

    private final Path folder;

    public Approvals(Path folder) {
        this.folder = folder;
    }

    /** Why nobody can approve a review, if so. */
    public static Optional<String> obstacle(Review review) {
        return review.indicative()
                ? Optional.of("An indicative review can't be approved. This one needs the close of its reference date, "
                        + review.market().date(review.scheduled().referenceDay()) + ", and is seen as of "
                        + review.asOfDate() + ".")
                : Optional.empty();
    }

    public Approved approve(Request request, Progress progress) {
        String typed = Needed.text(request.by(), "name");
        return WorkspaceChange.get(folder, progress, change -> {
            Workbench opened = Workbench.open(folder, progress);
            Workbench workbench = opened.onCalendarOf(opened.index(request.index()), progress);
            Reviewed reviewed =
                    workbench.review(workbench.index(request.index()), request.review(), request.asOf(), progress);
            Optional<String> obstacle = obstacle(reviewed.review());
            if (obstacle.isPresent()) {
                throw refusal(obstacle.get());
            }
            Statement statement = Statements.of(reviewed.proForma());
            if (!statement.fingerprint().startsWith(request.fingerprint().toLowerCase(Locale.ROOT))) {
                throw refusal("The review has changed since you saw it: its fingerprint is now "
                        + SignOff.brief(statement.fingerprint()) + ", not " + SignOff.brief(request.fingerprint())
                        + ". Look at it again, and then approve.");
            }
            Roster roster = Roster.of(folder, reviewed.review().index().id());
            String by = roster.member(typed)
                    .orElseThrow(() -> refusal(typed + " isn't a member of "
                            + reviewed.review().index().id() + "'s committee. "
                            + Words.remedy(typed, roster.members())));
            return record(change, workbench, reviewed, statement, by);
        });
    }

    private Approved record(
            WorkspaceChange change, Workbench workbench, Reviewed reviewed, Statement statement, String by) {
        Review review = reviewed.review();
        Subject subject = Subject.of(review);
        LocalDate asOf = review.asOfDate();
        AuditTrail trail = AuditTrail.read(folder);
        SignOff before = workbench.signOffs().of(review, statement, trail);
        List<SignOff.Approval> approvals = new ArrayList<>(before.approvals());
        boolean again = before.holding().stream().anyMatch(approval -> Roster.same(approval.by(), by));
        if (!again) {
            AuditEntry entry = Signature.entry(subject, asOf, statement, by);
            change.record(entry);
            approvals.add(
                    new SignOff.Approval(by, entry.when(), asOf, before.fingerprint(), SignOff.State.HOLDS, "holds"));
        }
        // A quorum that was lowered may be met already; asking again then only freezes.
        boolean freezes = !before.approved()
                && approvals.stream().filter(SignOff.Approval::holds).count() >= before.quorum();
        if (again && !freezes) {
            throw refusal(by + " has already approved " + subject + " as it stands. " + before.sentence());
        }
        if (!freezes) {
            return new Approved(
                    reviewed,
                    by,
                    new SignOff(
                            before.fingerprint(),
                            before.members(),
                            before.quorum(),
                            List.copyOf(approvals),
                            before.frozen()),
                    false);
        }
        int version = Version.next(folder, trail, subject);
        approvals.replaceAll(approval -> approval.holds() || approval.state() == SignOff.State.SUPERSEDED
                ? approval
                : approval.superseded(version));
        SignOff after = new SignOff(
                before.fingerprint(),
                before.members(),
                before.quorum(),
                List.copyOf(approvals),
                Optional.of(new SignOff.Frozen(
                        version, Version.folder(subject, version), asOf, before.fingerprint(), true)));
        Version.freeze(change, subject, after, statement, exports(workbench, reviewed, after), by);
        return new Approved(reviewed, by, after, true);
    }

    /** The review in every format, by the names of the files. */
    private static Map<String, byte[]> exports(Workbench workbench, Reviewed reviewed, SignOff approved) {
        Map<String, byte[]> files = new TreeMap<>();
        Report report = workbench.exports().of(reviewed, Marks.of(workbench.name(), approved));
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

    private static Refusal refusal(String message) {
        return new Refusal(CHECK, Location.NOWHERE, message);
    }
}
