package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.cli.option.IndexRunOptions;
import org.reweigh.cli.output.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base class of commands that need the workspace loaded. */
abstract class AbstractWorkspaceCommand extends AbstractFolderCommand {
    @Spec
    @Nullable
    CommandSpec spec;

    abstract void run(Workbench workbench, Terminal terminal);

    @Override
    public Integer call() {

        Terminal terminal = terminal();
        Workbench workbench = work(progress -> IndexRunOptions.in(requireNonNull(spec))
                .map(option -> option.open(workspace, progress))
                .orElseGet(() -> Workbench.open(workspace, progress)));
        workbench.scenario().ifPresent(scenario -> {
            terminal.title("SCENARIO \"" + scenario.name() + "\": these are not the real figures");
            scenario.describeChanges().forEach(sentence -> terminal.paragraph("  ", sentence));
            terminal.line("");
        });
        run(workbench, terminal);
        workbench.scenario().ifPresent(scenario -> terminal.heading("End of the scenario \"" + scenario.name() + "\""));
        return ReweighCommand.DONE;
    }
}
