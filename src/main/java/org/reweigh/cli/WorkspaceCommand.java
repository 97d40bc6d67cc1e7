package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.core.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** A command that opens a workspace. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExample:%n")
abstract class WorkspaceCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Cli parent;

    @Parameters(index = "0", paramLabel = "WORKSPACE", description = "The workspace's folder.")
    @Nullable
    Path workspace;

    abstract void run(Workbench workbench, Terminal terminal);

    @Override
    public Integer call() {
        run(work(progress -> Workbench.open(requireNonNull(workspace), progress)), requireNonNull(parent).terminal);
        return Cli.DONE;
    }

    <T> T work(Function<Progress, T> job) {
        return requireNonNull(parent).work(job);
    }
}
