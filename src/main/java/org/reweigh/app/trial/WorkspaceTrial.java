package org.reweigh.app.trial;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.TemporaryFolder;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.tables.PendingFiles;

/** Tries changes to a workspace's files from a temporary folder, before anything is saved. */
public final class WorkspaceTrial {
    /**
     * What a trial found.
     *
     * @param newErrors those that the workspace would have, and hasn't now
     * @param effect what the changes do to each index's last level and pro-forma, as sentences; empty unless asked for
     * @param consequences the approvals that they void and the past levels that they move; likewise
     * @param missing the columns that each index would still need, by its id; null if the workspace wouldn't open
     */
    public record Result(
            List<Problem> newErrors,
            List<String> effect,
            List<String> consequences,
            @Nullable Map<String, List<MissingColumn>> missing) {
        public List<String> sentences() {
            return Stream.concat(effect.stream(), consequences.stream()).toList();
        }
    }

    private final Path folder;
    private final ProgressListener progress;
    private @Nullable Workbench opened;

    public WorkspaceTrial(Path folder, ProgressListener progress) {
        this.folder = folder;
        this.progress = progress;
    }

    /** Compares with a workspace that is open already, which saves reading and calculating it again. */
    public WorkspaceTrial against(@Nullable Workbench open) {
        opened = open;
        return this;
    }

    /** The columns that keep each index from a result, by its id. */
    public static Map<String, List<MissingColumn>> missingColumns(Workbench workbench) {
        Map<String, List<MissingColumn>> missing = new LinkedHashMap<>();
        workbench
                .indexes()
                .forEach(index -> missing.put(
                        index.id(),
                        MissingColumn.findAllOfEditions(index, workbench.market()).stream()
                                .filter(MissingColumn::blocks)
                                .toList()));
        return missing;
    }

    /** With {@code measure}, it also runs every index before and after. */
    public Result run(Map<String, AtomicFiles.Content> written, Set<String> deleted, boolean measure) {
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            PendingFiles pending = pending(scratch, written, deleted);
            Workbench after;
            try {
                after = Workbench.openWith(folder, null, pending, progress);
            } catch (ProblemException refusal) {
                return new Result(
                        newAmong(refusal),
                        measure
                                ? List.of("The workspace doesn't open with this change, so its effect can't be shown.")
                                : List.of(),
                        List.of(),
                        null);
            }
            return measure
                    ? measure(after, pending)
                    : new Result(List.of(), List.of(), List.of(), missingColumns(after));
        } catch (IOException e) {
            throw TemporaryFolder.unwritable(e);
        }
    }

    /** Reads the workspace as it would be with the changes. Throws if it wouldn't open. */
    public Workspace load(Map<String, AtomicFiles.Content> written, Set<String> deleted) {
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            return WorkspaceLoader.load(folder, LoadOptions.DEFAULT, pending(scratch, written, deleted), progress);
        } catch (IOException e) {
            throw TemporaryFolder.unwritable(e);
        }
    }

    private static PendingFiles pending(
            TemporaryFolder scratch, Map<String, AtomicFiles.Content> written, Set<String> deleted) throws IOException {
        Map<String, Path> paths = new LinkedHashMap<>();
        for (Map.Entry<String, AtomicFiles.Content> file : written.entrySet()) {
            paths.put(file.getKey(), scratch.write(file.getKey(), file.getValue()));
        }
        return new PendingFiles(paths, deleted);
    }

    private List<Problem> newAmong(ProblemException refusal) {
        List<Problem> errors = new ArrayList<>(
                refusal.problems().stream().filter(Problem::isError).toList());
        try {
            Workbench.open(folder, progress);
        } catch (ProblemException already) {
            errors.removeAll(already.problems());
        }
        return errors;
    }

    private Result measure(Workbench after, PendingFiles pending) {
        Optional<Workbench> before = open();
        List<String> sentences = new ArrayList<>();
        List<String> consequences = new ArrayList<>();
        for (IndexDefinition index : after.indexes()) {
            Workbench own =
                    index.ruleBook().calendar() == after.market().calendar().kind()
                            ? after
                            : Workbench.openWith(folder, index, pending, progress);
            sentences.addAll(IndexFigures.of(own, index.id(), progress)
                    .describeChangeFrom(before.map(open -> IndexFigures.of(open, index.id(), progress))));
            before.ifPresent(open -> consequences.addAll(ChangeConsequences.of(open, own, index.id(), progress)));
        }
        return new Result(List.of(), sentences, consequences, missingColumns(after));
    }

    private Optional<Workbench> open() {
        try {
            return Optional.of(opened == null ? Workbench.open(folder, progress) : opened);
        } catch (ProblemException refusal) {
            return Optional.empty();
        }
    }
}
