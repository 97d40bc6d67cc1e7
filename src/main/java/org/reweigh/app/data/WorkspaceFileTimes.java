package org.reweigh.app.data;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.disk.SystemFileNames;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.settings.RuleBookFolder;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** The sizes and modification times of a workspace's files, to detect that they have changed on disk. */
public record WorkspaceFileTimes(Map<Path, List<Long>> files) {

    public static WorkspaceFileTimes of(Path folder) {
        Map<Path, List<Long>> files = new HashMap<>();
        for (File entry : children(folder.toFile())) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            if (name.equals(WorkspaceSettings.FILE)
                    || name.equals(AuditTrail.FILE)
                    || name.equals(EditsFile.NAME)
                    || name.equals(RuleBookFolder.NAME)
                    || WorkspaceTables.NAMES.contains(name.replaceFirst("\\..*", ""))) {
                add(entry, files);
            }
        }
        return new WorkspaceFileTimes(files);
    }

    private static void add(File file, Map<Path, List<Long>> files) {
        if (file.isDirectory()) {
            children(file).forEach(child -> add(child, files));
        } else {
            files.put(file.toPath(), List.of(file.length(), file.lastModified()));
        }
    }

    /** A spreadsheet's lock file comes and goes with no change of data. */
    private static List<File> children(File folder) {
        File[] children =
                folder.listFiles((parent, name) -> !name.startsWith(".") && !SystemFileNames.isHarmless(name));
        return children == null ? List.of() : List.of(children);
    }
}
