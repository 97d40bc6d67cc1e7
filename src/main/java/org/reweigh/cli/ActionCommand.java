package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.cli.option.ReasonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "action",
        description = {
            "Add a corporate action, or drop a wrong one.",
            "It takes the place of one of the same type and day, and of its inferred twin. Your own files stay as they are."
        },
        footer =
                "  reweigh action my-banks ABCD split --date 2025-10-14 --ratio 3:2 --reason \"Form 8-K\" --by Analyst")
final class ActionCommand extends AbstractEditCommand {
    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The security.")
    String symbol = "";

    @Parameters(
            index = "2",
            paramLabel = "TYPE",
            description =
                    "dividend, special_dividend, split, stock_dividend, rights, spin_off, share_change, merger, delete or rename.")
    String type = "";

    @Option(
            names = "--date",
            paramLabel = "DATE",
            required = true,
            order = 1,
            description = "The ex-date; for a merger or a delete, the first day out.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            order = 2,
            description = "For a split, new shares for old; otherwise, the shares given for each one held.")
    String ratio = "";

    @Option(names = "--amount", paramLabel = "A", order = 3, description = "A dividend's cash for each share.")
    String amount = "";

    @Option(
            names = "--price",
            paramLabel = "P",
            order = 4,
            description = "The price of rights, of a spun-off share, or of a delete.")
    String price = "";

    @Option(names = "--shares", paramLabel = "N", order = 5, description = "A share change's new total.")
    String shares = "";

    @Option(names = "--other-symbol", paramLabel = "S", order = 6, description = "The buyer, or the new symbol.")
    String other = "";

    @Option(
            names = "--drop",
            order = 7,
            description = "Leave out the action of this type and date, wherever it comes from.")
    boolean drop;

    @Mixin
    ReasonOptions signed = new ReasonOptions();

    @Override
    public Integer call() {
        Map<String, String> terms =
                Map.of("ratio", ratio, "amount", amount, "price", price, "shares", shares, "other_symbol", other);
        LocalDate day = requireNonNull(date);
        return edit(
                editor(),
                requests -> drop
                        ? requests.actions().drop(symbol, type, day, terms)
                        : List.of(requests.actions().add(symbol, type, day, terms)),
                signed.reason(),
                signed.by);
    }
}
