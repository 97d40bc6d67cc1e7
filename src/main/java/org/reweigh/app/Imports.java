package org.reweigh.app;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Progress;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.importing.ImportOptions;
import org.reweigh.files.importing.ImportPlan;
import org.reweigh.files.importing.Importer;
import org.reweigh.files.importing.Recognition;

/**
 * Imports files into a workspace, in four steps:
 *
 * <ol>
 *   <li>{@link #recognise} each file, at first with empty {@link ImportOptions};
 *   <li>while it has {@link Recognition#needs}, or the user changes its mapping, recognise it again with their answers;
 *   <li>{@link #preview} them together, and show the plan's rows, notes and warnings;
 *   <li>{@link ImportPlan#confirm}, and open the workspace again.
 * </ol>
 *
 * Only the last step writes. Each may throw a {@link org.reweigh.core.work.Refusal}; one whose problem is of the check
 * {@code ambiguous} is answered with {@link ImportOptions#notation}. Make a new object for each import.
 */
public final class Imports {
    private final Importer importer;

    private Imports(Importer importer) {
        this.importer = importer;
    }

    /** It needs only a sound {@code workspace.json}. */
    public static Imports into(Path workspace, Progress progress) {
        WorkspaceChange.settle(workspace, progress);
        return new Imports(new Importer(workspace, progress));
    }

    /** Looks at a file's first lines. */
    public Recognition recognise(Path file, ImportOptions options) {
        if (!options.table().isEmpty() && !ImportOptions.TABLES.contains(options.table())) {
            throw new WrongCall("A file can't be imported as " + options.table() + ". "
                    + Words.remedy(options.table(), ImportOptions.TABLES));
        }
        if (options.asOf() != null) {
            NewWorkspace.checkDate(options.asOf());
        }
        return importer.recognise(file, options);
    }

    /** Reads the files whole, and checks that the workspace would still open with them. */
    public ImportPlan preview(List<Recognition> files, Progress progress) {
        for (Recognition file : files) {
            if (!file.isReady()) {
                throw new WrongCall(
                        file.file().getFileName() + ": " + file.needs().get(0).reason());
            }
        }
        return importer.plan(files, progress);
    }
}
