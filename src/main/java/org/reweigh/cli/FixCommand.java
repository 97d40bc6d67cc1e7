package org.reweigh.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.WarningFixes;
import org.reweigh.cli.option.ReasonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fix",
        description = {
            "Fix the warnings of one check at once, or mark them as checked.",
            "spike corrects the close, missing_split adds the split, stale adds a deletion, and empty_day a holiday. held_count and receipt_count accept the screener's count."
        },
        footer = "  reweigh fix my-composite held_count ABCD EFGH --reason \"Confirmed by their filings\" --by Analyst")
final class FixCommand extends AbstractEditCommand {
    @Parameters(index = "1", paramLabel = "CHECK", description = "The check, as reweigh validate names it.")
    String check = "";

    @Parameters(
            index = "2..*",
            arity = "0..*",
            paramLabel = "SYMBOL",
            description = "Only these securities' warnings. Default: all.")
    List<String> symbols = new ArrayList<>();

    @Option(names = "--date", paramLabel = "DATE", order = 1, description = "Only that day's warnings.")
    @Nullable
    LocalDate date;

    @Option(names = "--checked", order = 2, description = "The data is right: change nothing, and stop listing them.")
    boolean checked;

    @Mixin
    ReasonOptions signed = new ReasonOptions();

    @Override
    public Integer call() {
        String reason = signed.reason();
        Workbench workbench = work(progress -> Workbench.open(workspace, progress));
        WarningFixes warnings = work(progress -> new WarningFixes(workbench, check, symbols, date));
        return edit(
                new DataEditor(workbench),
                requests -> checked ? warnings.markAsChecked() : warnings.fixes(requests),
                reason,
                signed.by);
    }
}
