package org.reweigh.app.committee;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.DecisionAuditEntries;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenFilesCheck;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.table.source.UnsavedImportFiles;
import org.reweigh.files.workspace.SyncedFolderCheck;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/**
 * Checks that a workspace still matches what its committee approved.
 *
 * @param confirmed what was checked and found unchanged, in sentences
 * @param problems errors for what differs, and warnings for decisions that were edited by hand
 */
public record WorkspaceVerification(List<String> confirmed, List<Problem> problems) {
    private static final String CHECK = "approval";

    /** Checks the audit trail and every frozen file, and calculates each review's latest version again. */
    public static WorkspaceVerification of(Path folder, ProgressListener progress) {
        return WorkspaceChange.readLocked(folder, progress, () -> {
            // A folder that is no workspace has nothing to verify.
            WorkspaceSettings.read(folder, new ProblemCollector());
            List<String> sound = new ArrayList<>();
            ProblemCollector problems = new ProblemCollector();
            AuditTrail trail = AuditTrail.read(folder);
            trail.chainErrors().forEach(problems::add);
            if (problems.list().isEmpty()) {
                sound.add(
                        trail.lines().isEmpty()
                                ? "The audit trail has no lines yet."
                                : "The audit trail's chain is whole: "
                                        + NumberFormats.count(trail.lines().size(), "line", "lines") + ", ending in "
                                        + SignOffStatus.shortFingerprint(trail.lines()
                                                .get(trail.lines().size() - 1)
                                                .hash())
                                        + ".");
            }
            List<FrozenVersionRecord> versions = FrozenVersionRecord.in(trail);
            int known = problems.list().size();
            FrozenFilesCheck files = new FrozenFilesCheck(folder, problems);
            files.check(versions);
            if (problems.list().size() == known) {
                sound.add(
                        versions.isEmpty()
                                ? "No review has been frozen."
                                : "The files of "
                                        + NumberFormats.count(versions.size(), "frozen version", "frozen versions")
                                        + " are unchanged.");
            }
            problems.collectFrom(() -> {
                Workbench workbench = Workbench.open(folder, progress);
                for (FrozenVersionRecord version : versions) {
                    if (versions.stream()
                            .noneMatch(other ->
                                    other.reviewId().is(version.reviewId()) && other.line() > version.line())) {
                        String title =
                                version.reviewId() + ", version " + version.number() + ", as of " + version.asOf();
                        List<String> changes = changes(workbench, version, files, progress);
                        changes.forEach(change -> problems.error(CHECK, FileLocation.NOWHERE, title + ": " + change));
                        if (changes.isEmpty()) {
                            sound.add(title + ", still gives the fingerprint "
                                    + SignOffStatus.shortFingerprint(version.fingerprint()) + ".");
                        }
                    }
                }
                workbench
                        .indexes()
                        .forEach(index ->
                                DecisionAuditEntries.editedByHand(trail, index).forEach(problems::add));
            });
            SyncedFolderCheck.conflictCopies(folder).forEach(problems::add);
            if (Files.exists(folder.resolve(UnsavedImportFiles.JOURNAL))) {
                problems.error(
                        CHECK,
                        FileLocation.NOWHERE,
                        "A change was cut off, and can't be taken back while the folder can't be written. Open the workspace once with the right to write to it.");
            }
            return new WorkspaceVerification(List.copyOf(sound), problems.list());
        });
    }

    private static List<String> changes(
            Workbench workbench, FrozenVersionRecord version, FrozenFilesCheck files, ProgressListener progress) {
        try {
            FingerprintText now = FingerprintTextWriter.of(workbench
                    .review(
                            workbench.index(version.reviewId().index()),
                            version.reviewId().reviewName(),
                            version.asOf(),
                            progress)
                    .proForma());
            if (now.fingerprint().equals(version.fingerprint())) {
                return List.of();
            }
            return files.approvedText(version)
                    .map(approved -> approved.changesTo(now))
                    .filter(named -> !named.isEmpty())
                    .orElse(List.of("Its fingerprint was " + SignOffStatus.shortFingerprint(version.fingerprint())
                            + ", and is now " + SignOffStatus.shortFingerprint(now.fingerprint()) + "."));
        } catch (ProblemException | InvalidRequestException e) {
            return String.valueOf(e.getMessage())
                    .lines()
                    .map(why -> "It can't be calculated again. " + why)
                    .toList();
        }
    }

    public boolean passes() {
        return problems.stream().noneMatch(Problem::isError);
    }
}
