package org.reweigh.cli;

import java.util.List;
import java.util.Locale;
import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Explanation;
import org.reweigh.core.rules.Verdict;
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
final class ExplainCommand extends WorkspaceCommand {
    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security, by its symbol at the as-of close.")
    String symbol = "";

    @Mixin
    ReviewOptions options = new ReviewOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        Reviewed reviewed = work(progress -> options.run(workbench, progress));
        Explanation explanation = reviewed.explain(symbol);
        Headings.print(terminal, workbench, reviewed);
        terminal.heading((explanation.symbol() + " " + explanation.name()).strip() + ": "
                + explanation.standing().label().toLowerCase(Locale.ROOT));
        terminal.paragraph("  ", explanation.answer());

        Columns screens = new Columns("llll");
        for (Explanation.ScreenLine line : explanation.screens()) {
            Verdict verdict = line.verdict();
            String mark = switch (verdict.result()) {
                case PASS -> "pass";
                case FAIL, NO_DATA -> "FAIL";
                case WAIVED, EXEMPT -> "-";
            };
            screens.row(mark, line.screen().label(), verdict.found(), verdict.wanted());
        }
        section(terminal, "Screens", explanation.screens(), screens);
        section(terminal, "Weight", explanation.weights(), lines(explanation.weights()));
        section(terminal, "At the as-of close", explanation.figures(), lines(explanation.figures()));
        Columns actions = new Columns("ll");
        explanation.actions().forEach(action -> actions.row(action.exDate().toString(), action.describe()));
        section(terminal, "Actions in the last year", explanation.actions(), actions);
        terminal.problems(reviewed.warnings());
    }

    private static Columns lines(List<Explanation.Line> lines) {
        Columns table = new Columns("lr");
        lines.forEach(line -> table.row(line.label(), line.value()));
        return table;
    }

    private static void section(Terminal terminal, String heading, List<?> items, Columns table) {
        if (!items.isEmpty()) {
            terminal.heading(heading);
            table.print(terminal);
        }
    }
}
