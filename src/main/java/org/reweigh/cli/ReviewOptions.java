package org.reweigh.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.core.work.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which review a command is about, and from which close it is seen. */
final class ReviewOptions {
    @Mixin
    IndexOption index = new IndexOption();

    @Option(
            names = "--review",
            paramLabel = "YYYY-MM",
            order = 2,
            description = "The review. Default: the first that takes effect after the as-of date.")
    @Nullable
    String review;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 3,
            description =
                    "The last close that the review may see. Default: the last price date. It never goes past the last close before the review takes effect.")
    @Nullable
    LocalDate asOf;

    Reviewed run(Workbench workbench, Progress progress) {
        return workbench.review(index.of(workbench), review, asOf, progress);
    }
}
