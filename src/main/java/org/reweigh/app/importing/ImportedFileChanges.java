package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.importing.screener.ScreenerSeriesUpdate;
import org.reweigh.files.importing.screener.StoredScreenerDay;
import org.reweigh.files.table.source.UnsavedImportFiles;
import org.reweigh.files.workspace.edit.EditsFile;

/** The files that an import or its removal writes and deletes, and its edit, saved all or not at all. */
final class ImportedFileChanges {
    final Map<String, AtomicFiles.Content> written = new LinkedHashMap<>();
    final Set<String> deleted = new TreeSet<>();

    private final Path folder;
    private final List<Object> screenersBefore;
    private boolean readsScreeners;
    private List<DataEdit> edit = List.of();
    private String reason = "";
    private int editId;

    ImportedFileChanges(Path folder) {
        this.folder = folder;
        screenersBefore = screeners();
    }

    void add(ScreenerSeriesUpdate update, ProgressListener progress) {
        update.finish(progress);
        written.putAll(update.written);
        deleted.addAll(update.deleted);
        readsScreeners = true;
    }

    void edit(List<DataEdit> changes, String why) {
        edit = changes;
        reason = why;
    }

    boolean isEmpty() {
        return written.isEmpty() && edit.isEmpty();
    }

    /** The files to try the changes with: those written, and the edits with this one. */
    Map<String, AtomicFiles.Content> toTry() {
        Map<String, AtomicFiles.Content> all = new LinkedHashMap<>(written);
        if (!edit.isEmpty()) {
            all.put(
                    EditsFile.NAME,
                    EditsFile.read(folder.resolve(EditsFile.NAME))
                            .with(edit, reason, "")
                            .content());
        }
        return all;
    }

    /** Adds the edit to those that the workspace has by then. */
    void addEditTo(WorkspaceChange change, String by) {
        editId = edit.isEmpty() ? 0 : EditsFile.add(change, edit, reason, by);
    }

    int editId() {
        return editId;
    }

    /** {@code recorder} adds the lines of the audit trail. */
    void save(Consumer<WorkspaceChange> recorder) {
        WorkspaceChange.make(folder, change -> {
            // Each screener day's rows were inferred from the days before it.
            if (readsScreeners && !screeners().equals(screenersBefore)) {
                throw new ProblemException(
                        "import",
                        FileLocation.of(StoredScreenerDay.FOLDER),
                        "Someone else has changed the screener days meanwhile. Nothing was changed: try again.");
            }
            UnsavedImportFiles.clear(folder);
            written.forEach(change::write);
            deleted.forEach(change::delete);
            recorder.accept(change);
        });
    }

    private List<Object> screeners() {
        return StoredScreenerDay.findAll(folder).stream()
                .<Object>map(
                        day -> List.of(day, folder.resolve(day.name()).toFile().lastModified()))
                .toList();
    }
}
