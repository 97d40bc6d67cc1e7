package org.reweigh.app.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/**
 * Makes and takes back the user's edits. Each is first tried against the workspace, which needn't open: an edit may be what
 * mends it. Get the changes from an {@link EditRequests} or from {@link WarningFixes}.
 */
public final class DataEditor {
    /**
     * An edit, or the taking back of one, that has been tried and isn't saved yet.
     *
     * @param changes what it is, as sentences
     * @param effect what it does to each index's pro-forma and last level
     */
    public record Plan(List<String> changes, List<String> effect, IntSupplier saver) {
        /** Saves it, with its line in the audit trail, and returns the edit's id. */
        public int confirm() {
            return saver.getAsInt();
        }
    }

    private final Path folder;

    public DataEditor(Path workspace, ProgressListener progress) {
        folder = Workbench.folderOf(workspace);
        WorkspaceChange.recover(folder, progress);
        WorkspaceSettings.bytes(folder);
    }

    /** The edits in force, oldest first. */
    public List<RecordedEdit> edits() {
        return file().edits();
    }

    /** The requests for the data as it is now, or as much of it as can be read. */
    public EditRequests requests(ProgressListener progress) {
        return new EditRequests(
                WorkspaceLoader.loadDespiteErrors(folder, progress).market(),
                new WorkspaceWithoutPrices(folder, progress));
    }

    /** Throws if the workspace would no longer open. The reason may be empty. */
    public Plan plan(List<DataEdit> changes, String reason, String by, ProgressListener progress) {
        String why = reason.isEmpty() ? "" : RequiredTextCheck.check(reason, "reason");
        String who = RequiredTextCheck.check(by, "name");
        boolean measure = !changes.stream().allMatch(DataEdit.MarkChecked.class::isInstance);
        return new Plan(
                changes.stream().map(change -> change.describe() + ".").toList(),
                effect(file().with(changes, why, who), measure, progress),
                () -> WorkspaceChange.makeAndGet(
                        folder, ProgressListener.NONE, change -> EditsFile.add(change, changes, why, who)));
    }

    public Plan planUndo(int id, String reason, String by, ProgressListener progress) {
        String what = "Take back edit " + id + ": " + find(id).describe();
        return new Plan(
                List.of(what + "."),
                effect(file().without(id), true, progress),
                () -> WorkspaceChange.makeAndGet(folder, ProgressListener.NONE, change -> {
                    change.write(EditsFile.NAME, file().without(find(id).id()).content())
                            .record(AuditEntry.of("correction", by, what, reason)
                                    .with("undone", id));
                    return id;
                }));
    }

    private RecordedEdit find(int id) {
        return edits().stream()
                .filter(edit -> edit.id() == id)
                .findFirst()
                .orElseThrow(() -> new InvalidRequestException(
                        "There is no edit " + id + " in force. Choose one from the list of edits."));
    }

    private EditsFile file() {
        return EditsFile.read(folder.resolve(EditsFile.NAME));
    }

    private List<String> effect(EditsFile after, boolean measure, ProgressListener progress) {
        WorkspaceTrial.Result result =
                new WorkspaceTrial(folder, progress).run(Map.of(EditsFile.NAME, after.content()), Set.of(), measure);
        if (!result.newErrors().isEmpty()) {
            throw new ProblemException(Stream.concat(
                            Stream.of(Problem.error(
                                    "edit",
                                    FileLocation.NOWHERE,
                                    "Nothing was changed, because the workspace would no longer open:")),
                            result.newErrors().stream()
                                    .map(error -> error.location().file().equals(EditsFile.NAME)
                                            ? error.reworded(FileLocation.NOWHERE, error.message())
                                            : error))
                    .toList());
        }
        return result.sentences();
    }
}
