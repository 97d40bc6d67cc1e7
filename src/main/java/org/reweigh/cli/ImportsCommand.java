package org.reweigh.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.importing.ImportRemover;
import org.reweigh.app.importing.PastImport;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.cli.option.OptionalReasonOptions;
import org.reweigh.cli.output.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "imports",
        description = {
            "List a workspace's imports, or remove one.",
            "After a screener day is removed, the later days are worked out again."
        },
        footer = "  reweigh imports my-banks --remove 4")
final class ImportsCommand extends AbstractEditCommand {
    @Option(
            names = "--remove",
            paramLabel = "ID",
            order = 1,
            description = "Remove this import. A file's name, or a screener's date, removes just that part.")
    @Nullable
    String remove;

    @Mixin
    OptionalReasonOptions signed = new OptionalReasonOptions();

    @Override
    public Integer call() {
        ImportRemover remover = work(progress -> new ImportRemover(workspace, progress));
        String id = remove;
        if (id != null) {
            PlannedChange plan = work(progress -> remover.plan(id, progress));
            return confirm(plan, () -> {
                plan.confirm(signed.reason, signed.by);
                return "Removed. To have it back, import it again.";
            });
        }
        List<PastImport> imports = remover.imports();
        TextTable table = new TextTable("rllll").row("ID", "Date", "By", "Gave", "From");
        imports.forEach(each ->
                table.row(each.id(), each.date(), each.by(), String.join(", ", each.tables()), each.describeSources()));
        if (imports.isEmpty()) {
            terminal().line("The workspace has no imports.");
        } else {
            table.print(terminal());
        }
        return ReweighCommand.DONE;
    }
}
