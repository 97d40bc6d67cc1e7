package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.data.DataFixer;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The base class of commands that take a workspace's folder, which may be new or have errors. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExample:%n")
abstract class AbstractFolderCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    ReweighCommand parent;

    @Parameters(index = "0", paramLabel = "WORKSPACE", description = "The workspace's folder.")
    Path workspace = Path.of("");

    Terminal terminal() {
        return requireNonNull(parent).terminal;
    }

    <T> T work(Function<ProgressListener, T> job) {
        return requireNonNull(parent).work(job);
    }

    /** Prints the columns that the rules still need, and where to get them. */
    void printMissing() {
        Workbench workbench;
        try {
            workbench = work(progress -> Workbench.open(workspace, progress));
        } catch (ProblemException refusal) {
            terminal().line("The workspace doesn't open yet: reweigh validate says why.");
            return;
        }
        for (IndexDefinition each : workbench.indexes()) {
            List<MissingColumn> missing = new DataFixer(workbench)
                    .missingColumns(each).stream().filter(MissingColumn::blocks).toList();
            if (!missing.isEmpty()) {
                terminal().heading(each.id() + " still needs");
                missing.stream()
                        .map(column -> column.column() + ": " + column.source())
                        .distinct()
                        .forEach(line -> terminal().paragraph("  ", line));
                String screens = missing.stream()
                        .filter(MissingColumn::canBeWaived)
                        .map(column -> '"' + column.screen() + '"')
                        .distinct()
                        .collect(Collectors.joining(", "));
                if (!screens.isEmpty()) {
                    terminal()
                            .paragraph(
                                    "  ",
                                    "Or let everyone pass the screens that you can't supply. In workspace.json, give the index any of: \"waive\": ["
                                            + screens + "]");
                }
            }
        }
    }
}
