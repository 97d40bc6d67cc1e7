package org.reweigh.cli;

import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.app.WorkspaceValidator;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "validate",
        description = {
            "List every problem in a workspace.",
            "It reads all files, and runs each index's history and next review. Warnings come by impact, and leave the exit status at 0. Writes problems.csv, also after errors."
        },
        footer = "  reweigh validate sample-workspaces/composite")
final class ValidateCommand extends AbstractWorkspaceCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    private boolean opened;

    /** Other commands show only the first errors of each kind, and write nothing after one. */
    @Override
    public Integer call() {
        try {
            return super.call();
        } catch (ProblemException refusal) {
            List<Problem> problems = opened
                    ? refusal.problems()
                    : work(progress -> WorkspaceValidator.despiteErrors(workspace, refusal, progress));
            problems.forEach(terminal()::problem);
            if (problems.stream()
                    .noneMatch(problem -> List.of("no_workspace", "unwritable").contains(problem.check()))) {
                output.writeProblems(workspace, problems, terminal());
            }
            return ReweighCommand.NO_RESULT;
        }
    }

    @Override
    void run(Workbench workbench, Terminal terminal) {
        opened = true;
        List<Problem> problems = work(workbench::validate);
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new ProblemException(problems);
        }
        output.writeAndPrint(workbench, () -> new ReportExporter(workbench).problems(problems), terminal, () -> {
            problems.forEach(terminal::problem);
            Market market = workbench.market();
            terminal.title(workbench.name() + ": "
                    + (problems.isEmpty()
                            ? "no problems"
                            : NumberFormats.count(problems.size(), "warning", "warnings") + ", no errors"));
            new TextTable("ll")
                    .row("Securities", NumberFormats.count(market.securities().size()))
                    .row(
                            "Prices",
                            NumberFormats.count(market.securities().stream()
                                            .mapToDouble(security ->
                                                    security.prices().size())
                                            .sum())
                                    + ", up to " + market.date(market.lastDay()))
                    .row(
                            "Actions",
                            NumberFormats.count(market.securities().stream()
                                    .mapToDouble(security -> security.actions().size())
                                    .sum()))
                    .row(
                            "Indexes",
                            EnglishText.and(workbench.indexes().stream()
                                    .map(index -> index.id() + " (" + index.describeRuleBooks() + ")")
                                    .toList()))
                    .print(terminal);
            int checked = WorkspaceValidator.checkedMarks(workbench);
            if (checked > 0) {
                terminal.line(
                        "Marked as checked, and not listed: " + NumberFormats.count(checked) + ". See reweigh edits.");
            }
            if (!problems.isEmpty()) {
                terminal.line("To mend them, see reweigh fix, set and action.");
            }
        });
    }
}
