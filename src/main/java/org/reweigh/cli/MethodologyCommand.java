package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.rules.RuleBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "methodology",
        description = {
            "List the built-in rule books, or print one as JSON.",
            "What it prints is a valid rule book of your own: save it in a workspace's methodologies folder, and edit it."
        },
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExample:%n",
        footer = "  reweigh methodology krx-2023 > my-workspace/methodologies/mine.json")
final class MethodologyCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    ReweighCommand parent;

    @Parameters(
            arity = "0..1",
            paramLabel = "ID_OR_FILE",
            description = "The rule book to print. A file is checked first.")
    @Nullable
    String name;

    @Option(names = "--schema", description = "Print the format's JSON Schema, for an editor.")
    boolean schema;

    @Override
    public Integer call() {
        Terminal terminal = requireNonNull(parent).terminal;
        if (schema && name != null) {
            throw new InvalidRequestException(
                    "All rule books share one schema. Give --schema or a rule book, not both.");
        } else if (schema) {
            terminal.out().print(RuleBookCatalog.schema());
        } else if (name != null) {
            // A built-in id always means the built-in rule book: a shell redirect may just have emptied a file of that
            // name.
            RuleBook rules = RuleBookCatalog.builtInIds().contains(name)
                    ? RuleBookCatalog.builtIn(name)
                    : new RuleBookCatalog(Path.of(".")).find(name);
            terminal.out().print(rules.source());
        } else {
            list(terminal);
        }
        return ReweighCommand.DONE;
    }

    private static void list(Terminal terminal) {
        terminal.title("Built-in rule books");
        TextTable table = new TextTable("lll");
        RuleBookCatalog.builtIn()
                .forEach(rules ->
                        table.row(rules.id(), rules.title(), rules.publication().edition()));
        table.print(terminal);
        terminal.line("");
        terminal.line("reweigh methodology ID prints one as JSON, to start your own from.");
    }
}
