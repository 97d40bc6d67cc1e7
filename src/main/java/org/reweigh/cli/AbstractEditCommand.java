package org.reweigh.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.EditRequests;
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
    Integer edit(Function<EditRequests, List<DataEdit>> typed, String reason, String by) {
        DataEditor editor = editor();
        EditRequests requests = work(editor::requests);
        return save(editor, typed.apply(requests), requests.notes(), reason, by);
    }

    Integer save(DataEditor editor, List<DataEdit> changes, List<String> notes, String reason, String by) {
        DataEditor.Plan plan = work(progress -> editor.plan(changes, reason, by, progress));
        return confirm(
                plan.changes(),
                Stream.concat(notes.stream(), plan.effect().stream()).toList(),
                () -> "Saved as edit %d. To take it back: reweigh edits %s --undo %1$d"
                        .formatted(plan.confirm(), workspace));
    }

    /** Prints a change and its effect. Unless it is a dry run, it then saves, and prints what {@code saving} returns. */
    Integer confirm(List<String> changes, List<String> effect, Supplier<String> saving) {
        Terminal terminal = terminal();
        changes.stream().limit(CHANGES_SHOWN).forEach(terminal::title);
        if (changes.size() > CHANGES_SHOWN) {
            terminal.title("And " + NumberFormats.count(changes.size() - CHANGES_SHOWN) + " more.");
        }
        effect.forEach(sentence -> terminal.paragraph("  ", sentence));
        terminal.line(dryRun ? "This was a dry run: nothing was changed." : saving.get());
        return ReweighCommand.DONE;
    }
}
