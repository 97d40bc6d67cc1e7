package org.reweigh.app.committee;

import java.nio.file.Path;
import java.util.Optional;
import org.reweigh.app.WrongCall;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Progress;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.Subject;
import org.reweigh.files.table.Row;

/**
 * Records the committee's decisions. Each reads the workspace anew under its lock, so that it builds on what colleagues
 * have saved, and is tried on the rules before anything is written.
 */
public final class Decisions {
    private final Path folder;

    public Decisions(Path folder) {
        this.folder = folder;
    }

    /** Includes or excludes a security; with no kind, clears its decision. */
    public Decided decide(
            Subject subject,
            String typed,
            Optional<Decision.Kind> kind,
            String reason,
            String name,
            Progress progress) {
        String why = Needed.text(reason, "reason");
        String by = Needed.text(name, "name");
        String symbol = Row.symbolOf(typed);
        return WorkspaceChange.get(
                folder,
                progress,
                change -> new Deciding(change, subject, symbol, progress)
                        .put(
                                kind.map(made ->
                                        new Decision(subject.review(), symbol, made, why, by, Location.NOWHERE)),
                                by,
                                why));
    }

    /** Brings back the decision that another replaced, as a new change. The trail keeps both. */
    public Decided undo(Decided decided, Progress progress) {
        return WorkspaceChange.get(folder, progress, change -> {
            Deciding deciding = new Deciding(change, decided.subject(), decided.symbol(), progress);
            if (!Decided.same(deciding.standing(), decided.after())) {
                throw new WrongCall("The decision on " + decided.symbol()
                        + " has been changed since, so it can't be undone. Reload, and decide again.");
            }
            return deciding.put(decided.before(), decided.by(), "Undo of the last change to this decision");
        });
    }
}
