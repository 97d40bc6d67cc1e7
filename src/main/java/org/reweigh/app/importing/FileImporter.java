package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.audit.WorkspaceChange;

/**
 * Imports files into a workspace, in four steps:
 *
 * <ol>
 *   <li>{@link #recognise} each file, at first with empty {@link ImportOptions};
 *   <li>while it has {@link RecognisedFile#questions}, or the user changes its mapping, recognise it again with their answers;
 *   <li>{@link #preview} them together, and show the plan's rows, notes and warnings;
 *   <li>{@link ImportPlan#confirm}, and open the workspace again.
 * </ol>
 *
 * Only the last step writes. Each may throw a {@link org.reweigh.core.problem.ProblemException}; one whose problem is of the check
 * {@code ambiguous} is answered with {@link ImportOptions#notation}. Make a new object for each import.
 */
public final class FileImporter {
    private final ImportPlanner importer;

    private FileImporter(ImportPlanner importer) {
        this.importer = importer;
    }

    /** It needs only a sound {@code workspace.json}. */
    public static FileImporter into(Path workspace, ProgressListener progress) {
        WorkspaceChange.recover(workspace, progress);
        return new FileImporter(new ImportPlanner(workspace, progress));
    }

    /** Looks at a file's first lines. */
    public RecognisedFile recognise(Path file, ImportOptions options) {
        if (!options.table().isEmpty() && !ImportOptions.TABLES.contains(options.table())) {
            throw new InvalidRequestException("A file can't be imported as " + options.table() + ". "
                    + SpellingSuggestions.didYouMean(options.table(), ImportOptions.TABLES));
        }
        if (options.asOf() != null) {
            NewWorkspaceRequest.checkDate(options.asOf());
        }
        return importer.recognise(file, options);
    }

    /** Reads the files whole, and checks that the workspace would still open with them. */
    public ImportPlan preview(List<RecognisedFile> files, ProgressListener progress) {
        for (RecognisedFile file : files) {
            if (!file.isReady()) {
                throw new InvalidRequestException(file.file().getFileName() + ": "
                        + file.questions().get(0).reason());
            }
        }
        return importer.plan(files, progress);
    }
}
