package org.reweigh.files.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.AtomicFiles;
import org.reweigh.files.table.PendingFiles;

/** An import that has been worked out and tried against its workspace. Nothing is written until {@link #confirm}. */
public final class ImportPlan {
    /**
     * A clean file that the import makes.
     *
     * @param name within the workspace
     * @param isNew false if an earlier import has added it
     */
    public record Output(String name, CleanTable rows, boolean isNew) {}

    /**
     * What becomes of one file.
     *
     * @param notes how it was read, as sentences
     */
    public record Part(Recognition recognition, List<Output> outputs, List<String> notes, List<Problem> warnings) {}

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

    /** Adds the files, all or none, and saves the mappings that were made by hand. */
    public void confirm() {
        if (!files.isEmpty()) {
            PendingFiles.add(folder, files, mappings);
        }
    }
}
