package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.intraday.IntradayReplay;
import org.reweigh.cli.option.IndexRunOptions;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.intraday.IndexAtOpen;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.text.NumberFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "intraday",
        description = {
            "Calculate an index for each second of a day, from that day's trades.",
            "Writes intraday.csv and summary.csv."
        },
        footer =
                "  reweigh intraday sample-workspaces/regional-banks --date 2026-12-09 \\%n    --trades sample-workspaces/regional-banks/trades-2026-12-09.csv")
final class IntradayCommand extends AbstractWorkspaceCommand {
    @Mixin
    IndexRunOptions index = new IndexRunOptions();

    @Option(
            names = "--date",
            paramLabel = "DATE",
            required = true,
            order = 2,
            description = "The trading day: after the base date, and at most the one after the last price.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--trades",
            paramLabel = "FILE",
            required = true,
            order = 3,
            description = "A table of time, symbol, price and kind, in New York time and in order of time.")
    @Nullable
    Path trades;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        IntradayReplay replay = work(progress -> IntradayReplay.of(
                workbench, index.of(workbench), requireNonNull(date), requireNonNull(trades), progress));
        output.writeAndPrint(workbench, () -> replay.report(workbench), terminal, () -> print(replay, terminal));
        terminal.problems(replay.warnings());
    }

    private static void print(IntradayReplay replay, Terminal terminal) {
        IntradayLevels day = replay.day();
        IndexAtOpen opening = day.opening();
        IndexLevel previous = opening.previous();
        SummaryHeadings.print(terminal, opening.index(), "during " + opening.date());
        terminal.heading("Levels");
        TextTable table = new TextTable("llrrr")
                .row("", "Time", "Price return", "Change", "Total return")
                .row(
                        "Previous close",
                        "",
                        NumberFormats.withDecimals(previous.priceReturn(), 2),
                        "",
                        NumberFormats.withDecimals(previous.totalReturn(), 2));
        ObjIntConsumer<String> row = (name, second) -> table.row(
                name,
                IntradayLevels.time(second),
                NumberFormats.withDecimals(day.priceReturn(second), 2),
                NumberFormats.signedPercent(day.priceReturn(second) / previous.priceReturn() - 1, 2),
                NumberFormats.withDecimals(day.totalReturn(second), 2));
        row.accept("First", 1);
        row.accept("High", day.secondOfExtreme(true));
        row.accept("Low", day.secondOfExtreme(false));
        row.accept("Last", IntradayLevels.LAST_SECOND);
        opening.close()
                .ifPresent(close -> table.row(
                        "At the workspace's closes",
                        "",
                        NumberFormats.withDecimals(close.priceReturn(), 2),
                        NumberFormats.signedPercent(close.priceReturn() / previous.priceReturn() - 1, 2),
                        NumberFormats.withDecimals(close.totalReturn(), 2)));
        table.print(terminal);
        terminal.heading("Trades");
        terminal.paragraph("  ", replay.describeCounts());
    }
}
