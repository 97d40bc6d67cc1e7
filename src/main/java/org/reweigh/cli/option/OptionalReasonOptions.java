package org.reweigh.cli.option;

import picocli.CommandLine.Option;

/** The {@code --reason} and {@code --by} options of taking something back, which may be left out. */
public final class OptionalReasonOptions {
    @Option(names = "--reason", paramLabel = "TEXT", order = 10, description = "Why, for the audit trail.")
    public String reason = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            order = 11,
            description = "Your name, for the audit trail. Default: your account's.")
    public String by = "";
}
