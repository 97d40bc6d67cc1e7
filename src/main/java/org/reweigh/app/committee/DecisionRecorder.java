package org.reweigh.app.committee;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.audit.WorkspaceChange;

/**
 * Records the committee's decisions. Each call reloads the workspace under its lock, so that it sees colleagues'
 * changes, and tests the decision before writing it.
 */
public final class DecisionRecorder {
    private final Path folder;

    public DecisionRecorder(Path folder) {
        this.folder = folder;
    }

    /** Which approvals a decision would void, and what it would do to past levels. With none, it is about clearing one. */
    public static List<String> consequences(
            Workbench workbench,
            ReviewId reviewId,
            String symbol,
            Optional<Decision> decision,
            ProgressListener progress) {
        return new DecisionChange(workbench, reviewId, symbol, progress).consequences(decision);
    }

    /** Includes or excludes a security; with no kind, clears its decision. */
    public DecisionResult decide(
            ReviewId reviewId,
            String typed,
            Optional<Decision.Kind> kind,
            String reason,
            String name,
            ProgressListener progress) {
        String why = RequiredTextCheck.check(reason, "reason");
        String by = RequiredTextCheck.check(name, "name");
        String symbol = CellText.symbolOf(typed);
        return WorkspaceChange.makeAndGet(
                folder,
                progress,
                change -> new DecisionChange(
                                Workbench.openFor(folder, reviewId.index(), progress), reviewId, symbol, progress)
                        .put(
                                change,
                                kind.map(made ->
                                        new Decision(reviewId.review(), symbol, made, why, by, FileLocation.NOWHERE)),
                                by,
                                why));
    }

    /** Restores the previous decision, as a new change. The audit trail keeps both. */
    public DecisionResult undo(DecisionResult decided, ProgressListener progress) {
        return WorkspaceChange.makeAndGet(folder, progress, change -> {
            DecisionChange decisionChange = new DecisionChange(
                    Workbench.openFor(folder, decided.reviewId().index(), progress),
                    decided.reviewId(),
                    decided.symbol(),
                    progress);
            if (!DecisionResult.same(decisionChange.current(), decided.after())) {
                throw new InvalidRequestException("The decision on " + decided.symbol()
                        + " has been changed since, so it can't be undone. Reload, and decide again.");
            }
            return decisionChange.put(
                    change, decided.before(), decided.by(), "Undo of the last change to this decision");
        });
    }
}
