package org.reweigh.cli;

import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "review",
        description = {
            "Run a review: screens, selection, capping and pro-forma weights.",
            "For an index with no reviews, it gives the next open's basket. Writes proforma.csv, screening.csv, screen-values.csv, selection.csv, capping.csv and summary.csv."
        },
        footer = "  reweigh review sample-workspaces/regional-banks --out out --format xlsx")
final class ReviewCommand extends WorkspaceCommand {
    @Mixin
    ReviewOptions options = new ReviewOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        Reviewed reviewed = work(progress -> options.run(workbench, progress));
        output.deliver(
                workbench,
                () -> workbench.exports().of(reviewed),
                terminal,
                new ReviewSummary(terminal, reviewed.proForma())::print);
        terminal.problems(reviewed.warnings());
        terminal.warnings(workbench.dataWarnings(reviewed.proForma()));
    }
}
