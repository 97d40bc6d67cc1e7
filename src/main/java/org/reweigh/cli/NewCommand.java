package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.importing.NewWorkspaceRequest;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "new",
        description = {
            "Create a workspace with one index, ready for reweigh import.",
            "Tables that the folder already has are kept."
        },
        footer = "  reweigh new my-composite --methodology comp-2012 --base-date 2025-06-30")
final class NewCommand extends AbstractFolderCommand {
    @Option(
            names = "--methodology",
            paramLabel = "ID_OR_FILE",
            required = true,
            completionCandidates = BuiltIn.class,
            description = "The rule book: ${COMPLETION-CANDIDATES}; or a file of your own, which is copied in.")
    String methodology = "";

    @Option(
            names = "--base-date",
            paramLabel = "DATE",
            required = true,
            description = "The close at which the history starts, at a level of 1,000.")
    @Nullable
    LocalDate baseDate;

    @Option(names = "--index", paramLabel = "ID", description = "The index's id. Default: the rule book's own symbol.")
    String index = "";

    @Option(
            names = "--waive",
            paramLabel = "SCREEN",
            description = "Let everyone pass this screen, for lack of its data.")
    List<String> waived = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Your name, for the audit trail. Default: your account's.")
    String by = "";

    /** The ids of the rule books, for the help. */
    static final class BuiltIn implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return RuleBookCatalog.builtInIds().iterator();
        }
    }

    @Override
    public Integer call() {
        Terminal terminal = terminal();
        String id = new NewWorkspaceRequest(workspace, methodology, requireNonNull(baseDate), index, waived).create(by);
        terminal.title("Created " + workspace + ": " + id + " (" + methodology + ") from the close of " + baseDate);
        terminal.line("Add data with: reweigh import " + workspace + " FILE...");
        printMissing(work(progress -> new WorkspaceTrial(workspace, progress).run(Map.of(), Set.of(), false))
                .missing());
        return ReweighCommand.DONE;
    }
}
