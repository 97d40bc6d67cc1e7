package org.reweigh.cli;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.cli.option.ReasonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "set",
        description = {
            "Set one security's universe column, or correct one close.",
            "The value holds from its date, or from the start, whatever later rows say; a share count moves in proportion to later counts. Your own files stay as they are."
        },
        footer =
                "  reweigh set my-banks ABCD pending_deal yes --date 2025-10-12 --reason \"Merger agreed\" --by Analyst")
final class SetCommand extends AbstractEditCommand {
    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security.")
    String symbol = "";

    @Parameters(index = "2", paramLabel = "COLUMN", description = "A universe column, or close.")
    String column = "";

    @Parameters(index = "3", paramLabel = "VALUE", description = "The new value; \"\" for unknown.")
    String value = "";

    @Option(
            names = "--date",
            paramLabel = "DATE",
            order = 1,
            description = "The first day on which it holds; for a close, its day.")
    @Nullable
    LocalDate date;

    @Mixin
    ReasonOptions signed = new ReasonOptions();

    @Override
    public Integer call() {
        return edit(
                editor(), requests -> List.of(requests.set(symbol, column, value, date)), signed.reason(), signed.by);
    }
}
