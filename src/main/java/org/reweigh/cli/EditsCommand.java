package org.reweigh.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.cli.option.OptionalReasonOptions;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.edit.RecordedEdit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "edits",
        description = "List the edits made with set, action, define and fix, or take one back.",
        footer = "  reweigh edits my-banks --undo 3")
final class EditsCommand extends AbstractEditCommand {
    @Option(names = "--undo", paramLabel = "ID", order = 1, description = "Take back this edit.")
    @Nullable
    Integer undo;

    @Mixin
    OptionalReasonOptions signed = new OptionalReasonOptions();

    @Override
    public Integer call() {
        DataEditor editor = editor();
        Integer id = undo;
        if (id != null) {
            PlannedChange plan = work(progress -> editor.planUndo(id, progress));
            return confirm(plan, () -> {
                plan.confirm(signed.reason, signed.by);
                return "Took back edit " + id + ".";
            });
        }
        List<RecordedEdit> edits = editor.edits();
        TextTable table = new TextTable("rll").row("ID", "By", "Edit");
        edits.forEach(edit -> table.row(
                String.valueOf(edit.id()),
                edit.by(),
                edit.describe() + (edit.reason().isEmpty() ? "" : " (" + edit.reason() + ")")));
        if (edits.isEmpty()) {
            terminal().line("The workspace has no edits.");
        } else {
            table.print(terminal());
        }
        return ReweighCommand.DONE;
    }
}
