package org.reweigh.cli.option;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --review} and {@code --as-of} options. */
public final class ReviewAndAsOfOptions {
    @Option(
            names = "--review",
            paramLabel = "YYYY-MM",
            order = 2,
            description = "The review. Default: the first that takes effect after the as-of date.")
    public @Nullable String name;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 3,
            description =
                    "The last close that the review may see. Default: the last price date. It never goes past the last close before the review takes effect.")
    public @Nullable LocalDate asOf;
}
