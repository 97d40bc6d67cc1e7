package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Verification;
import org.reweigh.files.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "verify",
        description = {
            "Check that what was approved still stands.",
            "It checks the audit trail and the frozen files, and calculates each review's latest version again. If anything differs, it says what, and exits 1."
        },
        footer = "  reweigh verify sample-workspaces/community-banks",
        sortOptions = false,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExample:%n")
final class VerifyCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Cli parent;

    @Parameters(index = "0", paramLabel = "WORKSPACE", description = "The workspace's folder.")
    Path workspace = Path.of("");

    @Override
    public Integer call() {
        Cli cli = requireNonNull(parent);
        Path folder = workspace.endsWith(Workspace.SETTINGS)
                ? workspace.toAbsolutePath().resolveSibling("")
                : workspace;
        Verification verification = cli.work(progress -> Verification.of(folder, progress));
        cli.terminal.title(verification.passes() ? "Verified" : "Not verified");
        verification.sound().forEach(line -> cli.terminal.paragraph("  ", line));
        verification.problems().forEach(cli.terminal::problem);
        return verification.passes() ? Cli.DONE : Cli.NO_RESULT;
    }
}
