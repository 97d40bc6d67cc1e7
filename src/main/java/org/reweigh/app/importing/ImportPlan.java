package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.table.source.UnsavedImportFiles;

/** An import that has been converted and checked against its workspace. Nothing is written until {@link #confirm}. */
public final class ImportPlan {
    /**
     * A clean file that the import makes.
     *
     * @param name relative to the workspace
     * @param size its number of rows
     * @param firstRows a sample, for a preview
     * @param isNew false if an earlier import has added it
     */
    public record Output(
            String name, String table, List<String> columns, int size, List<List<String>> firstRows, boolean isNew) {}

    /**
     * What becomes of one file.
     *
     * @param notes how it was read, as sentences
     */
    public record Part(RecognisedFile recognition, List<Output> outputs, List<String> notes, List<Problem> warnings) {}

    private final Path folder;
    private final List<Part> parts;
    private final Map<String, AtomicFiles.Content> files;
    private final Map<String, AtomicFiles.Content> mappings;

    ImportPlan(
            Path folder,
            List<Part> parts,
            Map<String, AtomicFiles.Content> files,
            Map<String, AtomicFiles.Content> mappings) {
        this.folder = folder;
        this.parts = List.copyOf(parts);
        this.files = files;
        this.mappings = mappings;
    }

    public List<Part> parts() {
        return parts;
    }

    public boolean changesNothing() {
        return files.isEmpty();
    }

    /** Like {@link #confirm(String)}, under the operating system's user name. */
    public void confirm() {
        confirm("");
    }

    /** Adds the files, all or none, and saves the mappings that were made by hand. */
    public void confirm(String by) {
        if (files.isEmpty()) {
            return;
        }
        WorkspaceChange.make(folder, change -> {
            UnsavedImportFiles.clear(folder);
            files.forEach(change::write);
            mappings.forEach(change::write);
            for (Part part : parts) {
                List<String> added = part.outputs().stream()
                        .filter(Output::isNew)
                        .map(output -> output.name() + " (" + NumberFormats.count(output.size(), "row", "rows") + ")")
                        .toList();
                if (!added.isEmpty()) {
                    change.record(AuditEntry.of(
                            "import",
                            by,
                            "Imported " + part.recognition().file().getFileName() + " as " + EnglishText.and(added),
                            ""));
                }
            }
        });
    }
}
