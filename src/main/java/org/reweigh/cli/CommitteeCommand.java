package org.reweigh.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that the committee signs. It takes no option that changes the rules, since it is about the real review. */
abstract class CommitteeCommand extends WorkspaceCommand {
    @Option(
            names = "--index",
            paramLabel = "ID",
            order = 1,
            description = "The index, by its id in workspace.json. Not needed if there is only one.")
    @Nullable
    String index;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 4,
            description = "Your name, for the audit trail.")
    String by = "";
}
