package org.reweigh.cli;

import java.nio.file.Path;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.cli.output.Terminal;
import picocli.CommandLine.Command;

@Command(
        name = "verify",
        description = {
            "Check that what was approved still stands.",
            "It checks the audit trail and the frozen files, and calculates each review's latest version again. It exits 1 if names, weights, index shares, rules, decisions or files differ, and warns of other changes."
        },
        footer = "  reweigh verify sample-workspaces/community-banks")
final class VerifyCommand extends AbstractFolderCommand {
    @Override
    public Integer call() {
        Terminal terminal = terminal();
        Path folder = Workbench.folderOf(workspace);
        WorkspaceVerification verification = work(progress -> WorkspaceVerification.of(folder, progress));
        terminal.title(verification.passes() ? "Verified" : "Not verified");
        verification.confirmed().forEach(line -> terminal.paragraph("  ", line));
        verification.problems().forEach(terminal::problem);
        return verification.passes() ? ReweighCommand.DONE : ReweighCommand.NO_RESULT;
    }
}
