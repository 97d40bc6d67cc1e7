package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.index.MissingColumn;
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

    /** Prints the columns that each index still needs, and where to get them. Null means that the workspace doesn't open. */
    void printMissing(@Nullable Map<String, List<MissingColumn>> byIndex) {
        if (byIndex == null) {
            terminal().line("The workspace doesn't open yet: reweigh validate says why.");
            return;
        }
        byIndex.forEach((id, missing) -> {
            if (!missing.isEmpty()) {
                terminal().heading(id + " still needs");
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
                                    "A column can also be worked out from others, with reweigh define. Or let everyone pass the screens that you can't supply. In workspace.json, give the index any of: \"waive\": ["
                                            + screens + "]");
                }
            }
        });
    }
}
