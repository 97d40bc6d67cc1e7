package org.reweigh.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Replay;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.history.Level;
import org.reweigh.core.history.Opening;
import org.reweigh.core.text.Figures;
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
final class IntradayCommand extends WorkspaceCommand {
    @Mixin
    IndexOption index = new IndexOption();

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
        Replay replay = work(progress ->
                Replay.of(workbench, index.of(workbench), requireNonNull(date), requireNonNull(trades), progress));
        output.deliver(workbench, () -> replay.report(workbench), terminal, () -> print(replay, terminal));
        terminal.problems(replay.warnings());
    }

    private static void print(Replay replay, Terminal terminal) {
        Intraday day = replay.day();
        Opening opening = day.opening();
        Level previous = opening.previous();
        Headings.print(terminal, opening.index(), "during " + opening.date());
        terminal.heading("Levels");
        Columns table = new Columns("llrrr")
                .row("", "Time", "Price return", "Change", "Total return")
                .row(
                        "Previous close",
                        "",
                        Figures.fixed(previous.priceReturn(), 2),
                        "",
                        Figures.fixed(previous.totalReturn(), 2));
        ObjIntConsumer<String> row = (name, second) -> table.row(
                name,
                Intraday.time(second),
                Figures.fixed(day.priceReturn(second), 2),
                Figures.signedPercent(day.priceReturn(second) / previous.priceReturn() - 1, 2),
                Figures.fixed(day.totalReturn(second), 2));
        row.accept("First", 1);
        row.accept("High", day.extreme(true));
        row.accept("Low", day.extreme(false));
        row.accept("Last", Intraday.LAST_SECOND);
        opening.close()
                .ifPresent(close -> table.row(
                        "At the workspace's closes",
                        "",
                        Figures.fixed(close.priceReturn(), 2),
                        Figures.signedPercent(close.priceReturn() / previous.priceReturn() - 1, 2),
                        Figures.fixed(close.totalReturn(), 2)));
        table.print(terminal);
        terminal.heading("Trades");
        terminal.paragraph("  ", replay.describeCounts());
    }
}
