package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.List;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;

/**
 * Imports files into a workspace, in four steps:
 *
 * <ol>
 *   <li>{@link #recognise} each of the {@link ChosenFiles}, at first with empty {@link ImportOptions};
 *   <li>while it has {@link RecognisedFile#questions}, or the user changes its mapping, recognise it again with their answers;
 *   <li>{@link #preview} them together, and show the plan's rows, notes and warnings;
 *   <li>{@link ImportPlan#confirm}, and open the workspace again.
 * </ol>
 *
 * Only the last step writes. Each may throw a {@link org.reweigh.core.problem.ProblemException}; one whose problem is of the check
 * {@code ambiguous} is answered with {@link ImportOptions#notation}. Make a new object for each import.
 */
public final class FileImporter {
    /** The check of the error that an import's values clash with the workspace's. Replacing answers it. */
    public static final String CLASH = "clash";

    private final Path folder;
    private final FormatRecogniser recogniser;
    private final FileSurveyor surveyor;

    private FileImporter(Path folder, ProgressListener progress) {
        this.folder = folder;
        WorkspaceWithoutPrices workspace = new WorkspaceWithoutPrices(folder, progress);
        recogniser = new FormatRecogniser(folder, workspace);
        surveyor = new FileSurveyor(recogniser, workspace);
    }

    /** It needs only a sound {@code workspace.json}. */
    public static FileImporter into(Path workspace, ProgressListener progress) {
        WorkspaceChange.recover(workspace, progress);
        return new FileImporter(workspace, progress);
    }

    /** Looks at a file's first lines. */
    public RecognisedFile recognise(Path file, ImportOptions options) {
        if (!options.table().isEmpty() && !ImportOptions.KINDS.contains(options.table())) {
            throw new InvalidRequestException("A file can't be imported as " + options.table() + ". "
                    + SpellingSuggestions.didYouMean(options.table(), ImportOptions.KINDS));
        }
        if (options.asOf() != null) {
            DateRangeCheck.check(options.asOf());
        }
        return recogniser.describe(file, options);
    }

    /** Recognises a file, and reads it on its own. */
    FileSurvey survey(
            Path file, ImportOptions options, boolean first, ProblemCollector problems, ProgressListener progress) {
        return surveyor.survey(recognise(file, options), first, problems, progress);
    }

    /** Reads the files whole, and checks that the workspace would still open with them. */
    public ImportPlan preview(List<RecognisedFile> files, ProgressListener progress) {
        return preview(files, false, progress);
    }

    /** With {@code replace}, these files win wherever the workspace has other values, and the plan has their effect. */
    public ImportPlan preview(List<RecognisedFile> files, boolean replace, ProgressListener progress) {
        return preview(files, replace, replace, progress);
    }

    /** With {@code measure}, the plan has its effect whether or not it replaces. */
    ImportPlan preview(List<RecognisedFile> files, boolean replace, boolean measure, ProgressListener progress) {
        for (RecognisedFile file : files) {
            if (!file.isReady()) {
                throw new InvalidRequestException(file.file().getFileName() + ": "
                        + file.questions().get(0).reason());
            }
        }
        return new ImportPlanner(folder, recogniser, replace, progress).plan(files, measure);
    }
}
