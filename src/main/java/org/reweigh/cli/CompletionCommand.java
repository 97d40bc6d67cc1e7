package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script with which Tab completes commands, options and files in bash and zsh.",
        descriptionHeading = "%n",
        footerHeading = "%nAdd this line to ~/.bashrc or ~/.zshrc:%n",
        footer = "  source <(reweigh completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        CommandSpec root = requireNonNull(spec).root();
        // A shell takes no carriage returns, even on Windows.
        root.commandLine()
                .getOut()
                .print(AutoComplete.bash(root.name(), root.commandLine()).replace("\r", ""));
        return ReweighCommand.DONE;
    }
}
