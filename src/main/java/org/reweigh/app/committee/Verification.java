package org.reweigh.app.committee;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.app.WrongCall;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.DecisionLog;
import org.reweigh.files.committee.FrozenFiles;
import org.reweigh.files.committee.Statement;
import org.reweigh.files.committee.Statements;
import org.reweigh.files.committee.Version;
import org.reweigh.files.table.PendingFiles;
import org.reweigh.files.workspace.Settings;

/**
 * Whether a workspace still is what its committee approved.
 *
 * @param sound what was checked and found unchanged, in sentences
 * @param problems errors for what differs, and warnings for decisions that were made by hand
 */
public record Verification(List<String> sound, List<Problem> problems) {
    private static final String CHECK = "approval";

    /** Checks the audit trail and every frozen file, and calculates each review's latest version again. */
    public static Verification of(Path folder, Progress progress) {
        return WorkspaceChange.atRest(folder, progress, () -> {
            // A folder that is no workspace has nothing to verify.
            Settings.read(folder, new Problems());
            List<String> sound = new ArrayList<>();
            Problems problems = new Problems();
            AuditTrail trail = AuditTrail.read(folder);
            trail.breaks().forEach(problems::add);
            if (problems.list().isEmpty()) {
                sound.add(
                        trail.lines().isEmpty()
                                ? "The audit trail has no lines yet."
                                : "The audit trail's chain is whole: "
                                        + Figures.count(trail.lines().size(), "line", "lines") + ", ending in "
                                        + SignOff.brief(trail.lines()
                                                .get(trail.lines().size() - 1)
                                                .hash()) + ".");
            }
            List<Version> versions = Version.in(trail);
            int known = problems.list().size();
            FrozenFiles files = new FrozenFiles(folder, problems);
            files.check(versions);
            if (problems.list().size() == known) {
                sound.add(
                        versions.isEmpty()
                                ? "No review has been frozen."
                                : "The files of " + Figures.count(versions.size(), "frozen version", "frozen versions")
                                        + " are unchanged.");
            }
            problems.attempt(() -> {
                Workbench workbench = Workbench.open(folder, progress);
                for (Version version : versions) {
                    if (versions.stream()
                            .noneMatch(
                                    other -> other.subject().is(version.subject()) && other.line() > version.line())) {
                        String title =
                                version.subject() + ", version " + version.number() + ", as of " + version.asOf();
                        List<String> changes = changes(workbench, version, files, progress);
                        changes.forEach(change -> problems.error(CHECK, Location.NOWHERE, title + ": " + change));
                        if (changes.isEmpty()) {
                            sound.add(title + ", still gives the fingerprint " + SignOff.brief(version.fingerprint())
                                    + ".");
                        }
                    }
                }
                workbench
                        .indexes()
                        .forEach(index -> DecisionLog.editedByHand(trail, index).forEach(problems::add));
            });
            if (Files.exists(folder.resolve(PendingFiles.JOURNAL))) {
                problems.error(
                        CHECK,
                        Location.NOWHERE,
                        "A change was cut off, and can't be taken back while the folder can't be written. Open the workspace once with the right to write to it.");
            }
            return new Verification(List.copyOf(sound), problems.list());
        });
    }

    private static List<String> changes(Workbench workbench, Version version, FrozenFiles files, Progress progress) {
        try {
            Statement now = Statements.of(workbench
                    .review(
                            workbench.index(version.subject().index()),
                            version.subject().reviewName(),
                            version.asOf(),
                            progress)
                    .proForma());
            if (now.fingerprint().equals(version.fingerprint())) {
                return List.of();
            }
            return files.statement(version)
                    .map(approved -> approved.changesTo(now))
                    .filter(named -> !named.isEmpty())
                    .orElse(List.of("Its fingerprint was " + SignOff.brief(version.fingerprint()) + ", and is now "
                            + SignOff.brief(now.fingerprint()) + "."));
        } catch (Refusal | WrongCall e) {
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
