package org.reweigh.cli.option;

import org.reweigh.app.error.RequiredTextCheck;
import picocli.CommandLine.Option;

/** The {@code --reason} and {@code --by} options of an edit. */
public final class ReasonOptions {
    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            required = true,
            order = 10,
            description = "Why, for the audit trail.")
    String reason = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 11,
            description = "Your name, for the audit trail.")
    public String by = "";

    public String reason() {
        return RequiredTextCheck.check(reason, "reason");
    }
}
