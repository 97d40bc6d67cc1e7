package org.reweigh.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.EditRequests;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.text.NumberFormats;
import picocli.CommandLine.Option;

/** The base class of commands that change a workspace's data. Each first says what it does to the results. */
abstract class AbstractEditCommand extends AbstractFolderCommand {
    private static final int CHANGES_SHOWN = 20;

    @Option(names = "--dry-run", order = 20, description = "Only say what it would do.")
    boolean dryRun;

    DataEditor editor() {
        return work(progress -> new DataEditor(workspace, progress));
    }

    /** Makes the edits that {@code typed} gets from the requests. */
    Integer edit(DataEditor editor, Function<EditRequests, List<DataEdit>> typed, String reason, String by) {
        RequiredTextCheck.check(by, "name");
        PlannedChange plan = work(progress -> editor.plan(typed, progress));
        return confirm(
                plan,
                () -> "Saved as edit %d. To take it back: reweigh edits %s --undo %1$d"
                        .formatted(plan.confirm(reason, by), workspace));
    }

    /** Prints a change and its effect. Unless it is a dry run, it then saves, and prints what {@code saving} returns. */
    Integer confirm(PlannedChange plan, Supplier<String> saving) {
        Terminal terminal = terminal();
        plan.changes().stream().limit(CHANGES_SHOWN).forEach(terminal::title);
        if (plan.changes().size() > CHANGES_SHOWN) {
            terminal.title("And " + NumberFormats.count(plan.changes().size() - CHANGES_SHOWN) + " more.");
        }
        Stream.concat(plan.effect().stream(), plan.consequences().stream())
                .forEach(sentence -> terminal.paragraph("  ", sentence));
        terminal.line(dryRun ? "This was a dry run: nothing was changed." : saving.get());
        return ReweighCommand.DONE;
    }
}
