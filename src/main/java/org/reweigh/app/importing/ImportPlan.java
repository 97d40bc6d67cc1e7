package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;

/** An import that has been converted and checked against its workspace. Nothing is written until {@link #confirm}. */
public final class ImportPlan {
    /**
     * Clean rows that the import makes, or a whole table about its share counts.
     *
     * @param name their file within the workspace, or words for several files or for that table
     * @param size the number of rows
     * @param firstRows a sample, for a preview
     * @param isNew false if an earlier import has added them
     */
    public record Output(
            String name, String table, List<String> columns, int size, List<List<String>> firstRows, boolean isNew) {}

    /**
     * What becomes of one file, or of all the screener days of one exchange.
     *
     * @param notes how it was read, as sentences
     * @param sources the user's file that each new file comes from, by its name in the workspace
     */
    public record Part(
            List<RecognisedFile> files,
            List<Output> outputs,
            List<String> notes,
            List<Problem> warnings,
            Map<String, String> sources) {
        public RecognisedFile recognition() {
            return files.get(0);
        }

        /** Whether it sets share counts, as an edit, and adds no files. */
        public boolean setsCounts() {
            return recognition().setsCounts();
        }

        /** Its file's name, or how many files it has. */
        public String title() {
            return files.size() == 1
                    ? String.valueOf(recognition().file().getFileName())
                    : NumberFormats.count(files.size()) + " files";
        }
    }

    private final Path folder;
    private final List<Part> parts;
    private final ImportedFileChanges changes;
    private final WorkspaceTrial.Result trial;

    ImportPlan(Path folder, List<Part> parts, ImportedFileChanges changes, WorkspaceTrial.Result trial) {
        this.folder = folder;
        this.parts = List.copyOf(parts);
        this.changes = changes;
        this.trial = trial;
    }

    public List<Part> parts() {
        return parts;
    }

    /** For an import that replaces or was measured, what it does to each index's pro-forma, levels and approvals. */
    public List<String> effect() {
        return trial.sentences();
    }

    /** The approvals that it voids, and the past levels that it moves. This runs every index, with the files and without. */
    public List<String> consequences(ProgressListener progress) {
        return new WorkspaceTrial(folder, progress)
                .run(changes.toTry(), changes.deleted, true)
                .consequences();
    }

    /** The columns that each index will still need, by its id; null if the workspace won't open. */
    public @Nullable Map<String, List<MissingColumn>> missingColumns() {
        return trial.missing();
    }

    public boolean changesNothing() {
        return changes.isEmpty();
    }

    /** Like {@link #confirm(String)}, under the operating system's user name. */
    public void confirm() {
        confirm("");
    }

    /** Adds the files, all or none, and saves the mappings that were made by hand. */
    public void confirm(String by) {
        if (!changesNothing()) {
            changes.save(change -> record(
                    change,
                    AuditTrail.read(folder).lines().stream()
                                    .mapToInt(AuditLine::number)
                                    .max()
                                    .orElse(0)
                            + 1,
                    by));
        }
    }

    /** Once it is confirmed, the id of the edit that holds its share counts; otherwise 0. */
    public int editId() {
        return changes.editId();
    }

    /** Saves one more file with the import's. */
    void alsoWrite(String name, AtomicFiles.Content content) {
        changes.written.put(name, content);
    }

    /** Creates a workspace with the files in it, all or nothing. The plan must be for an empty one of the same settings. */
    void confirmInto(NewWorkspaceRequest workspace) {
        workspace.create("", change -> {
            changes.written.forEach(change::write);
            record(change, 2, "");
        });
    }

    /** An import's id is the number of its first line in the audit trail. */
    private void record(WorkspaceChange change, int id, String by) {
        for (Part part : parts) {
            List<String> added = part.outputs().stream()
                    .filter(Output::isNew)
                    .map(output -> output.name() + " (" + NumberFormats.count(output.size(), "row", "rows") + ")")
                    .toList();
            if (!part.sources().isEmpty()) {
                change.record(AuditEntry.of(
                                "import",
                                by,
                                "Imported " + part.title() + (added.isEmpty() ? "" : " as " + EnglishText.and(added)),
                                "")
                        .with("import", id)
                        .with(
                                "files",
                                part.sources().entrySet().stream()
                                        .map(file -> file.getKey() + "\t"
                                                + file.getValue().replaceAll("\\p{Cc}", " "))
                                        .collect(Collectors.joining("\n"))));
            }
        }
        changes.addEditTo(change, by);
    }
}
