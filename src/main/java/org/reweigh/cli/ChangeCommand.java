package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.ChangeRecorder;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.index.ChangeByHand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "change",
        description = {
            "Remove or add one security between reviews.",
            "Nobody else's index shares move. It is tried on the history first, and goes into changes.csv and the audit trail."
        },
        footer = "  reweigh change my-banks ABCD remove --date 2025-10-14 --reason \"Trading halted\" --by Chair")
final class ChangeCommand extends AbstractCommitteeCommand {
    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security.")
    String symbol = "";

    @Parameters(
            index = "2",
            paramLabel = "remove|add|clear",
            description = "The change; clear takes back the one of that date.")
    String word = "";

    @Option(
            names = "--date",
            paramLabel = "DATE",
            required = true,
            order = 2,
            description = "At the open of this day, or of the next trading day.")
    @Nullable
    LocalDate date;

    @Option(names = "--reason", paramLabel = "TEXT", required = true, order = 3, description = "Why, for the record.")
    String reason = "";

    @Override
    void run(Workbench workbench, Terminal terminal) {
        ChangeRecorder.Request request = new ChangeRecorder.Request(
                index.id,
                symbol,
                choice(word, ChangeByHand.Kind.class, "a change", true),
                requireNonNull(date),
                reason,
                by);
        ChangeRecorder.Tried made = work(progress -> ChangeRecorder.record(workbench.folder(), request, progress));
        terminal.title(made.sentence());
        made.sentences().stream().skip(1).forEach(note -> terminal.paragraph("  ", note));
    }
}
