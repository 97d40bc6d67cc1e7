package org.reweigh.cli;

import org.reweigh.cli.option.IndexIdOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command that records a committee member's action. It has no options that change the rules, since it acts on the
 * real review.
 */
abstract class AbstractCommitteeCommand extends AbstractWorkspaceCommand {
    @Mixin
    IndexIdOption index = new IndexIdOption();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 4,
            description = "Your name, for the audit trail.")
    String by = "";
}
