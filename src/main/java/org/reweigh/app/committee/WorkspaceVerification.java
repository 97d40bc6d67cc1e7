package org.reweigh.app.committee;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.basket.WeightChanges;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.ChangeAuditEntries;
import org.reweigh.files.committee.DecisionAuditEntries;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenFilesCheck;
import org.reweigh.files.committee.FrozenFilesReader;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.table.source.UnsavedImportFiles;
import org.reweigh.files.workspace.SyncedFolderCheck;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/**
 * Checks that a workspace still matches what its committee approved.
 *
 * @param confirmed what was checked and found unchanged, in sentences
 * @param problems errors for what differs, and warnings for other changes of data and for rows that were edited by hand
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
            new FrozenFilesCheck(folder, problems).check(versions);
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
                FrozenVersionRecord.latest(versions)
                        .forEach(version -> recalculate(version, workbench, problems, progress)
                                .ifPresent(sound::add));
                workbench
                        .indexes()
                        .forEach(index -> Stream.of(
                                        DecisionAuditEntries.editedByHand(trail, index),
                                        ChangeAuditEntries.editedByHand(trail, index))
                                .flatMap(List::stream)
                                .forEach(problems::add));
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

    /** Runs a version's review again, under the revisions that it was approved under. Returns a sentence if it stands. */
    private static Optional<String> recalculate(
            FrozenVersionRecord version, Workbench workbench, ProblemCollector problems, ProgressListener progress) {
        String title = version.reviewId() + ", version " + version.number() + ", as of " + version.asOf();
        Function<IndexDefinition, Review> run = index -> workbench
                .review(index, version.reviewId().reviewName(), version.asOf(), progress)
                .review();
        try {
            IndexDefinition index = workbench.index(version.reviewId().index());
            ProForma then = workbench
                    .review(
                            version.revisions().applyTo(index),
                            version.reviewId().reviewName(),
                            version.asOf(),
                            progress)
                    .proForma();
            FingerprintText now = FingerprintTextWriter.of(then);
            if (!then.review().index().equals(index)) {
                correction(then.review(), () -> run.apply(index))
                        .ifPresent(effect -> problems.add(Problem.warning(
                                CHECK,
                                FileLocation.NOWHERE,
                                title + ": A built-in rule book has been corrected since, and " + effect
                                        + " The index runs as approved until the review is approved again.")));
            }
            if (now.fingerprint().equals(version.fingerprint())) {
                return Optional.of(title + ", still gives the fingerprint "
                        + SignOffStatus.shortFingerprint(version.fingerprint()) + ".");
            }
            Optional<FingerprintText> approved = new FrozenFilesReader(workbench.folder()).approvedText(version);
            boolean stands = approved.filter(now::hasSameOutcome).isPresent();
            approved.map(text -> text.changesTo(now))
                    .filter(named -> !named.isEmpty())
                    .orElse(List.of("Its fingerprint was " + SignOffStatus.shortFingerprint(version.fingerprint())
                            + ", and is now " + SignOffStatus.shortFingerprint(now.fingerprint()) + "."))
                    .forEach(change -> problems.add(
                            stands
                                    ? Problem.warning(CHECK, FileLocation.NOWHERE, title + ": " + change)
                                    : Problem.error(CHECK, FileLocation.NOWHERE, title + ": " + change)));
            return Optional.of(
                            title + ", still gives its names, weights and index shares, though other data has changed.")
                    .filter(sentence -> stands);
        } catch (ProblemException | InvalidRequestException e) {
            String.valueOf(e.getMessage())
                    .lines()
                    .forEach(why -> problems.error(
                            CHECK, FileLocation.NOWHERE, title + ": It can't be calculated again. " + why));
            return Optional.empty();
        }
    }

    /** What today's revisions would do to a review, if anything. */
    private static Optional<String> correction(Review approved, Supplier<Review> corrected) {
        try {
            return Optional.of(new WeightChanges(
                            approved.weights(), corrected.get().weights()))
                    .filter(changes -> changes.exceed(1e-9))
                    .map(changes -> "under it the basket " + changes.describe());
        } catch (ProblemException refusal) {
            return Optional.of("gives no result: " + refusal.problems().get(0).message());
        }
    }

    public boolean passes() {
        return problems.stream().noneMatch(Problem::isError);
    }
}
