package org.reweigh.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "define",
        description = {
            "Work a universe column out from others, on every day.",
            "A value that a file states, or that you set, wins over it. Defining a column again replaces the definition."
        },
        footer =
                "  reweigh define my-banks in_abaq --where \"nasdaq_industry=Major Banks,Savings Institutions\" --by Analyst")
final class DefineCommand extends AbstractEditCommand {
    @Parameters(index = "1", paramLabel = "COLUMN", description = "The column to define.")
    String column = "";

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE[,VALUE]...",
            required = true,
            order = 1,
            description = "A column, and the values that it may have. Every --where must hold.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--value",
            paramLabel = "VALUE",
            order = 2,
            description = "The value where they hold. Default: yes.")
    String value = "yes";

    @Option(
            names = "--otherwise",
            paramLabel = "VALUE",
            order = 3,
            description = "The value elsewhere. Default: no, or empty if --value isn't yes.")
    @Nullable
    String otherwise;

    @Option(names = "--reason", paramLabel = "TEXT", order = 10, description = "Why, for the audit trail.")
    String reason = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 11,
            description = "Your name, for the audit trail.")
    String by = "";

    @Override
    public Integer call() {
        String elsewhere = Objects.requireNonNullElse(otherwise, value.equalsIgnoreCase("yes") ? "no" : "");
        return edit(editor(), requests -> List.of(requests.define(column, where, value, elsewhere)), reason, by);
    }
}
