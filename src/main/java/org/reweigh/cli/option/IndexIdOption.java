package org.reweigh.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --index} option. */
public final class IndexIdOption {
    @Option(
            names = "--index",
            paramLabel = "ID",
            order = 1,
            description = "The index, by its id in workspace.json. Not needed if there is only one.")
    public @Nullable String id;
}
