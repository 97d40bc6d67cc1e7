package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.core.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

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

    @Spec
    @Nullable
    CommandSpec spec;

    abstract void run(Workbench workbench, Terminal terminal);

    @Override
    public Integer call() {
        Path path = requireNonNull(workspace);
        Terminal terminal = requireNonNull(parent).terminal;
        Workbench workbench = work(progress -> IndexOption.in(requireNonNull(spec))
                .map(option -> option.open(path, progress))
                .orElseGet(() -> Workbench.open(path, progress)));
        workbench.scenario().ifPresent(scenario -> {
            terminal.title("SCENARIO \"" + scenario.name() + "\": these are not the real figures");
            scenario.sentences().forEach(sentence -> terminal.paragraph("  ", sentence));
            terminal.line("");
        });
        run(workbench, terminal);
        workbench.scenario().ifPresent(scenario -> terminal.heading("End of the scenario \"" + scenario.name() + "\""));
        return Cli.DONE;
    }

    <T> T work(Function<Progress, T> job) {
        return requireNonNull(parent).work(job);
    }
}
