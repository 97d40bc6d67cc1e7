package org.reweigh.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that the committee signs. It takes no option that changes the rules, since it is about the real review. */
abstract class CommitteeCommand extends WorkspaceCommand {
    @Mixin
    WhichIndex index = new WhichIndex();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 4,
            description = "Your name, for the audit trail.")
    String by = "";
}
