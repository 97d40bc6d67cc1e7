package org.reweigh.cli;

import java.util.List;
import java.util.Locale;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.cli.option.ReviewRunOptions;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.wording.SecurityExplanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = {
            "Say why a security is in or out, and why it has its weight.",
            "It shows each screen's value against its threshold, and the weight after each capping pass."
        },
        footer = "  reweigh explain my-workspace --review 2026-12 ABCD")
final class ExplainCommand extends AbstractWorkspaceCommand {
    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security, by its symbol at the as-of close.")
    String symbol = "";

    @Mixin
    ReviewRunOptions options = new ReviewRunOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        ReviewWithHistory reviewed = work(progress -> options.run(workbench, progress));
        SecurityExplanation explanation = reviewed.explain(symbol);
        SummaryHeadings.print(terminal, workbench, reviewed);
        terminal.heading((explanation.symbol() + " " + explanation.name()).strip() + ": "
                + explanation.outcome().label().toLowerCase(Locale.ROOT));
        terminal.paragraph("  ", explanation.answer());

        TextTable screens = new TextTable("llll");
        for (SecurityExplanation.ScreenLine line : explanation.screens()) {
            ScreenVerdict verdict = line.verdict();
            String mark = switch (verdict.result()) {
                case PASS -> "pass";
                case FAIL, NO_DATA -> "FAIL";
                case WAIVED, EXEMPT -> "-";
            };
            screens.row(mark, line.screen().label(), verdict.valueText(), verdict.thresholdText());
        }
        section(terminal, "Screens", explanation.dates().screens(), explanation.screens(), screens);
        section(terminal, "Weight", explanation.dates().weights(), explanation.weights(), lines(explanation.weights()));
        section(terminal, "At the as-of close", "", explanation.figures(), lines(explanation.figures()));
        TextTable actions = new TextTable("ll");
        explanation.actions().forEach(action -> actions.row(action.exDate().toString(), action.describe()));
        section(terminal, "Actions in the last year", "", explanation.actions(), actions);
        terminal.problems(reviewed.warnings());
    }

    private static TextTable lines(List<SecurityExplanation.Line> lines) {
        TextTable table = new TextTable("lr");
        lines.forEach(line -> table.row(line.label(), line.value()));
        return table;
    }

    private static void section(Terminal terminal, String heading, String dates, List<?> items, TextTable table) {
        if (!items.isEmpty()) {
            terminal.heading(heading);
            table.print(terminal);
            if (!dates.isEmpty()) {
                terminal.paragraph("  ", dates);
            }
        }
    }
}
