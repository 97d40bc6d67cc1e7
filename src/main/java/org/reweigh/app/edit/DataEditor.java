package org.reweigh.app.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.trial.PlannedChange;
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
    private final Path folder;
    private final @Nullable Workbench open;

    public DataEditor(Path workspace, ProgressListener progress) {
        folder = Workbench.folderOf(workspace);
        open = null;
        WorkspaceChange.recover(folder, progress);
        WorkspaceSettings.bytes(folder);
    }

    /** The workbench may have a scenario, but an edit is always of the real files. */
    public DataEditor(Workbench workbench) {
        folder = workbench.folder();
        open = workbench.real();
    }

    /** The edits in force, oldest first. */
    public List<RecordedEdit> edits() {
        return file().edits();
    }

    /** The requests for the data as it is now, or as much of it as can be read. */
    public EditRequests requests(ProgressListener progress) {
        return new EditRequests(
                open == null
                        ? WorkspaceLoader.loadDespiteErrors(folder, progress).market()
                        : open.market(),
                new WorkspaceWithoutPrices(folder, progress));
    }

    /** Plans the edits that {@code typed} gets from the requests. Their notes come first in its effect. */
    public PlannedChange plan(Function<EditRequests, List<DataEdit>> typed, ProgressListener progress) {
        EditRequests requests = requests(progress);
        List<DataEdit> changes = typed.apply(requests);
        WorkspaceTrial.Result trial = tryOut(file().with(changes, "", ""), changes, progress);
        return new PlannedChange(
                changes.stream().map(change -> change.describe() + ".").toList(),
                Stream.concat(requests.notes().stream(), trial.effect().stream())
                        .toList(),
                trial.consequences(),
                (reason, by) -> WorkspaceChange.makeAndGet(
                        folder, ProgressListener.NONE, change -> EditsFile.add(change, changes, reason, by)));
    }

    public PlannedChange planUndo(int id, ProgressListener progress) {
        String what = "Take back edit " + id + ": " + find(id).describe();
        WorkspaceTrial.Result trial = tryOut(file().without(id), find(id).changes(), progress);
        return new PlannedChange(
                List.of(what + "."),
                trial.effect(),
                trial.consequences(),
                (reason, by) -> WorkspaceChange.makeAndGet(folder, ProgressListener.NONE, change -> {
                    change.write(EditsFile.NAME, file().without(find(id).id()).content())
                            .record(AuditEntry.of("correction", by, what, reason)
                                    .with("undone", id));
                    return 0;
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

    /** Throws if the workspace would no longer open. A mark on a warning changes no data, so it needs no trial. */
    private WorkspaceTrial.Result tryOut(EditsFile after, List<DataEdit> changes, ProgressListener progress) {
        if (changes.stream().allMatch(DataEdit.MarkChecked.class::isInstance)) {
            return new WorkspaceTrial.Result(List.of(), List.of(), List.of(), null);
        }
        WorkspaceTrial.Result result = new WorkspaceTrial(folder, progress)
                .against(open)
                .run(Map.of(EditsFile.NAME, after.content()), Set.of(), true);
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
        return result;
    }
}
