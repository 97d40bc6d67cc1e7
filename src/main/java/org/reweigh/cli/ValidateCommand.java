package org.reweigh.cli;

import java.util.List;
import org.reweigh.app.Workbench;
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
            "It reads all files, and runs each index's history and next review. Warnings leave the exit status at 0. Writes problems.csv."
        },
        footer = "  reweigh validate sample-workspaces/composite")
final class ValidateCommand extends AbstractWorkspaceCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    /** Other commands show only the first errors of each kind. */
    @Override
    public Integer call() {
        try {
            return super.call();
        } catch (ProblemException refusal) {
            refusal.problems().forEach(terminal()::problem);
            return ReweighCommand.NO_RESULT;
        }
    }

    @Override
    void run(Workbench workbench, Terminal terminal) {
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
        });
    }
}
